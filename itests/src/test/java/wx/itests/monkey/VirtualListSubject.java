package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import wx.widgets.Window;
import wx.widgets.data.ListCtrl;

/** The model is the count and the selected indices. The list must never ask for a row beyond the count. */
final class VirtualListSubject extends Subject {
    private ListCtrl list;
    private int count;
    private NavigableSet<Integer> selected = new TreeSet<>();

    @Override
    Window make(Window parent, Random random) {
        int style = ListCtrl.LC_REPORT | ListCtrl.LC_VIRTUAL | ListCtrl.LC_EDIT_LABELS;
        list = new ListCtrl(parent, style | (random.nextInt(3) == 0 ? ListCtrl.LC_SINGLE_SEL : 0)) {
            @Override
            protected String onGetItemText(int item, int column) {
                assertThat(item).isBetween(0, getItemCount() - 1);
                mayMeddle();
                return "row " + item;
            }
        };
        list.appendColumn("A");
        setCount(8);
        return list;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("set a small count", random -> setCount(random.nextInt(8))),
                change("set a large count", random -> setCount(random.nextInt(200))),
                change("delete", random -> {
                    int row = row(random);
                    list.deleteItem(row);
                    count--;
                    selected = new TreeSet<>(selected.stream()
                            .filter(other -> other != row)
                            .map(other -> other > row ? other - 1 : other)
                            .toList());
                }),
                change("select", random -> {
                    int row = row(random);
                    list.select(row);
                    if (list.hasFlag(ListCtrl.LC_SINGLE_SEL)) {
                        selected.clear();
                    }
                    selected.add(row);
                }),
                change("select all", random -> {
                    list.select(-1);
                    IntStream.range(0, count).forEach(selected::add);
                }),
                change("select none", random -> {
                    list.select(-1, false);
                    selected.clear();
                }),
                change("edit", random -> list.editLabel(row(random))),
                change("reveal", random -> list.ensureVisible(row(random))),
                change("add a column", random -> list.appendColumn("B")),
                change("delete a column", random -> list.deleteColumn(1)));
    }

    @Override
    void check(boolean exact) {
        var chosen = new TreeSet<>(IntStream.range(0, list.getItemCount())
                .filter(list::isSelected)
                .boxed()
                .toList());
        assertThat(chosen).hasSize(list.getSelectedItemCount());
        if (exact) {
            assertThat(list.getItemCount()).isEqualTo(count);
            assertThat(chosen).isEqualTo(selected);
        }
        count = list.getItemCount();
        selected = chosen;
    }

    private int row(Random random) {
        return random.nextInt(Math.max(1, list.getItemCount()));
    }

    private void setCount(int newCount) {
        list.setItemCount(newCount);
        count = newCount;
        selected.tailSet(newCount, true).clear();
    }
}
