package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import wx.widgets.BookCtrl;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.aui.AuiNotebook;

/** For the books. The model is the pages, each of which has its title as its name. */
abstract class BookPages extends Subject {
    BookCtrl book;
    private final List<Window> pages = new ArrayList<>();
    private int made;

    abstract BookCtrl makeBook(Window parent, Random random);

    abstract List<Change> otherChanges();

    @Override
    Window make(Window parent, Random random) {
        book = makeBook(parent, random);
        IntStream.range(0, 4).forEach(page -> insert(random));
        return book;
    }

    @Override
    List<Change> changes() {
        List<Change> changes = new ArrayList<>(otherChanges());
        changes.addAll(List.of(
                change("insert a page", this::insert),
                change("insert a page", this::insert),
                change("remove a page", random -> {
                    Window page = pick(pages, random);
                    book.removePage(book.findPage(page));
                    page.destroy();
                }),
                change("delete a page", random -> book.deletePage(anyPage(random))),
                change("delete the current page", random -> book.deletePage(book.getSelection())),
                change("turn", random -> book.setSelection(anyPage(random))),
                change("turn quietly", random -> book.changeSelection(anyPage(random)))));
        return changes;
    }

    final int anyPage(Random random) {
        return random.nextInt(book.getPageCount());
    }

    private void insert(Random random) {
        int index = random.nextInt(book.getPageCount() + 1);
        add(random, page -> book.insertPage(index, page, page.getName(), random.nextBoolean()));
    }

    final void add(Random random, Consumer<Window> adding) {
        Window page = random.nextBoolean() ? new Panel(book) : new TextCtrl(book);
        page.setName("p" + made++);
        try {
            adding.accept(page);
            pages.add(page);
        } catch (IllegalStateException refused) {
            page.destroy();
            throw refused;
        }
    }

    @Override
    void check(boolean exact) {
        pages.removeIf(Window::isDestroyed);
        List<String> titles = IntStream.range(0, book.getPageCount())
                .mapToObj(book::getPageText)
                .toList();
        // A page that a handler has destroyed stays until the book is idle.
        assertThat(titles.size()).isGreaterThanOrEqualTo(pages.size());
        for (Window page : pages) {
            assertThat(titles.indexOf(page.getName()))
                    .isEqualTo(book.findPage(page))
                    .isNotNegative();
        }
        int selection = book.getSelection();
        assertThat(selection).isBetween(titles.isEmpty() ? -1 : 0, titles.size() - 1);
        for (Window page : pages) {
            boolean isCurrent = book.findPage(page) == selection;
            // A split notebook shows several.
            if (isCurrent || !(book instanceof AuiNotebook)) {
                assertThat(page.isShown())
                        .as("%s of %s, at %d, is shown", page.getName(), titles, selection)
                        .isEqualTo(isCurrent);
            }
        }
    }
}
