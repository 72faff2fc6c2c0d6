package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import wx.core.EvtHandler;
import wx.core.ReentrantChangeException;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.Window;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewItem;
import wx.widgets.data.DataViewModel;

/** Two views of one tree, of which the user reaches one. Both must show just the items of the model. */
final class DataViewSubject extends Subject {
    private final class Tree extends DataViewModel {
        @Override
        public Object getValue(DataViewItem item, int column) {
            mayMeddle();
            return column == 0 ? "item " + item.id() % 7 : item.id() % 2 == 0;
        }

        @Override
        public boolean setValue(Object value, DataViewItem item, int column) {
            mayMeddle();
            return true;
        }

        @Override
        public DataViewItem getParent(DataViewItem item) {
            return parents.getOrDefault(item, DataViewItem.ROOT);
        }

        @Override
        public boolean isContainer(DataViewItem item) {
            return item.id() % 3 == 0 || parents.containsValue(item);
        }

        @Override
        public List<DataViewItem> getChildren(DataViewItem parent) {
            return childrenOf(parent);
        }
    }

    private final Map<DataViewItem, DataViewItem> parents = new LinkedHashMap<>();
    private Tree model;
    private DataViewCtrl view;
    private DataViewCtrl twin;
    private long lastId;
    private boolean isUnannounced;

    @Override
    Window make(Window parent, Random random) {
        for (int count = 0; count < 12; count++) {
            parents.put(new DataViewItem(++lastId), count < 3 ? DataViewItem.ROOT : item(random));
        }
        model = new Tree();
        twin = view(parent, DataViewCtrl.DV_MULTIPLE);
        twin.setSize(330, 0, 100, 240);
        view = view(parent, random.nextBoolean() ? DataViewCtrl.DV_MULTIPLE : DataViewCtrl.DV_VARIABLE_LINE_HEIGHT);
        return view;
    }

    private DataViewCtrl view(Window parent, int style) {
        var made = new DataViewCtrl(parent, style);
        made.associateModel(model);
        made.appendTextColumn("Name", 0, DataViewCellMode.EDITABLE, 120).setSortable(true);
        made.appendToggleColumn("Done", 1, DataViewCellMode.ACTIVATABLE, 40);
        return made;
    }

    @Override
    List<EvtHandler> otherSources() {
        return List.of(twin);
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("add at the top", random -> add(DataViewItem.ROOT)),
                onItem("add", this::add),
                onItem("add", this::add),
                onItem("delete", this::delete),
                change("delete the current", random -> view.getCurrentItem().ifPresent(this::delete)),
                onItem("refill", item -> {
                    childrenOf(item).forEach(this::delete);
                    add(item);
                }),
                onItem("change", model::itemChanged),
                onItem("set a value", item -> model.changeValue("new", item, 0)),
                change("reload", random -> model.cleared()),
                change("sort again", random -> model.resort()),
                change("associate again", random -> view.associateModel(model)),
                onItem("select", view::select),
                onItem("select in the twin", twin::select),
                onItem("make current", view::setCurrentItem),
                onItem("expand", view::expand),
                onItem("expand all", view::expandChildren),
                onItem("collapse", view::collapse),
                onItem("reveal", view::ensureVisible),
                onItem("edit", item -> view.editItem(item, 0)));
    }

    @Override
    Point place(Size size, Random random) {
        // The expanders.
        return random.nextInt(4) == 0 ? new Point(8, random.nextInt(120)) : super.place(size, random);
    }

    @Override
    void check(boolean exact) {
        if (isUnannounced) {
            isUnannounced = false;
            model.cleared();
        }
        assertThat(view.getSelections()).isSubsetOf(parents.keySet()).hasSize(view.getSelectedItemsCount());
        // Selecting all is the way to list the rows, and sends no event.
        List<DataViewItem> selection = twin.getSelections();
        twin.selectAll();
        assertThat(twin.getSelections())
                .containsExactlyElementsOf(shownBelow(DataViewItem.ROOT).toList());
        twin.setSelections(selection);
    }

    /** The order is left to the twin, which the user can sort with the keys. */
    private Stream<DataViewItem> shownBelow(DataViewItem parent) {
        List<DataViewItem> rows = twin.getSelections();
        return childrenOf(parent).stream()
                .sorted((first, second) -> rows.indexOf(first) - rows.indexOf(second))
                .flatMap(child ->
                        Stream.concat(Stream.of(child), twin.isExpanded(child) ? shownBelow(child) : Stream.empty()));
    }

    private List<DataViewItem> childrenOf(DataViewItem parent) {
        return parents.keySet().stream()
                .filter(item -> parents.get(item).equals(parent))
                .toList();
    }

    private DataViewItem item(Random random) {
        return pick(new ArrayList<>(parents.keySet()), random);
    }

    private Change onItem(String name, Consumer<DataViewItem> action) {
        return change(name, random -> {
            if (!parents.isEmpty()) {
                action.accept(item(random));
            }
        });
    }

    private void add(DataViewItem parent) {
        if (parent.equals(DataViewItem.ROOT) || parents.containsKey(parent)) {
            var item = new DataViewItem(++lastId);
            parents.put(item, parent);
            announce(() -> model.itemAdded(parent, item));
        }
    }

    private void delete(DataViewItem item) {
        DataViewItem parent = parents.get(item);
        if (parent != null) {
            forget(item);
            announce(() -> model.itemDeleted(parent, item));
        }
    }

    private void forget(DataViewItem item) {
        childrenOf(item).forEach(this::forget);
        parents.remove(item);
    }

    /** A refusal leaves the model changed behind the backs of its views, which they must survive. */
    private void announce(Runnable notification) {
        try {
            notification.run();
        } catch (ReentrantChangeException refused) {
            isUnannounced = true;
            throw refused;
        }
    }
}
