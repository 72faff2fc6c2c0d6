package wx.itests.gdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.BitmapType;
import wx.gdi.Colour;
import wx.gdi.Icon;
import wx.gdi.Image;
import wx.gdi.ImageList;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.gdi.Size;
import wx.itests.support.InChildJvm;
import wx.testing.WxTest;

@WxTest
class ImageTest {
    @Test
    void anXpmThatEndsEarlyOrClaimsMoreThanItHasIsRefused(Ui ui) {
        for (String rest : List.of(
                "\"1 1 1 1\", /* open",
                "\"1 1 1 1",
                "\"1 1 1 1\", \"a c r" + " ".repeat(3_000_000) + "ed\", \"a\"",
                "\"20000 20000 1 0\", \"  c red\"" + ",\n\"\"".repeat(20_000),
                "\"9 1 1 1\", \"a c red\", \"a\"")) {
            byte[] content = ("/* XPM */ {" + rest).getBytes(StandardCharsets.US_ASCII);
            ui.run(() -> assertThatThrownBy(() -> new Image(content))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("XPM: "));
        }
    }

    @Test
    void anXpmKeepsItsPixelsAndMaskWhateverItsWidth(Ui ui) {
        for (int width : new int[] {3, 16, 17, 3_000_000}) {
            String row = "a".repeat(width - 2);
            byte[] content =
                    "/* XPM */ {\"%d 2 3 1\", /**//**/ \"a c red\", \"b c blue\", \"\\ c None\", \"%sb\\\", \"\\%2$sb\"}"
                            .formatted(width, row)
                            .getBytes(StandardCharsets.US_ASCII);
            ui.run(() -> {
                var image = new Image(content);

                assertThat(image.getSize()).isEqualTo(new Size(width, 2));
                assertThat(List.of(image.getRed(0, 0), image.getBlue(width - 2, 0), image.getBlue(width - 1, 1)))
                        .containsOnly(255);
                assertThat(List.of(
                                image.isTransparent(width - 1, 0),
                                image.isTransparent(0, 1),
                                image.isTransparent(1, 1)))
                        .containsExactly(true, true, false);
            });
        }
    }

    @Test
    void anImageMayBeWiderThanABitmap(Ui ui) {
        ui.run(() -> {
            var strip = new Image(70_000, 2);
            strip.setRGB(new Rect(0, 0, 0, 0), 9, 8, 7);

            assertThat(strip.scale(80_000, 1).getPixel(79_999, 0)).isEqualTo(new Colour(9, 8, 7));
            assertThat(strip.blurHorizontal(5).getRed(0, 0)).isEqualTo(9);
            assertThatThrownBy(() -> new Bitmap(strip)).hasMessageContaining("32767");
            assertThatThrownBy(() -> strip.rotate(1, new Point(0, 0))).hasMessageContaining("too large");
            assertThatThrownBy(() -> new Image(70_000, 70_000)).isInstanceOf(IllegalArgumentException.class);
        });
    }

    @Test
    void eachFormatThatWxWritesHasAType(Ui ui) {
        ui.run(() -> {
            for (BitmapType type : List.of(BitmapType.TGA, BitmapType.PCX, BitmapType.PNM, BitmapType.CUR)) {
                assertThat(new Image(new Image(8, 8).encode(type)).getType()).isEqualTo(type);
            }
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aGifThatIsCutShortOrNamesTooManyBitsIsRefused(Ui ui) {
        ui.run(() -> {
            byte[] start = {'G', 'I', 'F', '8', '9', 'a', 1, 0, 1, 0, 0, 0, 0, ',', 0, 0, 0, 0, 1, 0, 1, 0, 0};
            byte[] greedy = Arrays.copyOf(start, start.length + 40);
            Arrays.fill(greedy, start.length, greedy.length, (byte) 30);

            for (byte[] content : List.of(start, greedy)) {
                assertThatThrownBy(() -> new Image(content)).hasMessageContaining("damaged GIF");
            }
            byte[] whole = {
                'G', 'I', 'F', '8', '9', 'a', 1, 0, 1, 0, -128, 0, 0, 7, 8, 9, 0, 0, 0, ',', 0, 0, 0, 0, 1, 0, 1, 0, 0,
                2, 2, 0x44, 1, 0, ';'
            };
            assertThat(new Image(whole).getPixel(0, 0)).isEqualTo(new Colour(7, 8, 9));
        });
    }

    @Test
    void aSaveThatFailsIsReportedAndSparesTheOldFile(Ui ui, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("picture"), "old");
        ui.run(() -> {
            var image = new Image(2, 2);

            assertThatThrownBy(() -> image.saveFile(file, BitmapType.ANY)).isInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(() -> image.saveFile(Path.of("/dev/full"), BitmapType.PNG))
                    .isInstanceOf(UncheckedIOException.class);
        });
        assertThat(file).hasContent("old");
    }

    @Test
    void anImageListCutsAStripIntoPictures(Ui ui) {
        ui.run(() -> {
            var list = new ImageList(16, 16);

            assertThat(list.add(new Bitmap(48, 16))).isEqualTo(2);
            assertThat(list.add(new Bitmap(8, 8))).isEqualTo(-1);
            assertThat(list.replace(0, new Bitmap(8, 8))).isTrue();
            assertThat(list.getBitmap(0).getSize()).isEqualTo(new Size(16, 16));
        });
    }

    @Test
    void pixelsSurviveAFile(Ui ui, @TempDir Path folder) {
        ui.run(() -> {
            var image = new Image(2, 1);
            image.setData(new byte[] {1, 2, 3, 4, 5, 6});
            image.setAlpha(new byte[] {7, 8});
            Path file = folder.resolve("two.png");
            image.saveFile(file, BitmapType.PNG);

            assertThat(new Image(file).mirror().getPixel(0, 0)).isEqualTo(new Colour(4, 5, 6, 8));
            assertThat(new Icon(file).toBitmap().getSize()).isEqualTo(new Size(2, 1));
        });
    }

    @Test
    void badImageInputIsRefusedWithItsCause(Ui ui, @TempDir Path folder) {
        ui.run(() -> {
            var image = new Image(2, 2);
            assertThatThrownBy(() -> image.setData(new byte[3])).hasMessageContaining("rgb");
            assertThatThrownBy(() -> image.getPixel(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> image.scale(-1, 1)).hasMessageContaining("width");
            assertThatThrownBy(() -> image.getSubImage(new Rect(1, 0, Integer.MAX_VALUE, 1)))
                    .hasMessageContaining("rect");
            assertThatThrownBy(() -> new Bitmap(folder.resolve("missing.png")))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("missing.png");
        });
    }

    @Test
    void anImageIsEncodedInMemory(Ui ui) {
        ui.run(() -> {
            var image = new Image(3, 2);
            image.setRGB(2, 1, 1, 2, 3);

            assertThat(new Image(image.encode(BitmapType.PNG)).getData()).isEqualTo(image.getData());
            assertThatThrownBy(() -> new Image(new byte[] {1, 2, 3})).isInstanceOf(UncheckedIOException.class);
        });
    }
}
