package wx.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wx.core.CommandEvent;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.BitmapType;
import wx.gdi.Image;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.testing.internal.DisplayServer;
import wx.widgets.Button;
import wx.widgets.Control;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.MenuItem;
import wx.widgets.MouseEvent;
import wx.widgets.TopLevelWindow;
import wx.widgets.UIActionSimulator;
import wx.widgets.Window;

/**
 * Uses windows as a person would, with real input events. Call it from the test's thread. Whatever it looks for, it
 * waits for, and then throws an {@link AssertionError}: after twenty seconds, or as many as the system property {@code
 * wx.testing.patience} says.
 */
public final class UiDriver {
    // Longer than one tick of GTK's frame clock, which is when layout and painting happen.
    private static final Duration FRAME = Duration.ofMillis(25);

    private static final int FOCUS_ROUNDS = 40;
    private static final int DRAG_STEPS = 5;

    private final Duration patience = Duration.ofSeconds(Long.getLong("wx.testing.patience", 20));
    private final Ui ui;
    private final List<Throwable> failures = new ArrayList<>();

    /** A driver that works in the given scope, and notes what that scope's handlers and tasks throw. */
    public UiDriver(Scope scope) {
        ui = scope.ui();
        scope.onFailure(failure -> {
            synchronized (failures) {
                failures.add(failure);
            }
        });
    }

    /** What handlers and posted tasks have thrown since the last call. Once taken, it no longer fails the test. */
    public List<Throwable> takeFailures() {
        synchronized (failures) {
            List<Throwable> taken = List.copyOf(failures);
            failures.clear();
            return taken;
        }
    }

    /** A shown window of a type, from the newest top-level window that has one. */
    public <W extends Window> W find(Class<W> type) {
        return find(type, "", window -> true);
    }

    /** A shown window by its name, its label without mnemonic, or its title. */
    public <W extends Window> W find(Class<W> type, String text) {
        return find(
                type,
                " \"" + text + "\"",
                window -> window.getName().equals(text) || textOf(window).equals(text));
    }

    /** The shown windows of a type inside a window, in the order they were made. It does not wait for any. */
    public <W extends Window> List<W> findAll(Window root, Class<W> type) {
        return ui.call(() -> tree(root)
                .filter(window -> type.isInstance(window) && window.isShownOnScreen())
                .map(type::cast)
                .toList());
    }

    /** Clicks the middle of a window. */
    public void click(Window window) {
        clickAt(window, settledPlace(window).centre(), UIActionSimulator::mouseClick);
    }

    /** Clicks a point, counted from the top left corner of a window. */
    public void click(Window window, Point point) {
        clickAt(window, settledPlace(window).position().plus(point), UIActionSimulator::mouseClick);
    }

    public void doubleClick(Window window, Point point) {
        clickAt(window, settledPlace(window).position().plus(point), UIActionSimulator::mouseDblClick);
    }

    public void rightClick(Window window, Point point) {
        clickAt(
                window,
                settledPlace(window).position().plus(point),
                input -> input.mouseClick(MouseEvent.MOUSE_BTN_RIGHT));
    }

    /** Drags from the middle of one window to the middle of another. */
    public void drag(Window from, Window to) {
        Point start = settledPlace(from).centre();
        Point way = settledPlace(to).centre().minus(start);
        clickAt(from, start, UIActionSimulator::mouseDown);
        for (int step = 1; step <= DRAG_STEPS; step++) {
            pointAt(start.plus(new Point(way.x() * step / DRAG_STEPS, way.y() * step / DRAG_STEPS)), input -> {});
        }
        simulate(UIActionSimulator::mouseUp);
    }

    /** Clicks into a window, and types there as {@link #type(String)} does. */
    public void type(Window window, String text) {
        click(window);
        // Keys that overtake the focus are lost. Not every window takes it, so its absence is no failure.
        for (int round = 0; round < FOCUS_ROUNDS && !ui.call(() -> holdsFocus(window)); round++) {
            waitForIdle();
        }
        type(text);
    }

    private static boolean holdsFocus(Window window) {
        Window focused = Window.findFocus();
        while (focused != null && !focused.equals(window)) {
            focused = focused.getParent();
        }
        return focused != null;
    }

    /**
     * Types into the focused window, as on a US keyboard. A character that has no key there is inserted as an input
     * method would, which takes a text control or an editor.
     */
    public void type(String text) {
        for (int character : text.codePoints().toArray()) {
            if (Keyboard.hasKeyFor(character)) {
                ui.run(() -> Keyboard.press(character));
            } else {
                waitForIdle();
                ui.run(() -> Keyboard.insert(character));
            }
        }
        waitForIdle();
    }

    /** Presses a key in the focused window. Special keys and the modifiers are constants of {@code KeyEvent}. */
    public void pressKey(int keyCode, int modifiers) {
        simulate(input -> input.pressKey(keyCode, modifiers));
    }

    /** Waits for a modal dialog, and returns the innermost. */
    public Dialog findModalDialog() {
        return await(
                "a modal dialog is shown",
                () -> newestFirst().stream()
                        .filter(window ->
                                window instanceof Dialog dialog && dialog.isModal() && dialog.isShownOnScreen())
                        .map(Dialog.class::cast)
                        .findFirst());
    }

