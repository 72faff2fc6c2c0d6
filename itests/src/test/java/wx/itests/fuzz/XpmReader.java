package wx.itests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import wx.core.ext.Scope;
import wx.gdi.Image;

/** XPM as the content of an image. */
final class XpmReader extends Reader {
    @Override
    List<byte[]> seeds() {
        return inUtf8("""
                /* XPM */
                static const char *flag[] = {
                /* width, height, colours, characters a pixel */
                "4 3 3 1",
                "  c None",
                ". c #FF0000",
                "x s ink m black c dark slate grey",
                " ..x",
                "x..x",
                "x.. "};
                """, """
                /* XPM */
                static char *cursor[] = {"2 2 2 2 1 1",
                "aa g white c #00000000FFFF", "bb\tg4 gray50",
                "aabb", "bbaa"
                };
                """);
    }

    @Override
    List<String> tokens() {
        return List.of("\"", "\",\n\"", "/*", "*/", "\\", " c ", " m ", " s ", "None", "#", "#123", "grey", "\0", " ");
    }

    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(UncheckedIOException.class);
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) {
        scope.ui().run(() -> {
            var image = new Image(input);
            assertThat(image.getData()).hasSize(3 * image.getWidth() * image.getHeight());
        });
    }
}
