package wx.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wx.gdi.Orientation;
import wx.widgets.BoxSizer;
import wx.widgets.Notebook;
import wx.widgets.Panel;
import wx.widgets.Sizer;
import wx.widgets.StaticText;
import wx.widgets.Window;
import wx.workbench.View;

/** A tab for each view. A plug-in's new tab comes to the front, unless the user has chosen another. */
final class Tabs {
    private record Tab(Contribution<View> view, String title, Panel page) {}

    private final Notebook book;
    private final Menus menus;
    private final List<Tab> tabs = new ArrayList<>();
    /**
     * Made before the frame is shown. Selecting a page in a shown frame takes the focus from other programs, and wx
     * selects the first one as it is added.
     */
    private final Panel bundlesPage;
    /** By title, so that it outlasts an update of the plug-in. */
    private @Nullable String chosen;

    private boolean rearranging;

    Tabs(Notebook book, Menus menus) {
        this.book = book;
        this.menus = menus;
        bundlesPage = new Panel(book);
        book.addPage(bundlesPage, BundlesView.TITLE);
        book.onPageChanged(event -> {
            if (!rearranging && book.equals(event.getEventObject())) {
                tabs.stream()
                        .filter(tab -> tab.page().equals(book.getCurrentPage()))
                        .forEach(tab -> chosen = tab.title());
            }
            event.skip();
        });
    }

    void add(Contribution<View> view) {
        Optional<String> title = view.ask(service -> Menus.required(service.title(), "title"));
        if (title.isEmpty()) {
            return;
        }
        boolean hasPage = view.service() instanceof BundlesView && !bundlesPage.isDestroyed();
        var tab = new Tab(view, title.get(), hasPage ? bundlesPage : new Panel(book));
        tabs.add(tab);
        String label = tab.title().replace("&", "&&").replace('\t', ' ');
        boolean builtIn = view.service() instanceof BundlesView || view.service() instanceof ResourcesView;
        boolean toFront = chosen == null
                ? !builtIn || view.service() instanceof BundlesView
                : tab.title().equals(chosen);
        int position = view.service() instanceof BundlesView ? 0 : book.getPageCount();
        if (!hasPage) {
            rearrange(() -> book.insertPage(position, tab.page(), label, toFront));
        }
        menus.add(tab, "&View", label, () -> choose(view.service()));
        fill(tab);
    }

    private static void fill(Tab tab) {
        Panel page = tab.page();
        Optional<Window> content = tab.view().ask(view -> {
            Window made = view.create(page);
            if (!page.equals(made) && (!page.equals(made.getParent()) || made.isTopLevel())) {
                throw new IllegalStateException("create() must return a child of the parent that it is given");
            }
            return made;
        });
        if (page.isDestroyed()) {
            return;
        }
        if (content.isEmpty()) {
            page.destroyChildren();
            var sizer = new BoxSizer(Orientation.VERTICAL);
            sizer.add(new StaticText(page, "This view failed. The log tells why."), 0, Sizer.ALL, 16);
            page.setSizer(sizer);
        } else if (page.getSizer() == null && !page.equals(content.get())) {
            var sizer = new BoxSizer(Orientation.VERTICAL);
            sizer.add(content.get(), 1, Sizer.EXPAND);
            page.setSizer(sizer);
        }
        page.layout();
    }

    void remove(View view) {
        find(view).ifPresent(tab -> {
            tabs.remove(tab);
            menus.remove(tab);
            if (!tab.page().isDestroyed()) {
                rearrange(tab.page()::destroy);
            }
        });
    }

    boolean has(View view) {
        return find(view).isPresent();
    }

    void choose(View view) {
        find(view).filter(tab -> !tab.page().isDestroyed()).ifPresent(tab -> {
            chosen = tab.title();
            book.setSelection(book.findPage(tab.page()));
        });
    }

    boolean mayClose() {
        return List.copyOf(tabs).stream()
                .allMatch(tab -> tab.view().ask(View::mayClose).orElse(true));
    }

    @SuppressWarnings("ReferenceEquality") // two equal views are still two services
    private Optional<Tab> find(View view) {
        return tabs.stream().filter(tab -> tab.view().service() == view).findFirst();
    }

    private void rearrange(Runnable change) {
        rearranging = true;
        try {
            change.run();
        } finally {
            rearranging = false;
        }
    }
}
