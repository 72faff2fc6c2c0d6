package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import wx.gdi.Bitmap;
import wx.widgets.ItemKind;
import wx.widgets.Menu;
import wx.widgets.TextCtrl;
import wx.widgets.Tool;
import wx.widgets.ToolBar;
import wx.widgets.Window;

/** The model is the list of tools. */
final class ToolBarSubject extends Subject {
    private final List<Tool> tools = new ArrayList<>();
    private ToolBar bar;
    private int lastId = 100;

    @Override
    Window make(Window parent, Random random) {
        bar = new ToolBar(parent, random.nextBoolean() ? ToolBar.TB_HORIZONTAL : ToolBar.TB_VERTICAL);
        IntStream.range(0, 4).forEach(count -> addTool(random));
        bar.realize();
        return bar;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("add a tool", this::addTool),
                change("add a tool", this::addTool),
                change("add a control", random -> tools.add(bar.addControl(new TextCtrl(bar)))),
                change("add a separator", random -> tools.add(bar.addSeparator())),
                change("delete a tool", random -> {
                    Tool tool = pick(tools, random);
                    bar.deleteTool(tool.getId());
                }),
                change("delete by place", random -> bar.deleteToolByPos(random.nextInt(4))),
                change("clear", random -> {
                    if (random.nextInt(3) == 0) {
                        bar.clearTools();
                    }
                }),
                change("enable", random -> bar.enableTool(pick(tools, random).getId(), random.nextBoolean())),
                change("toggle", random -> bar.toggleTool(pick(tools, random).getId(), random.nextBoolean())),
                change(
                        "give a menu",
                        random -> bar.setDropdownMenu(pick(tools, random).getId(), menu())),
                change("realize", random -> bar.realize()));
    }

    @Override
    void check(boolean exact) {
        tools.removeIf(Tool::isDestroyed);
        List<Tool> held = IntStream.range(0, bar.getToolsCount())
                .mapToObj(bar::getToolByPos)
                .toList();
        assertThat(held).containsExactlyInAnyOrderElementsOf(tools);
        if (exact) {
            assertThat(held).isEqualTo(tools);
        }
        tools.clear();
        tools.addAll(held);
        assertThat(held)
                .filteredOn(Tool::isControl)
                .noneMatch(tool -> tool.getControl().isDestroyed());
    }

    private void addTool(Random random) {
        ItemKind kind = pick(List.of(ItemKind.NORMAL, ItemKind.CHECK, ItemKind.RADIO, ItemKind.DROPDOWN), random);
        int id = ++lastId;
        tools.add(bar.addTool(id, "Tool", new Bitmap(16, 16), "Help", kind));
        if (kind == ItemKind.DROPDOWN) {
            bar.setDropdownMenu(id, menu());
        }
    }

    private static Menu menu() {
        var menu = new Menu();
        menu.append(1, "Item");
        return menu;
    }
}
