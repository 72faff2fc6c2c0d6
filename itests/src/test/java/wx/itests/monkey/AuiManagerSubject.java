package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import wx.core.EvtHandler;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.gdi.Size;
import wx.widgets.Panel;
import wx.widgets.Window;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiPaneInfo;

/** The model is the windows of the panes. */
final class AuiManagerSubject extends Subject {
    private final List<Window> panes = new ArrayList<>();
    private Panel site;
    private AuiManager manager;
    private String perspective = "";
    private int made;

    @Override
    Window make(Window parent, Random random) {
        site = new Panel(parent);
        site.setSize(320, 240);
        int flags = pick(List.of(0, AuiManager.AUI_MGR_LIVE_RESIZE, AuiManager.AUI_MGR_ALLOW_FLOATING), random);
        manager = new AuiManager(
                site, flags | AuiManager.AUI_MGR_ALLOW_ACTIVE_PANE | AuiManager.AUI_MGR_TRANSPARENT_HINT);
        manager.addPane(new Panel(site), new AuiPaneInfo().name("centre").centrePane());
        panes.addAll(manager.getPaneWindows());
        IntStream.range(0, 3).forEach(pane -> add(random));
        perspective = manager.savePerspective();
        return site;
    }

    private void add(Random random) {
        var info = new AuiPaneInfo().name("p" + made++).maximizeButton().bestSize(new Size(70, 50));
        var pane = new Panel(site);
        manager.addPane(pane, random.nextBoolean() ? info.left() : info.top());
        panes.add(pane);
        manager.update();
    }

    @Override
    List<EvtHandler> otherSources() {
        List<EvtHandler> sources = new ArrayList<>(panes);
        sources.add(manager);
        return sources;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("add a pane", this::add),
                change("update", random -> manager.update()),
                change("detach a pane", random -> {
                    Window pane = pick(panes, random);
                    manager.detachPane(pane);
                    pane.destroy();
                }),
                change("destroy a pane", random -> pick(panes, random).destroy()),
                change("show or hide", random -> {
                    manager.showPane(pick(panes, random), random.nextBoolean());
                    manager.update();
                }),
                change("load the first arrangement", random -> manager.loadPerspective(perspective)));
    }

    /** Sashes, captions and buttons lie around the panes. */
    @Override
    Point place(Size size, Random random) {
        List<Window> docked = site.getChildren().stream()
                .filter(child -> child.isShown() && !child.isTopLevel())
                .toList();
        if (docked.isEmpty()) {
            return super.place(size, random);
        }
        Rect pane = pick(docked, random).getRect();
        int right = pane.x() + pane.width();
        return pick(
                List.of(
                        new Point(right + 3, pane.y() + 5),
                        new Point(pane.x() + 5, pane.y() + pane.height() + 3),
                        new Point(pane.x() + 5, Math.max(0, pane.y() - 8)),
                        new Point(Math.max(0, right - 9 - 15 * random.nextInt(2)), Math.max(0, pane.y() - 8))),
                random);
    }

    @Override
    void check(boolean exact) {
        panes.removeIf(Window::isDestroyed);
        assertThat(manager.getPaneWindows()).containsExactlyInAnyOrderElementsOf(panes);
    }
}
