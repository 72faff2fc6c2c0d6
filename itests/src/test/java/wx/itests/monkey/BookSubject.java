package wx.itests.monkey;

import java.util.List;
import java.util.Random;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.BookCtrl;
import wx.widgets.Choicebook;
import wx.widgets.Listbook;
import wx.widgets.Notebook;
import wx.widgets.Simplebook;
import wx.widgets.Treebook;
import wx.widgets.Window;

final class BookSubject extends BookPages {
    @Override
    BookCtrl makeBook(Window parent, Random random) {
        return switch (random.nextInt(7)) {
            case 0 -> new Simplebook(parent);
            case 1 -> new Choicebook(parent);
            case 2 -> new Listbook(parent);
            case 3, 4 -> new Treebook(parent);
            default -> new Notebook(parent);
        };
    }

    @Override
    List<Change> otherChanges() {
        if (!(book instanceof Treebook tree)) {
            return List.of();
        }
        return List.of(
                change("insert a sub-page", random -> {
                    int parent = anyPage(random);
                    add(random, page -> tree.insertSubPage(parent, page, page.getName(), random.nextBoolean()));
                }),
                change("expand or collapse", random -> tree.expandNode(anyPage(random), random.nextBoolean())));
    }

    @Override
    Point place(Size size, Random random) {
        Point anywhere = super.place(size, random);
        Point onTabs = book instanceof Notebook || book instanceof Choicebook
                ? new Point(anywhere.x(), 15)
                : new Point(random.nextInt(50), anywhere.y() / 2);
        return random.nextInt(4) == 0 ? anywhere : onTabs;
    }
}
