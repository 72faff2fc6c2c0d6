package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import wx.gdi.Orientation;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.CheckBox;
import wx.widgets.CollapsiblePane;
import wx.widgets.DropSource;
import wx.widgets.Gauge;
import wx.widgets.InfoBar;
import wx.widgets.Panel;
import wx.widgets.RadioButton;
import wx.widgets.ScrolledWindow;
import wx.widgets.Sizer;
import wx.widgets.SizerItem;
import wx.widgets.StaticBox;
import wx.widgets.StaticText;
import wx.widgets.TextCtrl;
import wx.widgets.TextDropTarget;
import wx.widgets.ToggleButton;
import wx.widgets.Window;

/** A scrolled column of the controls that hold no items, with drags between them. The model is that column. */
final class FormSubject extends Subject {
    private final List<Function<Window, Window>> makers = List.of(
            parent -> new Button(parent, "&Button"),
            parent -> new ToggleButton(parent, "Toggle"),
            parent -> new CheckBox(parent, "Check"),
            parent -> new RadioButton(parent, "Radio"),
            parent -> new StaticText(parent, "&Label"),
            parent -> new StaticBox(parent, "Box"),
            parent -> new Gauge(parent, 10),
            parent -> new CollapsiblePane(parent, "More", CollapsiblePane.CP_NO_TLW_RESIZE),
            TextCtrl::new,
            FormSubject::message,
            this::dragHandle,
            this::dropZone);
    private final List<Window> rows = new ArrayList<>();
    private ScrolledWindow form;
    private BoxSizer column;
    private Panel store;

    @Override
    Window make(Window parent, Random random) {
        form = new ScrolledWindow(parent);
        form.setScrollRate(10, 10);
        store = new Panel(parent);
        store.hide();
        column = new BoxSizer(Orientation.VERTICAL);
        form.setSizer(column);
        for (int count = 0; count < 8; count++) {
            insert(random);
        }
        return form;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("insert", this::insert),
                change("insert", this::insert),
                change("destroy", random -> pick(rows, random).destroy()),
                change("move away", random -> {
                    Window row = pick(rows, random);
                    column.detach(row);
                    rows.remove(row);
                    row.reparent(store);
                }),
                change("show", random -> pick(rows, random).show(random.nextBoolean())),
                change("enable", random -> pick(rows, random).enable(random.nextBoolean())),
                change("focus", random -> pick(rows, random).setFocus()),
                change(
                        "put first in the tab order",
                        random -> pick(rows, random).moveBeforeInTabOrder(rows.get(0))),
                change("scroll", random -> form.scroll(0, random.nextInt(10))),
                change("lay out", random -> form.fitInside()));
    }

    @Override
    void check(boolean exact) {
        rows.removeIf(Window::isDestroyed);
        // A destroyed window leaves its sizer when it is deleted, and has no Java object meanwhile.
        List<Window> held = column.getChildren().stream()
                .map(SizerItem::getWindow)
                .filter(window -> window != null && !window.isDestroyed())
                .toList();
        assertThat(held).containsExactlyInAnyOrderElementsOf(rows).allMatch(row -> form.equals(row.getParent()));
    }

    private void insert(Random random) {
        Window row = pick(makers, random).apply(form);
        column.insert(random.nextInt(column.getItemCount() + 1), row, 0, Sizer.EXPAND);
        rows.add(row);
        form.layout();
    }

    private static Window message(Window parent) {
        var bar = new InfoBar(parent);
        bar.showMessage("Note");
        return bar;
    }

    private Window dragHandle(Window parent) {
        var handle = new Window(parent);
        handle.onMotion(event -> {
            if (event.leftIsDown()) {
                try (var source = new DropSource(handle)) {
                    source.setText("dragged");
                    source.doDragDrop();
                } catch (IllegalStateException gone) {
                    // An earlier handler of the event has hidden or destroyed it.
                }
            }
        });
        return handle;
    }

    private Window dropZone(Window parent) {
        var zone = new Window(parent);
        zone.setDropTarget(new TextDropTarget() {
            @Override
            public void onLeave() {
                mayMeddle();
            }

            @Override
            public boolean onDropText(int x, int y, String text) {
                mayMeddle();
                return true;
            }
        });
        return zone;
    }
}
