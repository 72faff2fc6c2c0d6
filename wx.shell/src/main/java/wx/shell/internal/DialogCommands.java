package wx.shell.internal;

import static wx.shell.internal.Arguments.texts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Parameter;
import org.jspecify.annotations.Nullable;
import wx.core.Ui;
import wx.core.support.NativePaths;
import wx.dialogs.Dialogs;
import wx.dialogs.FileDialog;
import wx.dialogs.MessageDialog;
import wx.dialogs.TipProvider;

/** The commands of wx.dialogs. One that is cancelled has no result. */
public final class DialogCommands {
    private static final Map<String, Integer> MESSAGE_STYLES = Map.of(
            "OK",
            MessageDialog.OK,
            "CANCEL",
            MessageDialog.CANCEL,
            "YES_NO",
            MessageDialog.YES_NO,
            "NO_DEFAULT",
            MessageDialog.NO_DEFAULT,
            "ICON_ERROR",
            MessageDialog.ICON_ERROR,
            "ICON_WARNING",
            MessageDialog.ICON_WARNING,
            "ICON_QUESTION",
            MessageDialog.ICON_QUESTION,
            "ICON_INFORMATION",
            MessageDialog.ICON_INFORMATION);
    private static final Map<String, Integer> FILE_STYLES = Map.of(
            "OPEN",
            FileDialog.FD_OPEN,
            "SAVE",
            FileDialog.FD_SAVE,
            "OVERWRITE_PROMPT",
            FileDialog.FD_OVERWRITE_PROMPT,
            "FILE_MUST_EXIST",
            FileDialog.FD_FILE_MUST_EXIST,
            "SHOW_HIDDEN",
            FileDialog.FD_SHOW_HIDDEN);

    private final Dialogs dialogs;
    private final Ui ui;

    DialogCommands(Dialogs dialogs, Ui ui) {
        this.dialogs = dialogs;
        this.ui = ui;
    }

    @Descriptor("show a message")
    public String messageBox(@Descriptor("message") String message) {
        return messageBox(message, "Message");
    }

    @Descriptor("show a message under a caption")
    public String messageBox(@Descriptor("message") String message, @Descriptor("caption") String caption) {
        return dialogs.messageBox(null, message, caption).name();
    }

    @Descriptor("show a message, and give the button that was pressed")
    public String messageBox(
            @Descriptor("message") String message,
            @Descriptor("caption") String caption,
            @Descriptor("style: such as 'YES_NO|CANCEL|ICON_QUESTION'") String style) {
        return dialogs.messageBox(null, message, caption, Arguments.style(MESSAGE_STYLES, style))
                .name();
    }

    @Descriptor("ask for text")
    public @Nullable String getTextFromUser(@Descriptor("message") String message) {
        return dialogs.getTextFromUser(null, message).orElse(null);
    }

    @Descriptor("ask for text under a caption")
    public @Nullable String getTextFromUser(
            @Descriptor("message") String message, @Descriptor("caption") String caption) {
        return getTextFromUser(message, caption, "");
    }

    @Descriptor("ask for text, and suggest some")
    public @Nullable String getTextFromUser(
            @Descriptor("message") String message,
            @Descriptor("caption") String caption,
            @Descriptor("value") String value) {
        return dialogs.getTextFromUser(null, message, caption, value).orElse(null);
    }

    @Descriptor("ask for a number from 0 to 100")
    public @Nullable Integer getNumberFromUser(
            @Descriptor("message") String message,
            @Descriptor("prompt") String prompt,
            @Descriptor("caption") String caption,
            @Descriptor("value") int value) {
        return getNumberFromUser(message, prompt, caption, value, 0, 100);
    }

    @Descriptor("ask for a number in a range")
    public @Nullable Integer getNumberFromUser(
            @Descriptor("message") String message,
            @Descriptor("prompt") String prompt,
            @Descriptor("caption") String caption,
            @Descriptor("value") int value,
            @Descriptor("min") int min,
            @Descriptor("max") int max) {
        return boxed(dialogs.getNumberFromUser(null, message, prompt, caption, value, min, max));
    }

    @Descriptor("ask for one of the choices")
    public @Nullable String getSingleChoice(
            @Descriptor("message") String message,
            @Descriptor("caption") String caption,
            @Descriptor("choices: a list, such as [a b c]") List<?> choices) {
        return dialogs.getSingleChoice(null, message, caption, texts(choices)).orElse(null);
    }

    @Descriptor("ask for one of the choices, and give its position")
    public @Nullable Integer getSingleChoiceIndex(
            @Descriptor("message") String message,
            @Descriptor("caption") String caption,
            @Descriptor("choices: a list, such as [a b c]") List<?> choices) {
        return boxed(dialogs.getSingleChoiceIndex(null, message, caption, texts(choices)));
    }

    @Descriptor("ask for any of the choices, and give their positions")
    public @Nullable List<Integer> getMultipleChoice(
            @Descriptor("message") String message,
            @Descriptor("caption") String caption,
            @Descriptor("choices: a list, such as [a b c]") List<?> choices) {
        return dialogs.getMultipleChoice(null, message, caption, texts(choices), List.of())
                .orElse(null);
    }

    @Descriptor("ask for a file that exists")
    public @Nullable String fileSelector(@Descriptor("message") String message) {
        return dialogs.fileSelector(null, message, "*").map(NativePaths::toText).orElse(null);
    }

    @Descriptor("ask for a file")
    public @Nullable String fileSelector(
            @Descriptor("message") String message,
            @Descriptor("directory") String directory,
            @Descriptor("file") String file,
            @Descriptor("extension: for a file without one") String extension,
            @Descriptor("wildcard: such as 'Text|*.txt|All|*'") String wildcard,
            @Descriptor("style: such as 'SAVE|OVERWRITE_PROMPT'") String style) {
        boolean complete = file.isEmpty() || extension.isEmpty() || file.contains(".");
        Path suggestion = Arguments.path(directory).resolve(Arguments.path(complete ? file : file + "." + extension));
        return dialogs.fileSelector(null, message, wildcard, suggestion, Arguments.style(FILE_STYLES, style))
                .map(NativePaths::toText)
                .orElse(null);
    }

    @Descriptor("show the tips of a file; true if the user wants them again")
    public boolean showTip(
            @Descriptor(Arguments.ENCODING) @Parameter(names = "--encoding", absentValue = "") String encoding,
            @Descriptor("file") String file) {
        TipProvider tips = tipsOf(file, 0, encoding);
        try {
            return dialogs.showTip(null, tips, true);
        } finally {
            ui.run(tips::close);
        }
    }

    @Descriptor("a tip from a file")
    public String getTip(
            @Descriptor(Arguments.ENCODING) @Parameter(names = "--encoding", absentValue = "") String encoding,
            @Descriptor("file") String file,
            @Descriptor("current tip: the line to start from, where 0 is the first") int currentTip) {
        TipProvider tips = tipsOf(file, currentTip, encoding);
        return ui.call(() -> {
            try (tips) {
                return tips.getTip();
            }
        });
    }

    private TipProvider tipsOf(String file, int currentTip, String encoding) {
        return Arguments.encoding(encoding)
                .map(named -> dialogs.createFileTipProvider(Arguments.path(file), currentTip, named))
                .orElseGet(() -> dialogs.createFileTipProvider(Arguments.path(file), currentTip));
    }

    private static @Nullable Integer boxed(OptionalInt number) {
        return number.isPresent() ? number.getAsInt() : null;
    }
}
