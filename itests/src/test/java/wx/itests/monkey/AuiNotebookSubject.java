package wx.itests.monkey;

import java.util.List;
import java.util.Random;
import wx.gdi.Direction;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.BookCtrl;
import wx.widgets.Window;
import wx.widgets.aui.AuiNotebook;

final class AuiNotebookSubject extends BookPages {
    @Override
    BookCtrl makeBook(Window parent, Random random) {
        int more = pick(List.of(0, AuiNotebook.AUI_NB_CLOSE_ON_ALL_TABS, AuiNotebook.AUI_NB_WINDOWLIST_BUTTON), random);
        return new AuiNotebook(parent, AuiNotebook.AUI_NB_DEFAULT_STYLE | more);
    }

    @Override
    List<Change> otherChanges() {
        return List.of(change(
                "split",
                random -> ((AuiNotebook) book).split(anyPage(random), pick(List.of(Direction.values()), random))));
    }

    @Override
    Point place(Size size, Random random) {
        Point anywhere = super.place(size, random);
        return random.nextInt(3) == 0 ? anywhere : new Point(anywhere.x(), 14);
    }
}
