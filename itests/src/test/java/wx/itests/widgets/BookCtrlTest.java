package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.EventType;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BookCtrl;
import wx.widgets.BookCtrlEvent;
import wx.widgets.Button;
import wx.widgets.Choicebook;
import wx.widgets.Listbook;
import wx.widgets.Notebook;
import wx.widgets.Panel;
import wx.widgets.Simplebook;
import wx.widgets.Treebook;
import wx.widgets.Window;
import wx.widgets.aui.AuiNotebook;

@WxTest
class BookCtrlTest {
    private record Kind(
            Class<? extends BookCtrl> type,
            Function<Window, BookCtrl> maker,
            EventType<? extends BookCtrlEvent> changing,
            EventType<? extends BookCtrlEvent> changed) {}

    private static List<Kind> kinds() {
        return List.of(
                new Kind(
                        Notebook.class,
                        Notebook::new,
                        Notebook.EVT_NOTEBOOK_PAGE_CHANGING,
                        Notebook.EVT_NOTEBOOK_PAGE_CHANGED),
                new Kind(
                        Listbook.class,
                        Listbook::new,
                        Listbook.EVT_LISTBOOK_PAGE_CHANGING,
                        Listbook.EVT_LISTBOOK_PAGE_CHANGED),
                new Kind(
                        Choicebook.class,
                        Choicebook::new,
                        Choicebook.EVT_CHOICEBOOK_PAGE_CHANGING,
                        Choicebook.EVT_CHOICEBOOK_PAGE_CHANGED),
                new Kind(
                        Treebook.class,
                        Treebook::new,
                        Treebook.EVT_TREEBOOK_PAGE_CHANGING,
                        Treebook.EVT_TREEBOOK_PAGE_CHANGED),
                new Kind(
                        Simplebook.class,
                        Simplebook::new,
                        Simplebook.EVT_BOOKCTRL_PAGE_CHANGING,
                        Simplebook.EVT_BOOKCTRL_PAGE_CHANGED),
                new Kind(
                        AuiNotebook.class,
                        AuiNotebook::new,
                        AuiNotebook.EVT_AUINOTEBOOK_PAGE_CHANGING,
                        AuiNotebook.EVT_AUINOTEBOOK_PAGE_CHANGED));
    }

    /** Each kind of book, from Java and from a resource, with the pages A, B and C. */
    private static void forEachBook(Scope scope, BiConsumer<Kind, BookCtrl> test) {
        for (Kind kind : kinds()) {
            for (BookCtrl book : List.of(Stage.show(scope.ui(), kind.maker()::apply), fromXrc(scope, kind))) {
                scope.ui().run(() -> {
                    List.of("A", "B", "C").forEach(title -> book.addPage(new Panel(book), title));
                    test.accept(kind, book);
                    book.getParent().destroy();
                });
            }
        }
    }

    private static BookCtrl fromXrc(Scope scope, Kind kind) {
        var table = Xrc.tableOf(
                scope,
                "<object class='wx%s' name='book'/>".formatted(kind.type().getSimpleName()));
        return Stage.show(scope.ui(), frame ->
                (BookCtrl) table.loadObject(frame, table.resources().get(0)).value());
    }

    private static List<String> titles(BookCtrl book) {
        return IntStream.range(0, book.getPageCount())
                .mapToObj(book::getPageText)
                .toList();
    }

    private static String currentTitle(BookCtrl book) {
        return book.getPageText(book.findPage(book.getCurrentPage()));
    }

    @Test
    void aHandlerOfTheChangedPageAddsOneAndTurnsToIt(Scope scope) {
        forEachBook(scope, (kind, book) -> {
            book.bind(kind.changed(), event -> {
                if (currentTitle(book).equals("C")) {
                    book.insertPage(2, new Panel(book), "New", true);
                }
            });

            book.setSelection(2);

            assertThat(titles(book)).as("%s", book).containsExactly("A", "B", "New", "C");
            assertThat(currentTitle(book)).as("%s", book).isEqualTo("New");
        });
    }

    @Test
    void aHandlerLearnsOfTheNextPageWhenTheRemovalIsComplete(Scope scope) {
        forEachBook(scope, (kind, book) -> {
            List<String> seen = new ArrayList<>();
            book.bind(kind.changed(), event -> {
                seen.add(titles(book) + book.getPageText(event.getSelection()));
                book.addPage(new Panel(book), "New");
            });

            book.removePage(0);

            assertThat(seen).as("%s", book).containsExactly("[B, C]B");
            assertThat(titles(book)).containsExactly("B", "C", "New");
        });
    }

