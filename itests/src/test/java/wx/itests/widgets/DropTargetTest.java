package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.DragResult;
import wx.widgets.DropSource;
import wx.widgets.DropTarget;
import wx.widgets.FileDropTarget;
import wx.widgets.TextDropTarget;
import wx.widgets.Window;

@WxTest
class DropTargetTest {
    private static void drag(Ui ui, UiDriver driver, Consumer<DropSource> load, Supplier<DropTarget> taker) {
        var result = new AtomicReference<DragResult>();
        List<Window> ends = Stage.show(ui, frame -> {
            var from = new Window(frame);
            var to = new Window(frame);
            from.setSize(0, 0, 150, 150);
            to.setSize(200, 0, 150, 150);
            to.setDropTarget(taker.get());
            from.onLeftDown(e -> {
                try (var source = new DropSource(from)) {
                    load.accept(source);
                    result.set(source.doDragDrop());
                }
            });
            return List.of(from, to);
        });
        driver.drag(ends.get(0), ends.get(1));
        driver.waitUntil("the drag ends", () -> result.get() != null);
        assertThat(result).hasValue(DragResult.COPY);
    }

    @Test
    void draggedTextReachesADropTarget(Ui ui, UiDriver driver) {
        List<Object> dropped = new CopyOnWriteArrayList<>();

        drag(ui, driver, source -> source.setText("päckchen"), () -> new TextDropTarget() {
            @Override
            public boolean onDropText(int x, int y, String text) {
                return dropped.add(text);
            }
        });

        assertThat(dropped).containsExactly("päckchen");
    }

    @Test
    void draggedFilesReachADropTarget(Ui ui, UiDriver driver, @TempDir Path folder) {
        List<Path> files = List.of(folder.resolve("a b.txt"), folder.resolve("c.txt"));
        List<Path> dropped = new CopyOnWriteArrayList<>();

        drag(ui, driver, source -> source.setFiles(files), () -> new FileDropTarget() {
            @Override
            public boolean onDropFiles(int x, int y, List<Path> paths) {
                return dropped.addAll(paths);
            }
        });

        assertThat(dropped).isEqualTo(files);
    }
}
