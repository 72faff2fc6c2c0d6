package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static wx.itests.support.RawInput.CONTROL;
import static wx.itests.support.RawInput.SHIFT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.Listbook;
import wx.widgets.Menu;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.data.ListColumnFormat;
import wx.widgets.data.ListCtrl;

@WxTest
class ListCtrlTest {
    private static final List<List<String>> ROWS = List.of(List.of("a", "1"), List.of("b", "2"), List.of("😀", "3"));

    private Ui ui;
    private UiDriver driver;
    private Hands hands;
    private int clicks;

    @BeforeEach
    void takeTools(Ui testUi, UiDriver testDriver) {
        ui = testUi;
        driver = testDriver;
        hands = new Hands(ui, driver);
    }

    private static ListCtrl letters(Window parent) {
        var list = new ListCtrl(parent);
        list.appendColumn("Letter");
        list.setColumnWidth(0, 300);
        "abcde".chars().forEach(letter -> list.insertItem(Integer.MAX_VALUE, Character.toString(letter)));
        return list;
    }

    private static ListCtrl virtual(Window parent) {
        var list = new ListCtrl(parent, ListCtrl.LC_REPORT | ListCtrl.LC_VIRTUAL) {
            @Override
            protected String onGetItemText(int item, int column) {
                return "row";
            }
        };
        list.setItemCount(5);
        list.appendColumn("Row");
        list.setColumnWidth(0, 300);
        return list;
    }

    /** Each click is further right, so that no two make a double click. */
    private void click(ListCtrl list, int row, String... modifiers) {
        int x = 20 + 20 * clicks++;
        hands.click(list, () -> new Point(x, list.getItemRect(row).centre().y()), modifiers);
    }

    private List<Integer> selection(ListCtrl list) {
        return ui.call(() -> IntStream.range(0, list.getItemCount())
                .filter(list::isSelected)
                .boxed()
                .toList());
    }

    private TextCtrl edit(ListCtrl list, int row) {
        ui.run(() -> list.editLabel(row));
        TextCtrl editor = driver.find(TextCtrl.class);
        driver.waitUntil("the editor has the focus", editor::hasFocus);
        return editor;
    }

    private static ListCtrl twoColumns(Window parent) {
        var list = new ListCtrl(parent, ListCtrl.LC_REPORT | ListCtrl.LC_NO_HEADER);
        list.appendColumn("Name");
        list.appendColumn("Count", ListColumnFormat.RIGHT);
        list.appendItems(ROWS);
        return list;
    }

    @Test
    void aRangeStartsAtARowThatStillExists() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        click(list, 4);

        ui.run(() -> list.deleteItem(4));
        assertThat(ui.call(list::getSelectedItemCount)).isZero();
        click(list, 1, SHIFT);

