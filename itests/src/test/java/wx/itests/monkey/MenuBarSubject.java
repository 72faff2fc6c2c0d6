package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.Frame;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.MenuItem;
import wx.widgets.Window;

/** A frame's menus, which change while they are open. The model is the items of each menu. */
final class MenuBarSubject extends Subject {
    private final List<Menu> menus = new ArrayList<>();
    private final IdentityHashMap<Menu, List<MenuItem>> items = new IdentityHashMap<>();
    private Frame frame;
    private int lastId = 100;

    @Override
    Window make(Window parent, Random random) {
        frame = new Frame(parent, "Menus");
        replaceBar(random);
        frame.createStatusBar();
        frame.show();
        return frame;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("add a menu", this::addMenu),
                change("add an item", random -> addItem(pick(menus, random), random)),
                change("add an item", random -> addItem(pick(menus, random), random)),
                change("destroy an item", random -> {
                    List<MenuItem> some = items.get(pick(menus, random));
                    MenuItem item = pick(some, random);
                    item.destroy();
                    some.remove(item);
                }),
                change("remove a menu", random -> {
                    int index = random.nextInt(menus.size());
                    try (Menu removed = frame.getMenuBar().remove(index)) {
                        menus.remove(removed);
                    }
                }),
                change(
                        "enable an item",
                        random -> pick(items.get(pick(menus, random)), random).enable(random.nextBoolean())),
                change(
                        "enable a menu",
                        random -> frame.getMenuBar().enableTop(random.nextInt(menus.size()), random.nextInt(3) > 0)),
                change("rename a menu", random -> frame.getMenuBar().setMenuLabel(0, "&Other")),
                change("replace the bar", this::replaceBar));
    }

    /** Mostly the bar, and where its menus open. */
    @Override
    Point place(Size size, Random random) {
        return new Point(random.nextInt(150), random.nextBoolean() ? 10 : random.nextInt(120));
    }

    @Override
    void check(boolean exact) {
        MenuBar bar = frame.getMenuBar();
        List<Menu> held =
                IntStream.range(0, bar.getMenuCount()).mapToObj(bar::getMenu).toList();
        if (exact) {
            assertThat(held).isEqualTo(menus);
            held.forEach(menu -> assertThat(menu.getMenuItems()).isEqualTo(items.get(menu)));
        }
        menus.clear();
        for (Menu menu : held) {
            assertThat(menu.getMenuItems()).allMatch(item -> menu.equals(item.getMenu()));
            menus.add(menu);
            items.put(menu, new ArrayList<>(menu.getMenuItems()));
        }
    }

    private void replaceBar(Random random) {
        frame.setMenuBar(new MenuBar());
        menus.clear();
        addMenu(random);
        addMenu(random);
    }

    private void addMenu(Random random) {
        var menu = new Menu();
        items.put(menu, new ArrayList<>());
        IntStream.range(0, 3).forEach(count -> addItem(menu, random));
        menus.add(menu);
        frame.getMenuBar().append(menu, "&Menu");
    }

    private void addItem(Menu menu, Random random) {
        int id = ++lastId;
        items.get(menu)
                .add(
                        switch (random.nextInt(5)) {
                            case 0 -> menu.appendCheckItem(id, "Check\tCtrl+A");
                            case 1 -> menu.appendRadioItem(id, "Radio");
                            case 2 -> menu.appendSeparator();
                            case 3 -> {
                                var inner = new Menu();
                                inner.append(id, "Inner");
                                yield menu.appendSubMenu(inner, "More");
                            }
                            default -> menu.append(id, "&Item\tF2", "Help");
                        });
    }
}
