package wx.itests.sweep;

import wx.itests.support.Journal;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import wx.core.EventType;
import wx.core.EvtHandler;
import wx.core.Ui;
import wx.gdi.Point;
import wx.widgets.CalendarCtrl;
import wx.widgets.CheckListBox;
import wx.widgets.CollapsiblePane;
import wx.widgets.Control;
import wx.widgets.KeyEvent;
import wx.widgets.ListBox;
import wx.widgets.Listbook;
import wx.widgets.Notebook;
import wx.widgets.RadioBox;
import wx.widgets.ScrollBar;
import wx.widgets.Slider;
import wx.widgets.SpinButton;
import wx.widgets.SpinCtrl;
import wx.widgets.TextCtrl;
import wx.widgets.ToolBar;
import wx.widgets.Treebook;
import wx.widgets.UIActionSimulator;
import wx.widgets.Window;
import wx.widgets.aui.AuiNotebook;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;
import wx.widgets.data.ListCtrl;
import wx.widgets.data.TreeCtrl;
import wx.widgets.html.HtmlWindow;
import wx.widgets.stc.StyledTextCtrl;

/** Sweeps the events that wx sends, and calls back into the control that sends them, as a program's handlers do. */
final class Handlers {
    // A click on the others can open a menu, a dialog or a browser.
    private static final Set<Class<?>> CLICKABLE = Set.of(
            Window.class,
            ListCtrl.class,
            TreeCtrl.class,
            Grid.class,
            DataViewCtrl.class,
            DataViewListCtrl.class,
            HtmlWindow.class,
            StyledTextCtrl.class,
            AuiNotebook.class,
            Treebook.class,
            Listbook.class,
            CheckListBox.class,
            ListBox.class,
            Notebook.class,
            ToolBar.class,
            TextCtrl.class,
            RadioBox.class,
            Slider.class,
            SpinCtrl.class,
            CalendarCtrl.class,
            ScrollBar.class,
            SpinButton.class,
            CollapsiblePane.class);

    private final Calls calls;
    private final long seed;
    private final Set<EventType<?>> swept = new HashSet<>();
    private final Map<EventType<?>, Random> choices = new HashMap<>();
    private String step = "";
    private boolean inHandler;

    Handlers(Calls calls, long seed) {
        this.calls = calls;
        this.seed = seed;
    }

    /** Each step and event type has random numbers of its own, so that the timing of a paint changes no other choice. */
    void beginStep(String name) {
        step = name;
        choices.clear();
    }

    void watch(Scene scene, Class<?> type) {
        if (!(scene.target() instanceof EvtHandler source)) {
            return;
        }
        List<Executable> own = new ArrayList<>(Subjects.members(type, seed));
        own.removeIf(member -> !Subjects.needsObject(member)
                || member.getName().startsWith("on")
                || (member.getDeclaringClass().isAssignableFrom(Control.class)
                        && !member.getName().equals("destroy")));
        for (Field field : type.getFields()) {
            if (field.getType() == EventType.class) {
                boolean meddles = field.getDeclaringClass() != Window.class && !own.isEmpty();
                EventType<?> eventType = eventType(field);
                source.bind(eventType, event -> {
                    event.skip();
                    if (!inHandler) {
                        inHandler = true;
                        try {
                            if (swept.add(eventType)) {
                                calls.varyAll(eventType.eventClass(), event, scene, seed);
                            }
                            if (meddles) {
                                Random random = choices.computeIfAbsent(
                                        eventType, key -> new Random(31 * seed + (step + key.name()).hashCode()));
                                calls.journal().write(Journal.CALL, "(in a handler of " + eventType.name() + ")");
                                calls.attempt(
                                        own.get(random.nextInt(own.size())), source, scene, Calls.Variation.ORDINARY);
                            }
                        } finally {
                            inHandler = false;
                        }
                    }
                });
            }
        }
    }

    /** Clicks and types into the target, for the events that no method sends. */
    void provoke(Scene scene, Ui ui) {
        if (!CLICKABLE.contains(scene.target().getClass())) {
            return;
        }
        calls.journal().write(Journal.CALL, "(input for " + scene.target() + ")");
        Point corner = ui.call(() -> scene.isIntact() ? scene.panel().getScreenPosition() : Point.DEFAULT);
        var input = ui.call(UIActionSimulator::new);
        for (Point place : List.of(new Point(20, 12), new Point(100, 36), new Point(30, 56))) {
            ui.run(() -> input.mouseMove(corner.plus(place)));
            ui.run(input::mouseDblClick);
        }
        for (int key : List.of(KeyEvent.KEY_DOWN, KeyEvent.KEY_F2, (int) 'A', KeyEvent.KEY_RETURN)) {
            ui.run(() -> input.pressKey(key));
        }
        ui.run(scene::render);
    }

    private static EventType<?> eventType(Field constant) {
        try {
            return (EventType<?>) constant.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(constant.toString(), e);
        }
    }
}
