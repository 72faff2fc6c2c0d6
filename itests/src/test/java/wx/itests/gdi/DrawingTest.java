package wx.itests.gdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.BitmapBundle;
import wx.gdi.Brush;
import wx.gdi.Colour;
import wx.gdi.DC;
import wx.gdi.Font;
import wx.gdi.FontWeight;
import wx.gdi.GraphicsContext;
import wx.gdi.GraphicsMatrix;
import wx.gdi.GraphicsPath;
import wx.gdi.Image;
import wx.gdi.MemoryDC;
import wx.gdi.Pen;
import wx.gdi.PenStyle;
import wx.gdi.Point;
import wx.gdi.Point2D;
import wx.gdi.PostScriptDC;
import wx.gdi.PrintData;
import wx.gdi.Rect;
import wx.gdi.Region;
import wx.gdi.RegionContain;
import wx.gdi.SVGFileDC;
import wx.gdi.Size;
import wx.testing.WxTest;

@WxTest
class DrawingTest {
    private static Image drawn(Consumer<DC> drawing) {
        var bitmap = new Bitmap(40, 40, 24);
        try (var dc = new MemoryDC(bitmap)) {
            dc.setBackground(new Brush(Colour.WHITE));
            dc.clear();
            dc.setPen(new Pen(Colour.BLACK, 1, PenStyle.TRANSPARENT));
            dc.setBrush(new Brush(Colour.RED));
            drawing.accept(dc);
        }
        return bitmap.convertToImage();
    }

    @Test
    void aRegionClipsWhatIsDrawn(Ui ui) {
        ui.run(() -> {
            var ring = new Region(new Rect(0, 0, 30, 30));
            ring.subtract(new Rect(10, 10, 10, 10));

            Image image = drawn(dc -> {
                dc.setDeviceClippingRegion(ring);
                dc.drawRectangle(0, 0, 40, 40);
            });

            assertThat(ring.contains(new Rect(5, 5, 10, 10))).isEqualTo(RegionContain.PARTLY);
            assertThat(ring.getRects()).hasSize(4);
            assertThat(List.of(image.getPixel(5, 5), image.getPixel(15, 15), image.getPixel(35, 35)))
                    .containsExactly(Colour.RED, Colour.WHITE, Colour.WHITE);
        });
    }

    @Test
    void aPathIsFilledThroughATransform(Ui ui) {
        ui.run(() -> {
            Image image = drawn(dc -> {
                try (GraphicsContext context = GraphicsContext.create(dc)) {
                    GraphicsPath path = context.createPath();
                    GraphicsMatrix shift = context.createMatrix();
                    path.addCircle(0, 0, 8);
                    shift.translate(30, 30);
                    path.transform(shift);
                    context.setBrush(context.createLinearGradientBrush(0, 0, 1, 1, Colour.RED, Colour.BLUE));
                    context.fillPath(path);

                    assertThat(path.contains(30, 30)).isTrue();
                    assertThat(shift.transformPoint(new Point2D(0.5, 1))).isEqualTo(new Point2D(30.5, 31));
                    assertThatThrownBy(context::endLayer).hasMessageContaining("no layer");
                }
            });

            assertThat(List.of(image.getPixel(30, 30), image.getPixel(3, 3)))
                    .containsExactly(Colour.BLUE, Colour.WHITE);
        });
    }

    @Test
    void numbersThatCairoCannotTakeAreRefusedByName(Ui ui) {
        ui.run(() -> drawn(dc -> {
            assertThatThrownBy(() -> dc.drawRoundedRectangle(0, 0, 9, 9, 1e300)).hasMessageContaining("radius is");
            assertThatThrownBy(() -> dc.setUserScale(1, Double.NaN)).hasMessageContaining("y is");
            assertThatThrownBy(() -> dc.drawPoint(new Point(Integer.MIN_VALUE, 0)))
                    .hasMessageContaining("point.x is");
        }));
    }

    @Test
    void textIsMeasuredForEachChar(Ui ui) {
        ui.run(() -> drawn(dc -> {
            var font = new Font("Sans Bold 14");
            dc.setFont(font);

            assertThat(dc.getPartialTextExtents("a😀b")).hasSize(4).isSorted();
            assertThat(font.getWeight()).isEqualTo(FontWeight.BOLD);
            assertThat(dc.getFont().scaled(2).getPointSize()).isEqualTo(28);
        }));
    }

    @Test
    void drawingsGoToSvgAndPostScript(Ui ui, @TempDir Path folder) {
        Path svg = folder.resolve("drawing.svg");
        Path postScript = folder.resolve("drawing.ps");
        ui.run(() -> {
            try (var dc = new SVGFileDC(svg, 100, 100, 72, "<Title>")) {
                dc.drawText("a < b", 1, 1);
            }
            var data = new PrintData();
            data.setFilename(postScript);
            try (var dc = new PostScriptDC(data)) {
                dc.startDoc("Drawing");
                dc.startPage();
                dc.setFont(new Font(12));
                dc.drawText("On paper", 1, 1);
                dc.endPage();
                dc.endDoc();
            }
            assertThatThrownBy(() -> new SVGFileDC(folder.resolve("no/such.svg")))
                    .isInstanceOf(UncheckedIOException.class);
        });

        assertThat(svg).content().contains("a &lt; b", "&lt;Title>", "</svg>");
        assertThat(postScript).content().startsWith("%!PS").contains("(On paper)", "showpage");
    }

    @Test
    void aBundleDrawsItsSvgAtAnySize(Ui ui) {
        ui.run(() -> {
            BitmapBundle bundle = BitmapBundle.fromSvg(
                    "<svg viewBox='0 0 2 2' width='2' height='2'><rect width='2' height='2' fill='#00f'/></svg>",
                    new Size(16, 16));

            assertThat(bundle.getBitmap(new Size(64, 64)).convertToImage().getPixel(60, 60))
                    .isEqualTo(Colour.BLUE);
            assertThatThrownBy(() -> BitmapBundle.fromSvg("text", new Size(16, 16)))
                    .hasMessageContaining("svg");
        });
    }

    @Test
    void penAndBrushReachTheBitmap(Ui ui) {
        ui.run(() -> {
            var bitmap = new Bitmap(new Image(20, 20));
            try (var dc = new MemoryDC(bitmap)) {
                dc.setPen(new Pen(Colour.RED, 4));
                dc.setBrush(new Brush(Colour.BLUE));
                dc.drawRectangle(2, 2, 16, 16);
            }

            Image drawn = bitmap.convertToImage();
            assertThat(drawn.getPixel(2, 10)).isEqualTo(Colour.RED);
            assertThat(drawn.getPixel(10, 10)).isEqualTo(Colour.BLUE);
        });
    }
}
