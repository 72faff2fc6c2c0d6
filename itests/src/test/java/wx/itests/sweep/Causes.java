package wx.itests.sweep;

import static wx.itests.support.RawInput.CONTROL;
import static wx.itests.support.RawInput.LEFT;
import static wx.itests.support.RawInput.MIDDLE;
import static wx.itests.support.RawInput.RIGHT;
import static wx.itests.support.RawInput.SHIFT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import wx.core.Ui;
import wx.gdi.Point;
import wx.itests.support.RawInput;

/** Real input that makes a control send its events. */
final class Causes {
    record Cause(String name, Consumer<Hands> action) {}

    /** Places are counted from the top left of the control, which is 240 by 160. */
    record Hands(RawInput input, Ui ui, Point origin) {
        /** Below the control, where the stage has a text field that text can be dragged from. */
        static final Point NEIGHBOUR = new Point(20, 185);

        Hands point(Point place) {
            input.move(origin.plus(place));
            return handled();
        }

        Hands click(Point place, int button) {
            point(place).input.click(button);
            return handled();
        }

        void twice(Point place, int button) {
            point(place).input.click(button);
            input.click(button);
        }

        Hands press(String... keys) {
            for (String key : keys) {
                input.press(key);
                handled();
            }
            return this;
        }

        Hands drag(Point from, Point to) {
            point(from).input.button(LEFT, true);
            Point way = to.minus(from);
            int moves = 6;
            for (int move = 1; move <= moves; move++) {
                point(from.plus(new Point(way.x() * move / moves, way.y() * move / moves)));
            }
            input.button(LEFT, false);
            return handled();
        }

        Hands handled() {
            RawInput.awaitHandling(ui);
            return this;
        }
    }

    private static final Point ITEM = new Point(100, 36);
    private static final List<Point> PLACES = List.of(
            new Point(8, 8),
            new Point(45, 12),
            new Point(30, 36),
            ITEM,
            new Point(30, 56),
            new Point(120, 80),
            new Point(232, 10),
            new Point(230, 80),
            new Point(120, 152));
    private static final int BACK = 8;
    private static final int FORWARD = 9;

    private Causes() {}

    static List<Cause> input() {
        List<Cause> causes = new ArrayList<>();
        for (Point place : PLACES) {
            causes.add(new Cause("a double click at " + place, hands -> hands.twice(place, LEFT)));
            causes.add(new Cause("two right clicks at " + place, hands -> hands.twice(place, RIGHT)));
            causes.add(new Cause("two middle clicks at " + place, hands -> hands.twice(place, MIDDLE)));
            causes.add(new Cause("a drag from " + place, hands -> hands.drag(place, place.plus(new Point(70, 30)))));
        }
        for (String keys : List.of(
                "Down Up Right Left",
                "Next Prior End Home",
                "Return",
                "space",
                "F2 x Return",
                "F2 x Escape",
                "a BackSpace Delete Tab",
                "Menu",
                "KP_Add KP_Subtract KP_Add",
                "F4 Down Return",
                "F10 Down Return")) {
            for (Point place : List.of(ITEM, new Point(45, 12))) {
                causes.add(new Cause(
                        "the keys " + keys + " at " + place,
                        hands -> hands.click(place, LEFT).press(keys.split(" "))));
            }
        }
        causes.add(new Cause("shift and arrows", hands -> withKey(hands, SHIFT, "Down", "Right")));
        causes.add(
                new Cause("the clipboard's keys", hands -> withKey(hands, CONTROL, "a", "x", "v", "z", "Home", "End")));
        causes.add(new Cause(
                "the other buttons",
                hands -> List.of(RawInput.WHEEL_DOWN, RawInput.WHEEL_UP, BACK, FORWARD)
                        .forEach(button -> hands.click(ITEM, button))));
        causes.add(new Cause(
                "leaving", hands -> hands.click(ITEM, LEFT).press("F2").click(Hands.NEIGHBOUR, LEFT)));
        causes.add(
                new Cause("coming", hands -> hands.click(Hands.NEIGHBOUR, LEFT).click(ITEM, LEFT)));
        causes.add(new Cause("a drop", hands -> hands.drag(Hands.NEIGHBOUR.plus(new Point(150, 0)), ITEM)));
        return causes;
    }

    private static void withKey(Hands hands, String modifier, String... keys) {
        hands.click(ITEM, LEFT).input().holding(List.of(modifier), () -> hands.press(keys));
    }
}