    @Test
    void aVetoKeepsThePageUnlessThatIsGone(Scope scope) {
        forEachBook(scope, (kind, book) -> {
            book.bind(kind.changing(), event -> {
                assertThatThrownBy(() -> book.changeSelection(2)).isInstanceOf(ReentrantChangeException.class);
                event.veto();
            });

            book.setSelection(1);
            assertThat(book.getSelection()).as("%s", book).isZero();
            book.deletePage(0);
            assertThat(book.getSelection()).as("%s", book).isZero();
            assertThat(book.getPage(0).isShown()).isTrue();
        });
    }

    @Test
    void theSelectionFollowsItsPage(Scope scope) {
        forEachBook(scope, (kind, book) -> {
            book.insertPage(0, new Panel(book), "First");

            assertThat(currentTitle(book)).as("%s", book).isEqualTo("A");
        });
    }

    @Test
    void aHeadingShowsTheFirstPageUnderIt(Ui ui) {
        ui.run(() -> {
            var book = new Treebook(Stage.panel());
            var bass = new Panel(book);
            var cello = new Panel(book);
            book.addPage(null, "Strings");
            book.addSubPage(bass, "Bass");
            book.addSubPage(cello, "Cello");
            assertThat(book.getPage(0)).isNull();
            assertThat(book.getPageParent(2)).isZero();
            assertThat(List.of(bass.isShown(), cello.isShown())).containsExactly(true, false);

            book.deletePage(1);
            assertThat(cello.isShown()).isTrue();
            book.deletePage(0);
            assertThat(book.getPageCount()).isZero();
            assertThat(cello.isDestroyed()).isTrue();
            assertThatThrownBy(() -> new Notebook(Stage.panel()).addPage(null, "None"))
                    .hasMessageContaining("Treebook");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aButtonDeletesThePageAboveItsOwn(Ui ui, UiDriver driver) {
        Treebook book = Stage.show(ui, Treebook::new);
        Button button = ui.call(() -> {
            book.addPage(new Panel(book), "Account");
            var page = new Panel(book);
            book.addSubPage(page, "Details", true);
            var remove = new Button(page, "Remove the account");
            remove.onClick(event -> {
                book.deletePage(0);
                event.skip();
            });
            return remove;
        });

        driver.click(button);

        driver.waitUntil("both pages are gone", () -> button.isDestroyed() && book.getPageCount() == 0);
    }

    @Test
    void everyBookTurnsItsPagesAndLosesOneThatIsDestroyed(Ui ui) {
        List<Function<Window, BookCtrl>> kinds = List.of(
                Notebook::new, Listbook::new, Choicebook::new, Treebook::new, Simplebook::new, AuiNotebook::new);
        kinds.forEach(kind -> ui.run(() -> {
            BookCtrl book = kind.apply(Stage.panel());
            List<Panel> pages = List.of(new Panel(book), new Panel(book), new Panel(book));
            pages.forEach(page -> book.addPage(page, "Page " + pages.indexOf(page)));

            book.setSelection(2);
            pages.get(0).destroy();

            assertThat(book.getCurrentPage()).as("%s", book).isSameAs(pages.get(2));
            assertThat(book.getPageText(0)).isEqualTo("Page 1");
            book.deleteAllPages();
            assertThat(pages).allMatch(Panel::isDestroyed);
        }));
    }

    @Test
    void aPageThatItsBooksHandlerDestroysIsRemovedAfterwards(Ui ui, UiDriver driver) {
        Notebook book = Stage.show(ui, Notebook::new);
        ui.run(() -> {
            List.of("First", "Second").forEach(title -> book.addPage(new Panel(book), title));
            Window first = book.getPage(0);
            book.onPageChanged(e -> {
                if (!first.isDestroyed()) {
                    first.destroy();
                    assertThatThrownBy(() -> book.removePage(0)).hasMessageContaining("post a task");
                }
            });

            book.setSelection(1);
        });

        driver.waitUntil("one page is left", () -> book.getPageCount() == 1);
        assertThat(ui.call(() -> book.getPageText(0))).isEqualTo("Second");
    }

    @Test
    void aHandlerCanRefuseToLeaveAPage(Ui ui) {
        ui.run(() -> {
            var book = new Treebook(Stage.panel());
            book.addPage(new Panel(book), "Top", true);
            book.addSubPage(new Panel(book), "Below");
            book.onPageChanging(e -> e.veto());

            book.setSelection(1);

            assertThat(book.getSelection()).isZero();
            assertThat(book.getPageParent(1)).isZero();
        });
    }
}
