package wx.dialogs;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import wx.widgets.Window;

/**
 * Asks the user a question in a modal dialog, and waits for the answer. Any thread may call it. An empty result means
 * that the dialog was cancelled, which also happens when the calling bundle stops.
 */
@ProviderType
public interface Dialogs {
    /** Shows a message with an OK button. */
    Answer messageBox(@Nullable Window parent, String message, String caption);

    /** Shows a message with the buttons and icon of a style, made of {@link MessageDialog}'s constants. */
    Answer messageBox(@Nullable Window parent, String message, String caption, int style);

    /** Asks for a line of text. An empty line is an answer. */
    Optional<String> getTextFromUser(@Nullable Window parent, String message);

    /** Asks for a line of text, and suggests one. */
    Optional<String> getTextFromUser(@Nullable Window parent, String message, String caption, String value);

    /** Asks for a number from {@code min} to {@code max}, both included, and suggests {@code value}. */
    OptionalInt getNumberFromUser(
            @Nullable Window parent, String message, String prompt, String caption, int value, int min, int max);

    /** Asks for one of the choices. */
    Optional<String> getSingleChoice(@Nullable Window parent, String message, String caption, List<String> choices);

    /** Asks for one of the choices, and returns its position. */
    OptionalInt getSingleChoiceIndex(@Nullable Window parent, String message, String caption, List<String> choices);

    /** Asks for one of the objects, each shown by its label. */
    <T> Optional<T> getSingleChoiceData(
            @Nullable Window parent,
            String message,
            String caption,
            List<T> choices,
            Function<? super T, String> label);

    /** Asks for any number of the choices, and returns their positions. Choosing none is an answer. */
    Optional<List<Integer>> getMultipleChoice(
            @Nullable Window parent, String message, String caption, List<String> choices, List<Integer> selected);

    /** Asks for a file that exists. A wildcard is {@code "*.txt"}, or pairs as in {@code "Text|*.txt|All|*"}. */
    Optional<Path> fileSelector(@Nullable Window parent, String message, String wildcard);

    /** Asks for a file, and suggests one. The style is made of {@link FileDialog}'s constants. */
    Optional<Path> fileSelector(@Nullable Window parent, String message, String wildcard, Path suggestion, int style);

    /**
     * Reads tips, one a line. Empty lines and those that start with {@code #} are skipped, and a line such as {@code
     * _("Tip")} is translated. A file that is not in UTF-8, UTF-16 or UTF-32 is read in the encoding of the setting
     * {@code wx.encoding}, or else in Windows-1252. The provider is for the UI thread only.
     *
     * @param currentTip the line to start from, as {@link TipProvider#getCurrentTip} gave it
     * @throws java.io.UncheckedIOException if the file cannot be read or has no tips
     */
    TipProvider createFileTipProvider(Path file, int currentTip);

    /** Reads tips from a file in this encoding, unless it is recognisably Unicode. */
    TipProvider createFileTipProvider(Path file, int currentTip, Charset encoding);

    /** Shows tips until the user closes the dialog, and returns whether they want them at the next start. */
    boolean showTip(@Nullable Window parent, TipProvider tips, boolean showAtStartup);
}
