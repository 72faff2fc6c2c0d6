package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.Panel;
import wx.widgets.SplitterWindow;
import wx.widgets.Window;

/** The model is the list of the panes that are shown. */
final class SplitterSubject extends Subject {
    private SplitterWindow splitter;
    private List<Window> panes = new ArrayList<>();

    @Override
    Window make(Window parent, Random random) {
        splitter = new SplitterWindow(
                parent, random.nextBoolean() ? SplitterWindow.SP_LIVE_UPDATE : SplitterWindow.SP_PERMIT_UNSPLIT);
        split(random);
        return splitter;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("split", this::split),
                change("split", this::split),
                change("unsplit", random -> {
                    Window pane = pick(panes, random);
                    if (splitter.unsplit(pane)) {
                        panes.remove(pane);
                    }
                }),
                change("replace a pane", random -> {
                    int index = random.nextInt(panes.size());
                    var pane = new Panel(splitter);
                    Window old = panes.get(index);
                    if (splitter.replaceWindow(old, pane)) {
                        panes.replaceAll(each -> each.equals(old) ? pane : each);
                        old.destroy();
                    }
                }),
                change("destroy a pane", random -> {
                    Window pane = pick(panes, random);
                    pane.destroy();
                    panes.remove(pane);
                }),
                change("move the sash", random -> splitter.setSashPosition(random.nextInt(300))),
                change("set the least size", random -> splitter.setMinimumPaneSize(random.nextInt(2) * 20)));
    }

    @Override
    Point place(Size size, Random random) {
        int sash = splitter.getSashPosition() + 1;
        return random.nextBoolean() ? new Point(sash, sash) : super.place(size, random);
    }

    @Override
    void check(boolean exact) {
        List<Window> shown = Arrays.asList(splitter.getWindow1(), splitter.getWindow2()).stream()
                .filter(Objects::nonNull)
                .toList();
        assertThat(shown).noneMatch(Window::isDestroyed).doesNotHaveDuplicates();
        assertThat(splitter.isSplit()).isEqualTo(shown.size() == 2);
        if (exact) {
            assertThat(shown).isEqualTo(panes);
        }
        panes = new ArrayList<>(shown);
    }

    private void split(Random random) {
        if (splitter.isSplit()) {
            return;
        }
        Window first = panes.isEmpty() ? new Panel(splitter) : panes.get(0);
        Window second = new Panel(splitter);
        if (random.nextBoolean()
                ? splitter.splitVertically(first, second, 80)
                : splitter.splitHorizontally(first, second, 80)) {
            panes = new ArrayList<>(List.of(first, second));
        }
    }
}
