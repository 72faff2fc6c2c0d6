package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.Window;
import wx.widgets.data.ListCtrl;

/** A list that stores its items. Each has a number of its own as its data. */
final class ListSubject extends Subject {
    private ListCtrl list;
    private List<Long> items = new ArrayList<>();
    private Set<Long> selected = new HashSet<>();
    private long lastItem;

    @Override
    Window make(Window parent, Random random) {
        int view = pick(List.of(ListCtrl.LC_REPORT, ListCtrl.LC_REPORT, ListCtrl.LC_LIST, ListCtrl.LC_ICON), random);
        list = new ListCtrl(
                parent, view | ListCtrl.LC_EDIT_LABELS | (random.nextInt(3) == 0 ? ListCtrl.LC_SINGLE_SEL : 0));
        if (list.inReportView()) {
            List.of("A", "B").forEach(list::appendColumn);
            list.enableCheckBoxes(random.nextBoolean());
        }
        IntStream.range(0, 6).forEach(this::insert);
        return list;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("insert", random -> insert(random.nextInt(list.getItemCount() + 1))),
                change("insert several", random -> IntStream.range(0, 4).forEach(this::insert)),
                change("delete", random -> delete(row(random))),
                change("delete the focused", random -> delete(list.getFocusedItem())),
                change("delete the last", random -> delete(list.getItemCount() - 1)),
                change("refill", random -> {
                    list.deleteAllItems();
                    items.clear();
                    selected.clear();
                    IntStream.range(0, random.nextInt(8)).forEach(this::insert);
                }),
                change("sort", random -> {
                    list.sortItems(Comparator.comparing(row -> -list.getItemData(row)));
                    items.sort(Comparator.reverseOrder());
                    selected.clear();
                }),
                change("select", random -> select(row(random), true)),
                change("deselect", random -> select(row(random), false)),
                change("focus", random -> {
                    list.setItemState(row(random), random.nextInt(3) > 0 ? -1 : 0, ListCtrl.LIST_STATE_FOCUSED);
                    selected = selection();
                }),
                change("edit", random -> list.editLabel(row(random))),
                change("end the edit", random -> list.endEditLabel(random.nextBoolean())),
                change("reveal", random -> list.ensureVisible(row(random))),
                change("add a column", random -> list.insertColumn(list.getColumnCount(), "C")),
                change("delete a column", random -> {
                    // The first has the data.
                    list.deleteColumn(Math.max(1, list.getColumnCount() - 1));
                }),
                change("take the focus", random -> list.setFocus()));
    }

    @Override
    Point place(Size size, Random random) {
        // The border between the first two columns.
        return random.nextInt(10) == 0 ? new Point(80, 10) : super.place(size, random);
    }

    @Override
    void check(boolean exact) {
        List<Long> shown = rows().mapToObj(list::getItemData).toList();
        Set<Long> chosen = selection();
        assertThat(list.getSelectedItemCount())
                .isEqualTo(rows().filter(list::isSelected).count());
        if (list.hasFlag(ListCtrl.LC_SINGLE_SEL)) {
            assertThat(chosen).hasSizeLessThan(2);
        }
        if (exact) {
            assertThat(shown).isEqualTo(items);
            assertThat(chosen).isEqualTo(selected);
        }
        items = new ArrayList<>(shown);
        selected = chosen;
    }

    private IntStream rows() {
        return IntStream.range(0, list.getItemCount());
    }

    private Set<Long> selection() {
        return new HashSet<>(
                rows().filter(list::isSelected).mapToObj(list::getItemData).toList());
    }

    private int row(Random random) {
        return random.nextInt(Math.max(1, list.getItemCount()));
    }

    private void insert(int index) {
        long item = ++lastItem;
        int row = list.insertItem(index, "item " + item);
        list.setItemData(row, item);
        items.add(Math.min(row, items.size()), item);
    }

    private void delete(int row) {
        Long item = list.getItemData(row);
        list.deleteItem(row);
        items.remove(item);
        selected.remove(item);
    }

    private void select(int row, boolean on) {
        long item = list.getItemData(row);
        list.select(row, on);
        if (on && list.hasFlag(ListCtrl.LC_SINGLE_SEL)) {
            selected.clear();
        }
        if (on) {
            selected.add(item);
        } else {
            selected.remove(item);
        }
    }
}
