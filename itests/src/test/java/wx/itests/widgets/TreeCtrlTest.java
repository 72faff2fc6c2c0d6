package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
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
import wx.widgets.Menu;
import wx.widgets.Panel;
import wx.widgets.Treebook;
import wx.widgets.Window;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeEvent;
import wx.widgets.data.TreeItem;

@WxTest
class TreeCtrlTest {
    private Ui ui;
    private UiDriver driver;
    private Hands hands;
    private TreeCtrl tree;
    private TreeItem root;
    private List<TreeItem> items;

    @BeforeEach
    void takeTools(Ui testUi, UiDriver testDriver) {
        ui = testUi;
        driver = testDriver;
        hands = new Hands(ui, driver);
    }

    private void show(TreeCtrl made) {
        tree = made;
        ui.run(() -> {
            root = tree.addRoot("root");
            items = tree.appendItems(root, List.of("first", "second", "third"));
            tree.expand(root);
        });
        driver.waitForIdle();
    }

    private void show() {
        show(Stage.show(ui, TreeCtrl::new));
    }

    private Point centreOf(TreeItem item) {
        return ui.call(() -> tree.getBoundingRect(item, true).centre());
    }

    private List<String> textsBelow(TreeItem parent) {
        return ui.call(() ->
                tree.getItemChildren(parent).stream().map(tree::getItemText).toList());
    }

    private void refillOnExpansion(TreeItem branch) {
        tree.appendItem(branch, "waiting");
        tree.onItemExpanding(e -> {
            tree.deleteChildren(e.getItem().orElseThrow());
            tree.appendItem(e.getItem().orElseThrow(), "loaded");
        });
    }

    @Test
    void aBranchIsFilledAnewAsItExpands(Scope scope) {
        show(Stage.showFromXrc(scope, TreeCtrl.class));
        ui.run(() -> refillOnExpansion(items.get(0)));
        hands.click(tree, () -> centreOf(items.get(0)));

        hands.press("Right");

        assertThat(textsBelow(items.get(0))).containsExactly("loaded");
    }

    @Test
    void typingMayFindThePlaceholderOfSuchABranch() {
        show();
        ui.run(() -> refillOnExpansion(items.get(1)));
        hands.click(tree, () -> centreOf(items.get(0)));

        hands.press("w");

        assertThat(textsBelow(items.get(1))).containsExactly("loaded");
        assertThat(ui.call(tree::getSelection)).contains(items.get(0));
    }

    @Test
    void anItemStaysWhileWxOpensItsBranchToSelectIt() {
        show();
        ui.run(() -> {
            TreeItem hidden = tree.appendItem(items.get(0), "hidden");
            List<Throwable> refusals = new ArrayList<>();
            tree.onItemExpanding(e -> {
                refusals.add(catchThrowable(() -> tree.deleteChildren(items.get(0))));
                tree.delete(items.get(2));
            });

            tree.selectItem(hidden);

            assertThat(refusals).singleElement().isInstanceOf(ReentrantChangeException.class);
            assertThat(refusals.get(0)).hasMessageContaining("onItemExpanding");
            assertThat(tree.getSelection()).contains(hidden);
            assertThat(textsBelow(root)).containsExactly("first", "second");
        });
    }

    @Test
    void anItemIsDeletedByItsRightClickItsMenuAndItsActivation() {
        show();
        List<String> menus = new CopyOnWriteArrayList<>();
        Consumer<TreeEvent> deleteAndSkip = e -> {
            tree.delete(e.getItem().orElseThrow());
            e.skip();
        };
        ui.run(() -> {
            tree.onItemActivated(deleteAndSkip);
            tree.onItemRightClick(e -> e.getItem().filter(items.get(2)::equals).ifPresent(tree::delete));
            tree.onItemMenu(e -> {
                TreeItem item = e.getItem().orElseThrow();
                menus.add(tree.getItemText(item));
                try (var menu = new Menu()) {
                    menu.append(Ids.DELETE, "Delete");
                    menu.onMenu(choice -> tree.delete(item));
                    menu.onOpen(opening -> ui.post(Hands::chooseFirstInMenu));
                    tree.popupMenu(menu);
                }
            });
        });

        driver.rightClick(tree, centreOf(items.get(2)));
        driver.rightClick(tree, centreOf(items.get(1)));
        driver.waitUntil("the menu has deleted its item", () -> !tree.contains(items.get(1)));
        driver.doubleClick(tree, centreOf(items.get(0)));

        driver.waitUntil("only the root is left", () -> tree.getCount() == 1);
        assertThat(menus).containsExactly("second");
    }

