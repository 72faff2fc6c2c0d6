package wx.dialogs.internal;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import wx.core.Ids;
import wx.core.Ui;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.core.support.ModalGuard;
import wx.core.support.NativePaths;
import wx.dialogs.Answer;
import wx.dialogs.Dialogs;
import wx.dialogs.FileDialog;
import wx.dialogs.MessageDialog;
import wx.dialogs.MultiChoiceDialog;
import wx.dialogs.NumberEntryDialog;
import wx.dialogs.SingleChoiceDialog;
import wx.dialogs.TextEntryDialog;
import wx.dialogs.TipProvider;
import wx.widgets.Dialog;
import wx.widgets.Window;

/** Uses bound dialogs, since those of wx's own functions live on the stack, where no scope could end them. */
@Component(scope = ServiceScope.BUNDLE, reference = @Reference(name = "core", service = ObjectRegistry.class))
public final class ScopedDialogs implements Dialogs {
    private final Ui ui;

    @Activate
    public ScopedDialogs(ComponentContext context) {
        this(Scope.of(context.getUsingBundle()));
    }

    public ScopedDialogs(Scope caller) {
        ui = caller.ui();
    }

    @Override
    public Answer messageBox(@Nullable Window parent, String message, String caption) {
        return messageBox(parent, message, caption, MessageDialog.OK | MessageDialog.ICON_INFORMATION);
    }

    @Override
    public Answer messageBox(@Nullable Window parent, String message, String caption, int style) {
        return show(() -> new MessageDialog(parent, message, caption, style), (dialog, id) -> answerOf(id))
                .orElse(Answer.CANCEL);
    }

    @Override
    public Optional<String> getTextFromUser(@Nullable Window parent, String message) {
        return getTextFromUser(parent, message, "Input Text", "");
    }

    @Override
    public Optional<String> getTextFromUser(@Nullable Window parent, String message, String caption, String value) {
        return ask(() -> new TextEntryDialog(parent, message, caption, value), TextEntryDialog::getValue);
    }

    @Override
    public OptionalInt getNumberFromUser(
            @Nullable Window parent, String message, String prompt, String caption, int value, int min, int max) {
        return unboxed(ask(
                () -> new NumberEntryDialog(parent, message, prompt, caption, value, min, max),
                NumberEntryDialog::getValue));
    }

    @Override
    public Optional<String> getSingleChoice(
            @Nullable Window parent, String message, String caption, List<String> choices) {
        return getSingleChoiceData(parent, message, caption, choices, Function.identity());
    }

    @Override
    public OptionalInt getSingleChoiceIndex(
            @Nullable Window parent, String message, String caption, List<String> choices) {
        return unboxed(chooseIndex(parent, message, caption, choices));
    }

    @Override
    public <T> Optional<T> getSingleChoiceData(
            @Nullable Window parent,
            String message,
            String caption,
            List<T> choices,
            Function<? super T, String> label) {
        List<T> offered = List.copyOf(choices);
        List<String> labels = offered.stream().map(label).toList();
        return chooseIndex(parent, message, caption, labels).map(offered::get);
    }

    @Override
    public Optional<List<Integer>> getMultipleChoice(
            @Nullable Window parent, String message, String caption, List<String> choices, List<Integer> selected) {
        selected.forEach(index -> Objects.checkIndex(index, choices.size()));
        return ask(
                () -> {
                    var dialog = new MultiChoiceDialog(parent, message, caption, choices);
                    dialog.setSelections(selected);
                    return dialog;
                },
                MultiChoiceDialog::getSelections);
    }

    @Override
    public Optional<Path> fileSelector(@Nullable Window parent, String message, String wildcard) {
        return chooseFile(parent, message, "", "", wildcard, FileDialog.FD_OPEN | FileDialog.FD_FILE_MUST_EXIST);
    }

    @Override
    public Optional<Path> fileSelector(
            @Nullable Window parent, String message, String wildcard, Path suggestion, int style) {
        Path place = suggestion.toAbsolutePath();
        String text = NativePaths.toText(place);
        int name = Files.isDirectory(place) ? text.length() : text.lastIndexOf('/') + 1;
        return chooseFile(parent, message, text.substring(0, name), text.substring(name), wildcard, style);
    }

    @Override
    public TipProvider createFileTipProvider(Path file, int currentTip) {
        return TipFiles.open(ui, file, currentTip, null);
    }

    @Override
    public TipProvider createFileTipProvider(Path file, int currentTip, Charset encoding) {
        return TipFiles.open(ui, file, currentTip, Objects.requireNonNull(encoding, "encoding"));
    }

    @Override
    public boolean showTip(@Nullable Window parent, TipProvider tips, boolean showAtStartup) {
        return ui.call(() -> {
            try (var guard = new ModalGuard()) {
                return TipsNative.showTip(parent, tips, showAtStartup);
            }
        });
    }

    private Optional<Path> chooseFile(
            @Nullable Window parent, String message, String directory, String file, String wildcard, int style) {
        if ((style & FileDialog.FD_MULTIPLE) != 0) {
            throw new IllegalArgumentException("style must not have FD_MULTIPLE; use FileDialog for several files");
        }
        return ask(() -> new FileDialog(parent, message, directory, file, wildcard, style), FileDialog::getPath)
                .flatMap(Function.identity());
    }

    private Optional<Integer> chooseIndex(
            @Nullable Window parent, String message, String caption, List<String> choices) {
        return ask(() -> new SingleChoiceDialog(parent, message, caption, choices), SingleChoiceDialog::getSelection)
                .filter(index -> index >= 0);
    }

    private <D extends Dialog, T> Optional<T> ask(Supplier<D> make, Function<D, T> read) {
        return show(make, (dialog, id) -> read.apply(dialog));
    }

    private <D extends Dialog, T> Optional<T> show(Supplier<D> make, BiFunction<D, Integer, T> read) {
        return ui.call(() -> {
            D dialog = make.get();
            try {
                int id = dialog.showModal();
                return id == Ids.CANCEL || dialog.isDestroyed()
                        ? Optional.<T>empty()
                        : Optional.of(read.apply(dialog, id));
            } finally {
                // Its parent or its bundle may have gone while it was shown.
                if (!dialog.isDestroyed()) {
                    dialog.destroy();
                }
            }
        });
    }

    private static Answer answerOf(int id) {
        if (id == Ids.YES) {
            return Answer.YES;
        } else if (id == Ids.HELP) {
            return Answer.HELP;
        }
        return id == Ids.NO ? Answer.NO : Answer.OK;
    }

    private static OptionalInt unboxed(Optional<Integer> number) {
        return number.map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }
}
