package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import wx.widgets.Window;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewItem;
import wx.widgets.data.DataViewListCtrl;

/** The model is the last column, which numbers the rows and cannot be edited. */
final class DataViewListSubject extends Subject {
    private static final int NUMBER = 2;

    private DataViewListCtrl list;
    private List<String> numbers = new ArrayList<>();
    private int lastNumber;
    private Optional<DataViewItem> edited = Optional.empty();

    @Override
    Window make(Window parent, Random random) {
        list = new DataViewListCtrl(parent, random.nextBoolean() ? DataViewCtrl.DV_MULTIPLE : 0);
        list.appendTextColumn("Name", DataViewCellMode.EDITABLE, 90).setSortable(true);
        list.appendToggleColumn("Done", DataViewCellMode.ACTIVATABLE, 40);
        list.appendTextColumn("Number").setSortable(true);
        IntStream.range(0, 6).forEach(this::insert);
        list.onItemStartEditing(event -> edited = event.getItem());
        list.onItemEditingDone(event -> {
            if (!event.isEditCancelled()) {
                assertThat(event.getItem()).as("the row that gets the text").isEqualTo(edited);
            }
        });
        return list;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("insert", random -> insert(random.nextInt(list.getItemCount() + 1))),
                change("prepend", random -> insert(0)),
                change("delete", random -> delete(row(random))),
                change("delete the selected", random -> delete(list.getSelectedRow())),
                change("refill", random -> {
                    list.deleteAllItems();
                    numbers.clear();
                    IntStream.range(0, random.nextInt(8)).forEach(this::insert);
                }),
                change("write", random -> list.setTextValue("new", row(random), 0)),
                change("select", random -> list.selectRow(row(random))),
                change("reveal", random -> list.ensureVisible(list.rowToItem(row(random)))),
                change("edit", random -> list.editItem(list.rowToItem(row(random)), 0)),
                change("hide a column", random -> list.getColumn(0).setHidden(random.nextInt(3) == 0)));
    }

    @Override
    void check(boolean exact) {
        List<String> shown = IntStream.range(0, list.getItemCount())
                .mapToObj(row -> list.getTextValue(row, NUMBER))
                .toList();
        assertThat(list.getSelections())
                .hasSize(list.getSelectedItemsCount())
                .allMatch(item -> list.itemToRow(item) >= 0);
        if (exact) {
            assertThat(shown).isEqualTo(numbers);
        }
        numbers = new ArrayList<>(shown);
    }

    private int row(Random random) {
        return random.nextInt(Math.max(1, list.getItemCount()));
    }

    private void insert(int row) {
        String number = Integer.toString(++lastNumber);
        list.insertItem(row, List.of("name " + lastNumber % 4, false, number));
        numbers.add(Math.min(row, numbers.size()), number);
    }

    private void delete(int row) {
        String number = list.getTextValue(row, NUMBER);
        list.deleteItem(row);
        numbers.remove(number);
    }
}