    /**
     * Waits for a modal dialog and presses its button with that id, such as {@code Ids.OK}, so that its validators and
     * handlers run. A dialog of GTK's own has no button that wx knows of; it just ends with the id.
     */
    public void answerDialog(int id) {
        Dialog dialog = findModalDialog();
        List<Button> buttons = findAll(dialog, Button.class);
        if (buttons.isEmpty()) {
            ui.run(() -> dialog.endModal(id));
        } else {
            Button button = await(
                    "the dialog has an enabled button with the id " + id,
                    () -> buttons.stream()
                            .filter(candidate -> candidate.getId() == id && candidate.isEnabled())
                            .findFirst());
            // Posted, since the handler may show a dialog of its own.
            ui.post(() -> button.processEvent(new CommandEvent(Button.EVT_BUTTON, id)));
        }
        waitForIdle();
    }

    /** Picks an enabled item of a frame's menu bar, by the labels that lead to it, without opening the menus. */
    public void pickMenuItem(Frame frame, String menu, String... labels) {
        MenuItem item = await(
                "the menu " + menu + " offers " + List.of(labels),
                () -> menuItem(frame, menu, labels).filter(MenuItem::isEnabled));
        // Posted, so that the test can go on to answer a modal dialog that the handler shows.
        ui.post(item::activate);
        waitForIdle();
    }

    /** Waits for a condition, which is evaluated on the UI thread. */
    public void waitUntil(String description, BooleanSupplier condition) {
        await(description, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
    }

    /** Waits until the input, tasks, layout and painting that are due have been done. */
    public void waitForIdle() {
        for (int round = 0; round < 2; round++) {
            // On a busy machine, the server can be slower to pass on input than any pause is long.
            ui.run(DisplayServer::catchUp);
            LockSupport.parkNanos(FRAME.toNanos());
            // Tasks rank below input and painting, so this one runs after them.
            ui.run(() -> {});
        }
    }

    /** Saves a picture of a window as PNG. */
    public void screenshot(Window window, Path file) {
        settledPlace(window);
        ui.run(() -> {
            try (Image image = window.capture()) {
                image.saveFile(file, BitmapType.PNG);
            }
        });
    }

    private <W extends Window> W find(Class<W> type, String description, Predicate<Window> test) {
        return await(
                "a " + type.getSimpleName() + description + " is shown",
                () -> newestFirst().stream()
                        .flatMap(UiDriver::tree)
                        .filter(window -> type.isInstance(window) && window.isShownOnScreen() && test.test(window))
                        .map(type::cast)
                        .findFirst());
    }

    private static List<TopLevelWindow> newestFirst() {
        List<TopLevelWindow> roots = new ArrayList<>(TopLevelWindow.all());
        Collections.reverse(roots);
        return roots;
    }

    private void clickAt(Window window, Point onScreen, Consumer<UIActionSimulator> action) {
        LastClick.outwaitIfItsWindowIsGone();
        pointAt(onScreen, action);
        LastClick.note(window);
    }

    private void pointAt(Point onScreen, Consumer<UIActionSimulator> action) {
        simulate(input -> {
            input.mouseMove(onScreen);
            action.accept(input);
        });
    }

    private void simulate(Consumer<UIActionSimulator> action) {
        ui.run(() -> {
            try (var input = new UIActionSimulator()) {
                action.accept(input);
            }
        });
        waitForIdle();
    }

    private Rect settledPlace(Window window) {
        waitUntil(window + " is shown", window::isShownOnScreen);
        long deadline = System.nanoTime() + patience.toNanos();
        Rect before;
        Rect place = ui.call(window::getScreenRect);
        do {
            before = place;
            waitForIdle();
            place = ui.call(window::getScreenRect);
        } while (!place.equals(before) && System.nanoTime() < deadline);
        return place;
    }

    private <T> T await(String description, Supplier<Optional<T>> attempt) {
        if (ui.isUiThread()) {
            throw new IllegalStateException("The driver waits for the UI thread, so it cannot be used on it");
        }
        long deadline = System.nanoTime() + patience.toNanos();
        Optional<T> result = ui.call(attempt);
        while (result.isEmpty() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(FRAME.toNanos());
            result = ui.call(attempt);
        }
        return result.orElseThrow(() -> new AssertionError("Gave up waiting until " + description));
    }

    private static Optional<MenuItem> menuItem(Frame frame, String title, String... labels) {
        MenuBar bar = frame.getMenuBar();
        int index = bar == null ? -1 : bar.findMenu(title);
        Optional<Menu> menu = bar == null || index < 0 ? Optional.empty() : Optional.of(bar.getMenu(index));
        Optional<MenuItem> item = Optional.empty();
        for (String label : labels) {
            item = menu.flatMap(open -> open.getMenuItems().stream()
                    .filter(candidate -> candidate.getItemLabelText().equals(label))
                    .findFirst());
            menu = item.map(MenuItem::getSubMenu);
        }
        return item;
    }

    private static Stream<Window> tree(Window window) {
        return Stream.concat(
                Stream.of(window),
                window.getChildren().stream()
                        .filter(child -> !child.isTopLevel())
                        .flatMap(UiDriver::tree));
    }

    private static String textOf(Window window) {
        if (window instanceof TopLevelWindow topLevel) {
            return topLevel.getTitle();
        }
        return window instanceof Control control ? control.getLabelText() : window.getLabel();
    }
}