    @Test
    void anItemIsDeletedWhenItsEditIsCancelled() {
        show();
        ui.run(() -> {
            tree.onEndLabelEdit(e -> List.of(items.get(0), items.get(1)).forEach(tree::delete));
            tree.editLabel(items.get(0));

            tree.endEditLabel(root, true);
            tree.endEditLabel(root, true);

            assertThat(textsBelow(root)).containsExactly("third");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void theItemsOfADragMayGo() {
        show();
        ui.run(() -> tree.onBeginDrag(TreeEvent::allow));
        dragFromOnto(items.get(0), items.get(1));
        ui.run(() -> items.subList(0, 2).forEach(tree::delete));
        driver.waitForIdle();
        hands.holdButton(false);
        assertThat(ui.call(tree::getSelections)).containsExactly(items.get(2));

        dragFromOnto(items.get(2), root);
        ui.run(tree::deleteAllItems);

        assertThat(ui.call(tree::hasCapture)).isFalse();
        hands.holdButton(false);
    }

    private void dragFromOnto(TreeItem from, TreeItem onto) {
        hands.pointAt(tree, () -> centreOf(from));
        hands.holdButton(true);
        for (int step = 0; step < 5; step++) {
            Point offset = new Point(step, 0);
            hands.pointAt(tree, () -> centreOf(onto).plus(offset));
        }
        assertThat(ui.call(tree::hasCapture)).isTrue();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void theArrowsPassAnOpenBranchThatTurnedOutEmpty() {
        show();
        ui.run(() -> {
            tree.setItemHasChildren(items.get(0));
            tree.expand(items.get(0));
        });
        hands.click(tree, () -> centreOf(items.get(1)));

        hands.press("Up");
        assertThat(ui.call(tree::getSelection)).contains(items.get(0));

        hands.press("Down");
        assertThat(ui.call(tree::getSelection)).contains(items.get(1));
    }

    @Test
    void theTreeOfABookCanBeReadButKeepsItsItems() {
        ui.run(() -> {
            var book = new Treebook(Stage.panel());
            List.of("One", "Two").forEach(title -> book.addPage(new Panel(book), title));
            tree = (TreeCtrl) book.getChildren().get(0);
            root = tree.getRootItem().orElseThrow();
            TreeItem second = tree.getLastChild(root).orElseThrow();

            assertThat(textsBelow(root)).containsExactly("One", "Two");
            assertThatThrownBy(() -> tree.delete(second)).hasMessageContaining("a part of another control");
            assertThatThrownBy(() -> tree.appendItem(root, "Three")).hasMessageContaining("a part");
            book.deletePage(1);
            assertThat(tree.contains(second)).isFalse();
        });
    }

    @Test
    void theItemsOfADirectoryTreeEndWithTheirBranch(Scope scope) {
        ResourceTable table = Xrc.tableOf(scope, "<object class='wxGenericDirCtrl' name='folders'/>");
        ui.run(() -> {
            var folders = (Window)
                    table.loadObject(Stage.panel(), table.resources().get(0)).value();
            tree = (TreeCtrl) folders.getChildren().get(0);
            TreeItem top = tree.getLastChild(tree.getRootItem().orElseThrow()).orElseThrow();
            tree.expand(top);
            List<TreeItem> selected = new ArrayList<>();
            tree.onSelectionChanged(e -> {
                selected.add(e.getItem().orElseThrow());
                assertThatThrownBy(() -> tree.collapse(top)).isInstanceOf(ReentrantChangeException.class);
            });
            TreeItem folder = tree.getLastChild(top).orElseThrow();

            tree.selectItem(folder);
            assertThat(selected).containsExactly(folder);
            assertThat(tree.getItemText(folder)).isNotEmpty();
            tree.collapse(top);

            assertThat(tree.contains(folder)).isFalse();
            folders.destroy();
        });
    }

    @Test
    void aSelectionThatAHandlerKeepsFromBeingClearedEndsWithTheNext() {
        show();
        ui.run(() -> {
            tree.selectItem(items.get(0));
            tree.onSelectionChanging(event -> {
                if (event.getItem().orElseThrow().equals(items.get(0))) {
                    event.veto();
                }
            });

            tree.clearFocusedItem();
            tree.selectItem(items.get(1));

            assertThat(tree.getSelections()).containsExactly(items.get(1));
        });
    }

    @Test
    void aTreeSortsAndSelectsSeveralItems() {
        ui.run(() -> {
            var tree = new TreeCtrl(Stage.panel(), TreeCtrl.TR_MULTIPLE | TreeCtrl.TR_HIDE_ROOT);
            TreeItem root = tree.addRoot("root");
            List<TreeItem> items = tree.appendItems(root, List.of("c", "a", "b"));

            tree.sortChildren(root);
            tree.selectItem(items.get(0));
            tree.selectItem(items.get(1));

            assertThat(tree.getItemChildren(root)).map(tree::getItemText).containsExactly("a", "b", "c");
            assertThat(tree.getSelections()).containsExactly(items.get(1), items.get(0));
            assertThatThrownBy(() -> tree.expand(root)).hasMessageContaining("hidden root");
        });
    }

    @Test
    void aTreeReportsEachDeletionOnceWhileTheItemIsWhole() {
        ui.run(() -> {
            var tree = new TreeCtrl(Stage.panel());
            TreeItem branch = tree.appendItem(tree.addRoot("root"), "branch");
            tree.appendItems(branch, List.of("a", "b"));
            List<String> deleted = new ArrayList<>();
            tree.onDeleteItem(e -> deleted.add(tree.getItemText(e.getItem().orElseThrow())));

            tree.delete(branch);

            assertThat(deleted).containsExactly("a", "b", "branch");
            assertThat(tree.contains(branch)).isFalse();
        });
    }

    @Test
    void aTreeRefusesStaleForgedAndForeignItems() {
        ui.run(() -> {
            var frame = new Frame(null, "Trees");
            var tree = new TreeCtrl(frame);
            TreeItem root = tree.addRoot("root");
            TreeItem gone = tree.appendItem(root, "gone");
            TreeItem kept = tree.appendItem(root, "kept");
            tree.delete(gone);

            assertThat(tree.getItemChildren(root)).containsExactly(kept);
            for (TreeItem bad : List.of(gone, new TreeItem(-5), new TreeCtrl(frame).addRoot("other"))) {
                assertThatThrownBy(() -> tree.getItemText(bad)).hasMessageContaining("not from this tree");
            }
        });
    }

    @Test
    void aTreeHandlerMayAddItemsButNotDeleteItsOwn() {
        ui.run(() -> {
            var tree = new TreeCtrl(new Frame(null, "Lazy"));
            TreeItem root = tree.addRoot("root");
            tree.setItemHasChildren(root);
            tree.onItemExpanding(e -> {
                tree.appendItem(e.getItem().orElseThrow(), "late");
                assertThatThrownBy(() -> tree.delete(root)).hasMessageContaining("post a task");
            });

            tree.expand(root);

            assertThat(tree.getItemChildren(root)).map(tree::getItemText).containsExactly("late");
        });
    }
}
