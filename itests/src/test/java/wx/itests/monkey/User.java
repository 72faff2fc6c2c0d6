package wx.itests.monkey;

import static wx.itests.monkey.Subject.pick;
import static wx.itests.support.RawInput.ALT;
import static wx.itests.support.RawInput.CONTROL;
import static wx.itests.support.RawInput.LEFT;
import static wx.itests.support.RawInput.MIDDLE;
import static wx.itests.support.RawInput.RIGHT;
import static wx.itests.support.RawInput.SHIFT;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import wx.core.Ui;
import wx.gdi.Point;
import wx.itests.support.RawInput;

/**
 * The monkey's real input. Each action is told before it is done, since it may be the last.
 *
 * @param places chooses a point of the control, from its top left
 */
record User(
        RawInput input, Ui ui, Function<Random, Point> places, Function<Point, Point> toScreen, Consumer<String> tell) {
    private static final List<String> COMMON_KEYS = List.of(
            "Up", "Down", "Left", "Right", "Return", "Escape", "F2", "space", "Delete", "BackSpace", "a", "Tab");
    private static final List<String> OTHER_KEYS =
            List.of(("Home End Prior Next Insert Menu KP_Enter KP_Add KP_Subtract"
                            + " KP_Multiply KP_Home KP_End KP_Up KP_Down KP_Delete F1 F3 F4 F5 F6 F7 F8 F10 F12 minus equal"
                            + " slash comma b c d e f h k l n o p r s t u v w x y z 0 1 7")
                    .split(" "));
    private static final List<List<String>> MODIFIERS = List.of(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(SHIFT),
            List.of(SHIFT),
            List.of(CONTROL),
            List.of(CONTROL),
            List.of(CONTROL, SHIFT),
            List.of(ALT));

    void click(Random random) {
        int button = pick(List.of(LEFT, LEFT, LEFT, LEFT, LEFT, RIGHT, RIGHT, MIDDLE), random);
        int times = random.nextInt(4) == 0 ? 2 : 1;
        List<String> modifiers = pick(MODIFIERS, random);
        Point place = places.apply(random);
        tell.accept("click button " + button + " x" + times + " with " + modifiers + " at " + place);
        point(place);
        input.holding(modifiers, () -> {
            for (int click = 0; click < times; click++) {
                input.click(button);
            }
        });
    }

    void key(Random random) {
        String key = pick(random.nextInt(3) == 0 ? OTHER_KEYS : COMMON_KEYS, random);
        List<String> modifiers = pick(MODIFIERS, random);
        // With both, GTK starts its inspector or the entry of a code point.
        press(modifiers.size() > 1 && key.length() == 1 ? List.of(CONTROL) : modifiers, key);
    }

    /** What a user does to edit a cell or a label, with one of the ways to end that. */
    void edit(Random random) {
        List.of("F2", "x", "y", pick(List.of("Return", "KP_Enter", "Escape", "Tab", "z"), random))
                .forEach(key -> press(List.of(), key));
    }

    void useClipboard(Random random) {
        press(List.of(CONTROL), pick(List.of("v", "v", "x", "c", "a", "z"), random));
    }

    /** One drag in three goes on into the next steps. */
    void drag(Random random) {
        Point from = places.apply(random);
        Point to = random.nextInt(6) == 0 ? new Point(-20, 500) : places.apply(random);
        boolean lets = random.nextInt(3) > 0;
        List<String> modifiers = pick(MODIFIERS, random);
        tell.accept("drag with " + modifiers + " from " + from + " to " + to + (lets ? "" : ", and hold on"));
        point(from);
        input.holding(modifiers, () -> {
            input.button(LEFT, true);
            int moves = 5;
            for (int move = 1; move <= moves; move++) {
                Point way = to.minus(from);
                point(from.plus(new Point(way.x() * move / moves, way.y() * move / moves)));
            }
            if (lets) {
                input.button(LEFT, false);
            }
        });
    }

    void hover(Random random) {
        Point place = places.apply(random);
        int wheel = pick(List.of(0, RawInput.WHEEL_UP, RawInput.WHEEL_DOWN), random);
        tell.accept("point at " + place + (wheel == 0 ? "" : ", and turn the wheel by button " + wheel));
        point(place);
        if (wheel != 0) {
            input.click(wheel);
        }
    }

    void clickOn(String what, Point onScreen) {
        tell.accept("click " + what);
        input.move(onScreen);
        input.click(LEFT);
    }

    private void press(List<String> modifiers, String key) {
        tell.accept("press " + key + " with " + modifiers);
        input.holding(modifiers, () -> input.press(key));
        RawInput.awaitHandling(ui);
    }

    private void point(Point place) {
        input.move(toScreen.apply(place));
        RawInput.awaitHandling(ui);
    }
}