        assertThat(selection(list)).containsExactly(1, 2, 3);
    }

    @Test
    void theStartOfARangeMovesWithItsRow() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        click(list, 2);

        ui.run(() -> list.insertItem(0, "first"));
        click(list, 5, SHIFT);

        assertThat(selection(list)).containsExactly(3, 4, 5);
    }

    @Test
    void theKeysExtendASelectionThatTheProgramMade() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        hands.click(list, () -> new Point(20, 250));
        ui.run(() -> {
            list.deleteAllItems();
            list.appendItems(List.of(List.of("x"), List.of("y"), List.of("z")));
            list.setItemState(2, -1, ListCtrl.LIST_STATE_FOCUSED | ListCtrl.LIST_STATE_SELECTED);
        });

        hands.press("Up", SHIFT);

        assertThat(selection(list)).containsExactly(1, 2);
    }

    @Test
    void aPlainClickOrKeyDropsASelectedRowThatHasNoFocus() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        List.of(0, 1, 1).forEach(row -> click(list, row, CONTROL));

        click(list, 2);
        assertThat(selection(list)).containsExactly(2);

        hands.press("Down", CONTROL);
        hands.press("Down");
        assertThat(selection(list)).containsExactly(4);
    }

    @Test
    void aHandlerThatSelectsLeavesOneRowSelected() {
        ui.run(() -> {
            var list = new ListCtrl(Stage.panel(), ListCtrl.LC_LIST | ListCtrl.LC_SINGLE_SEL);
            list.appendItems(List.of(List.of("a"), List.of("b"), List.of("c")));
            list.select(0);
            list.onItemDeselected(e -> {
                if (e.getIndex() == 0) {
                    list.select(2);
                }
            });

            list.select(1);

            assertThat(selection(list)).containsExactly(1);
        });
    }

    @Test
    void theRowsThatAVirtualListGainsAreNotSelected() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::virtual);

        ui.run(() -> {
            list.select(-1);
            list.setItemCount(2);
            list.setItemCount(9);
        });

        assertThat(selection(list)).containsExactly(0, 1);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void anyKeyMayEndAnEdit(Scope scope) {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        click(list, 0);
        TextCtrl editor = edit(list, 1);
        hands.press("x");
        hands.press("m", CONTROL);
        hands.press("KP_Enter");
        driver.waitUntil("the label has changed", () -> list.getItemText(1).equals("x") && editor.isDestroyed());

        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxEditableListBox" name="box">
                  <style>wxEL_ALLOW_EDIT</style><content><item>a</item></content>
                </object>""");
        ui.run(() -> list.getParent().destroy());
        Stage.show(ui, frame -> table.loadObject(frame, table.resources().get(0)));
        ListCtrl part = driver.find(ListCtrl.class);
        for (int x : List.of(10, 40)) {
            hands.click(part, () -> new Point(x, 8));
        }
        driver.waitUntil("the editor has the focus", driver.find(TextCtrl.class)::hasFocus);
        hands.press("y");
        hands.press("KP_Enter");
        driver.waitUntil(
                "the part's label has changed", () -> part.getItemText(0).equals("y"));
    }

    @Test
    void anEditFollowsItsRowAndEndsWithIt() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        click(list, 0);
        edit(list, 2);
        ui.run(() -> list.deleteItem(0));
        driver.type("x\n");
        driver.waitUntil("the text has arrived", () -> list.getItemText(1).equals("x"));

        TextCtrl editor = edit(list, 0);
        ui.run(() -> editor.onText(e -> list.deleteItem(0)));
        driver.type("y");

        driver.waitUntil("the editor has gone", editor::isDestroyed);
        assertThat(ui.call(list::getItems)).containsExactly(List.of("x"), List.of("d"), List.of("e"));
    }

    @Test
    void aRowIsDeletedFromItsMenu() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        ui.run(() -> list.onItemRightClick(click -> {
            try (var menu = new Menu()) {
                int row = click.getIndex();
                menu.append(Ids.DELETE, "&Delete");
                menu.onMenu(e -> list.deleteItem(row));
                menu.onOpen(e -> ui.post(Hands::chooseFirstInMenu));
                list.popupMenu(menu);
            }
        }));

        driver.rightClick(list, ui.call(() -> list.getItemRect(4).centre()));

        driver.waitUntil("the row has gone", () -> list.getItemCount() == 4);
    }

    @Test
    void aHandlerOfTheSelectionMayOnlyAppend() {
        ui.run(() -> {
            ListCtrl list = letters(Stage.panel());
            List<Throwable> refusals = new ArrayList<>();
            list.onItemSelected(e -> {
                list.appendItems(List.of(List.of("f")));
                refusals.add(catchThrowable(() -> list.deleteItem(0)));
            });

            list.select(4);

            assertThat(list.getItemCount()).isEqualTo(6);
            assertThat(refusals).singleElement().isInstanceOf(ReentrantChangeException.class);
        });
    }

    @Test
    void aColumnMayGoWhileItIsResized() {
        ListCtrl list = Stage.show(ui, ListCtrlTest::letters);
        ui.run(() -> list.showSortIndicator(list.insertColumn(99, "Last")));
        hands.pointAt(list, () -> new Point(380, 10));
        hands.holdButton(true);
        assertThat(ui.call(Window::getCapture)).isNotNull();

        ui.run(() -> list.deleteColumn(1));

        assertThat(ui.call(Window::getCapture)).isNull();
        hands.holdButton(false);
        assertThat(ui.call(list::getSortIndicator)).isEqualTo(-1);
    }

    @Test
    void takesWhatWxTakes() {
        ui.run(() -> {
            ListCtrl list = letters(Stage.panel());
            list.select(-1);

            assertThat(list.getSelectedItemCount()).isEqualTo(5);
            assertThat(list.getNextSelected(-1)).isZero();
            assertThat(list.findItem(5, "a")).isEqualTo(-1);
            assertThat(list.insertItem(99, "f")).isEqualTo(5);
            list.deleteColumn(0);
            list.appendColumn("Again");
            assertThat(list.getItemText(5)).isEmpty();
        });
    }

    @Test
    void theListOfABookCanBeReadButKeepsItsItems() {
        ui.run(() -> {
            var book = new Listbook(Stage.panel());
            book.addPage(new Panel(book), "Page");
            var list = (ListCtrl) book.getChildren().get(0);

            assertThat(list.getItems()).containsExactly(List.of("Page"));
            assertThatThrownBy(list::deleteAllItems).hasMessageContaining("a part of another control");
        });
    }

    @Test
    void aSingleSelectionStaysSingleWhenAnOverrideSelectsDuringAKey() {
        var callsToWait = new AtomicInteger(-1);
        int style = ListCtrl.LC_REPORT | ListCtrl.LC_VIRTUAL | ListCtrl.LC_SINGLE_SEL;
        ListCtrl virtual = Stage.show(ui, frame -> new ListCtrl(frame, style) {
            @Override
            protected String onGetItemText(int item, int column) {
                if (callsToWait.getAndDecrement() == 0) {
                    select(4);
                }
                return "row";
            }
        });
        ui.run(() -> {
            virtual.appendColumn("A");
            virtual.setItemCount(99);
        });
        hands.click(virtual, () -> new Point(20, 40));

        for (int call = 0; call < 4; call++) {
            hands.press("Home");
            callsToWait.set(call);
            hands.press("End");
            callsToWait.set(-1);

            assertThat(ui.call(() ->
                            IntStream.range(0, 99).filter(virtual::isSelected).count()))
                    .isOne();
        }
    }

    @Test
    void aVirtualListAsksItsSubclassForCells() {
        ui.run(() -> {
            var list = new ListCtrl(new Frame(null, "Virtual"), ListCtrl.LC_REPORT | ListCtrl.LC_VIRTUAL) {
                @Override
                protected String onGetItemText(int item, int column) {
                    return "row " + item;
                }
            };
            list.appendColumn("Name");
            list.setItemCount(1_000_000);

            assertThat(list.getItemText(999_999)).isEqualTo("row 999999");
        });
    }

    @Test
    void aListTakesAndGivesItsRowsInBulk() {
        ui.run(() -> {
            ListCtrl list = twoColumns(Stage.panel());
            list.setItemData(1, Long.MAX_VALUE);

            assertThat(list.getItems()).isEqualTo(ROWS);
            assertThat(list.getItemData(list.findItem(-1, "b"))).isEqualTo(Long.MAX_VALUE);
            assertThatThrownBy(() -> list.appendItems(List.of(List.of("x"), List.of("1", "2", "3"))))
                    .hasMessageContaining("rows");

            list.sortItems(Comparator.comparing((Integer index) -> -list.getItemData(index)));

            assertThat(list.getItems()).containsExactly(ROWS.get(1), ROWS.get(0), ROWS.get(2));
            assertThat(list.getItemData(0)).isEqualTo(Long.MAX_VALUE);
        });
    }

    @Test
    void aListMayBeEmptiedOnActivationButNotOnSelection() {
        List<String> refusals = new CopyOnWriteArrayList<>();
        ListCtrl list = Stage.show(ui, ListCtrlTest::twoColumns);
        ui.run(() -> {
            list.onItemSelected(e -> refusals.add(e.getText() + ": " + catchThrowable(list::deleteAllItems)));
            list.onItemActivated(e -> list.deleteAllItems());
        });

        driver.doubleClick(list, ui.call(() -> list.getItemRect(1).position().plus(new Point(8, 8))));

        driver.waitUntil("the list is empty", list::isEmpty);
        assertThat(refusals).singleElement().asString().startsWith("b: ").contains("post a task");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aListIsDisabledWhileALabelIsEdited() {
        ListCtrl list = Stage.show(ui, frame -> new ListCtrl(frame, ListCtrl.LC_LIST | ListCtrl.LC_EDIT_LABELS));
        ui.run(() -> list.insertItem(0, "a"));
        driver.type(list, "");
        ui.run(() -> list.editLabel(0));
        TextCtrl editor = driver.find(TextCtrl.class);
        driver.waitUntil("the editor has the focus", editor::hasFocus);

        ui.run(() -> list.getParent().disable());

        driver.waitUntil("the edit has ended", editor::isDestroyed);
    }

    @Test
    void aVirtualListAsksOnlyForTheRowsThatItPaints() {
        Set<Integer> asked = new HashSet<>();
        Stage.show(ui, frame -> {
            var list = new ListCtrl(frame, ListCtrl.LC_REPORT | ListCtrl.LC_VIRTUAL) {
                @Override
                protected String onGetItemText(int item, int column) {
                    asked.add(item);
                    return "Row " + item;
                }
            };
            list.appendColumn("Rows");
            list.setItemCount(5_000_000);
            return list;
        });

        driver.waitUntil("the fourth row is painted", () -> asked.contains(3));
        assertThat(ui.call(asked::size)).isLessThan(100);
    }
}
