package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import wx.widgets.Window;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeItem;

/** The model is each item's parent, which no input changes. */
final class TreeSubject extends Subject {
    private final Map<TreeItem, Optional<TreeItem>> parents = new LinkedHashMap<>();
    private TreeCtrl tree;

    @Override
    Window make(Window parent, Random random) {
        int style = TreeCtrl.TR_DEFAULT_STYLE | TreeCtrl.TR_EDIT_LABELS;
        style |= (random.nextBoolean() ? TreeCtrl.TR_MULTIPLE : 0)
                | (random.nextInt(3) == 0 ? TreeCtrl.TR_HIDE_ROOT : 0);
        tree = new TreeCtrl(parent, style);
        plant(random);
        tree.onBeginDrag(event -> event.allow());
        return tree;
    }

    @Override
    List<Change> changes() {
        return List.of(
                onItem("append", this::append),
                onItem("append", this::append),
                onItem("promise children", tree::setItemHasChildren),
                onItem("delete", this::delete),
                change("delete the focused", random -> tree.getFocusedItem().ifPresent(this::delete)),
                onItem("refill", this::refill),
                change("refill the focused", random -> tree.getFocusedItem().ifPresent(this::refill)),
                change("plant anew", random -> {
                    tree.deleteAllItems();
                    parents.clear();
                    plant(random);
                }),
                onItem("select", tree::selectItem),
                onItem("unselect", tree::unselectItem),
                onItem("select the children", tree::selectChildren),
                onItem("toggle", tree::toggle),
                onItem("reveal", tree::ensureVisible),
                onItem("sort", tree::sortChildren),
                onItem("edit", tree::editLabel),
                onItem("end the edit", tree::endEditLabel),
                change("expand all", random -> tree.expandAll()),
                change("collapse all", random -> tree.collapseAll()),
                change("clear the focus", random -> tree.clearFocusedItem()));
    }

    @Override
    void check(boolean exact) {
        List<TreeItem> items =
                tree.getRootItem().stream().flatMap(this::subtree).toList();
        assertThat(items).containsExactlyInAnyOrderElementsOf(parents.keySet());
        items.forEach(item -> assertThat(tree.getItemParent(item)).isEqualTo(parents.get(item)));
        assertThat(tree.getSelections()).isSubsetOf(items);
        tree.getFocusedItem().ifPresent(item -> assertThat(item).isIn(items));
        if (!tree.hasFlag(TreeCtrl.TR_MULTIPLE)) {
            assertThat(tree.getSelections()).hasSizeLessThan(2);
        }
    }

    private Change onItem(String name, Consumer<TreeItem> action) {
        return change(name, random -> {
            if (parents.isEmpty()) {
                plant(random);
            } else {
                action.accept(pick(new ArrayList<>(parents.keySet()), random));
            }
        });
    }

    private Stream<TreeItem> subtree(TreeItem item) {
        return Stream.concat(
                Stream.of(item), tree.getItemChildren(item).stream().flatMap(this::subtree));
    }

    private void plant(Random random) {
        parents.put(tree.addRoot("root"), Optional.empty());
        for (int count = 0; count < 8; count++) {
            append(pick(new ArrayList<>(parents.keySet()), random));
        }
        tree.expandAll();
    }

    private void append(TreeItem parent) {
        parents.put(tree.appendItem(parent, "abx".charAt(parents.size() % 3) + " long label"), Optional.of(parent));
    }

    private void delete(TreeItem item) {
        tree.delete(item);
        parents.remove(item);
        forgetChildren(item);
    }

    private void refill(TreeItem item) {
        tree.deleteChildren(item);
        forgetChildren(item);
        append(item);
    }

    private void forgetChildren(TreeItem parent) {
        for (TreeItem item : List.copyOf(parents.keySet())) {
            if (parents.remove(item, Optional.of(parent))) {
                forgetChildren(item);
            }
        }
    }
}
