package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import wx.widgets.CheckListBox;
import wx.widgets.Choice;
import wx.widgets.ComboBox;
import wx.widgets.ItemContainer;
import wx.widgets.ListBox;
import wx.widgets.Window;

/** A choice, a combo box, a list box or a check list box. The model is the items. */
final class ItemContainerSubject extends Subject {
    private ItemContainer container;
    private List<String> items = new ArrayList<>();
    private int made;

    @Override
    Window make(Window parent, Random random) {
        items = newItems(12);
        int selection = pick(List.of(ListBox.LB_SINGLE, ListBox.LB_EXTENDED), random);
        container = switch (random.nextInt(5)) {
            case 0 -> new Choice(parent, items);
            case 1 ->
                new ComboBox(parent, "", items, pick(List.of(ComboBox.CB_READONLY, ComboBox.TE_PROCESS_ENTER), random));
            case 2 -> new CheckListBox(parent, items, selection);
            default -> new ListBox(parent, items, selection);
        };
        return (Window) container;
    }

    private List<String> newItems(int count) {
        return new ArrayList<>(
                Stream.generate(() -> "item " + made++).limit(count).toList());
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("insert", random -> {
                    List<String> more = newItems(1 + random.nextInt(9));
                    int index = random.nextInt(items.size() + 1);
                    container.insert(more, index);
                    items.addAll(index, more);
                }),
                change("delete", random -> delete(random.nextInt(items.size()))),
                change("delete the selected", random -> delete(pick(selected(), random))),
                change("replace all", random -> {
                    List<String> others = newItems(random.nextInt(3) * 10);
                    container.set(others);
                    items = others;
                }),
                change("rename", random -> {
                    int index = random.nextInt(items.size());
                    String name = newItems(1).get(0);
                    container.setString(index, name);
                    items.set(index, name);
                }),
                change("select", random -> container.setSelection(random.nextInt(items.size() + 1) - 1)));
    }

    private void delete(int index) {
        container.delete(index);
        items.remove(index);
    }

    private List<Integer> selected() {
        return container instanceof ListBox list
                ? list.getSelections()
                : Stream.of(container.getSelection())
                        .filter(index -> index != -1)
                        .toList();
    }

    @Override
    void check(boolean exact) {
        // A combo box sends text events in the middle of a change.
        if (exact || !(container instanceof ComboBox)) {
            assertThat(container.getStrings()).isEqualTo(items);
        }
        items = new ArrayList<>(container.getStrings());
        assertThat(container.getCount()).isEqualTo(items.size());
        assertThat(selected()).allMatch(index -> index >= 0 && index < items.size());
    }
}
