package wx.itests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import wx.core.Ui;
import wx.gdi.BitmapType;
import wx.gdi.Image;

/** The images that a page or a resource may name. */
final class Images {
    static final List<String> NAMES = List.of("dot.png", "wide.png", "dot.gif", "cut.gif", "dot.svg");

    private static final String GIF = "47494638396101000100800000000000ffffff2c000000000100010000";

    private Images() {}

    static void putInto(Path folder, Ui ui) throws IOException {
        if (Files.exists(folder.resolve("dot.svg"))) {
            return;
        }
        ui.run(() -> {
            new Image(16, 16).saveFile(folder.resolve("dot.png"), BitmapType.PNG);
            new Image(40_000, 1).saveFile(folder.resolve("wide.png"), BitmapType.PNG);
        });
        Files.write(folder.resolve("dot.gif"), HexFormat.of().parseHex(GIF + "02024401003b"));
        Files.write(folder.resolve("cut.gif"), HexFormat.of().parseHex(GIF + "1f024401003b"));
        Files.writeString(folder.resolve("dot.svg"), "<svg width='4' height='4'><rect width='2' height='2'/></svg>");
    }
}
