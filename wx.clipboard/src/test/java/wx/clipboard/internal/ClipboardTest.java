package wx.clipboard.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wx.clipboard.Clipboard;
import wx.clipboard.ClipboardFormat;
import wx.clipboard.OpenClipboard;
import wx.clipboard.Selection;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Bitmap;
import wx.gdi.Colour;
import wx.gdi.Image;
import wx.testing.VirtualDisplay;
import wx.testing.WxTest;

/** Both directions, against xclip as another program. */
@WxTest
@Timeout(60)
class ClipboardTest {
    private static final String TEXT = "Zoë 100% \uD83D\uDE00\nsecond line";

    private final List<Process> owners = new ArrayList<>();
    private Clipboard clipboard;
    private Ui ui;

    @BeforeEach
    void connect(Scope scope) {
        clipboard = new ScopedClipboard(scope);
        ui = scope.ui();
    }

    @AfterEach
    void endOwners() throws InterruptedException {
        for (Process owner : owners) {
            owner.destroyForcibly().waitFor();
        }
    }

    @Test
    void text() throws Exception {
        clipboard.setText(TEXT);
        assertThat(new String(paste("clipboard", "UTF8_STRING"), UTF_8)).isEqualTo(TEXT);
        assertThat(clipboard.getText()).contains(TEXT);
        copy("clipboard", "UTF8_STRING", (TEXT + "!").getBytes(UTF_8));
        assertThat(clipboard.getText()).contains(TEXT + "!");
        clipboard.setText("");
        assertThat(clipboard.getText()).contains("");
    }

    @Test
    void textIsServedInTheEncodingOfEachFormat() throws Exception {
        clipboard.setText("Zoë pays 5 €");
        assertThat(paste("clipboard", "text/plain;charset=utf-8"))
                .asString(UTF_8)
                .isEqualTo("Zoë pays 5 €");
        assertThat(paste("clipboard", "STRING")).asString(ISO_8859_1).isEqualTo("Zoë pays 5 ?");
        assertThat(clipboard.getText()).contains("Zoë pays 5 €");
    }

    // Unlike xclip, this owner answers only for the format that it offers.
    @ParameterizedTest
    @CsvSource({
        "text/plain, UTF-8",
        "text/plain, ISO-8859-1",
        "text/plain;charset=utf-8, UTF-8",
        "text/plain; charset=\"IBM850\", IBM850",
        "text/plain;charset=UTF-16, UTF-16",
        "text/plain;charset=utf-16, UTF-16LE",
        "text/plain;charset=unheard-of, UTF-8",
        "STRING, ISO-8859-1"
    })
    void textIsReadFromAnyOneFormat(String format, String charset) throws Exception {
        try (OpenClipboard open = clipboard.open(Selection.CLIPBOARD)) {
            String text = format.startsWith("text/") ? "Zoë\r\nAnn" : "Zoë\nAnn";
            open.setData(Map.of(new ClipboardFormat(format), text.getBytes(charset)));
            assertThat(open.getText()).contains("Zoë\nAnn");
        }
    }

    @Test
    void unicodeIsPreferredToLatin1() {
        try (OpenClipboard open = clipboard.open(Selection.CLIPBOARD)) {
            open.setData(Map.of(
                    new ClipboardFormat("STRING"), "5 ?".getBytes(ISO_8859_1),
                    new ClipboardFormat("text/plain;charset=UTF-8"), "5 €".getBytes(UTF_8)));
            assertThat(open.getText()).contains("5 €");
        }
    }

    @Test
    void thePrimarySelectionIsSeparate() throws Exception {
        clipboard.setText("copied");
        try (OpenClipboard primary = clipboard.open(Selection.PRIMARY)) {
            primary.setText("selected");
            assertThat(paste("primary", "UTF8_STRING")).asString(UTF_8).isEqualTo("selected");
            copy("primary", "UTF8_STRING", "theirs".getBytes(UTF_8));
            assertThat(primary.getText()).contains("theirs");
        }
        assertThat(paste("clipboard", "UTF8_STRING")).asString(UTF_8).isEqualTo("copied");
    }

    @Test
    void bitmaps() throws Exception {
        try (OpenClipboard open = clipboard.open(Selection.CLIPBOARD)) {
            open.setBitmap(ui.call(() -> {
                var image = new Image(2, 1);
                image.setData(new byte[] {1, 2, 3, 4, 5, 6});
                return new Bitmap(image);
            }));
            BufferedImage pasted = ImageIO.read(new ByteArrayInputStream(paste("clipboard", "image/png")));
            assertThat(pasted.getRGB(1, 0)).isEqualTo(0xFF040506);

            pasted.setRGB(0, 0, 0xFF070809);
            var png = new ByteArrayOutputStream();
            ImageIO.write(pasted, "png", png);
            copy("clipboard", "image/png", png.toByteArray());
            Bitmap bitmap = open.getBitmap().orElseThrow();
            assertThat(ui.call(() -> bitmap.convertToImage().getPixel(0, 0))).isEqualTo(new Colour(7, 8, 9));
            assertThat(open.getText()).isEmpty();

            copy("clipboard", "image/png", new byte[] {1, 2, 3});
            assertThatThrownBy(open::getBitmap).isInstanceOf(UncheckedIOException.class);
        }
    }

    @Test
    void files() throws Exception {
        try (OpenClipboard open = clipboard.open(Selection.CLIPBOARD)) {
            open.setFiles(List.of(Path.of("/a b/100%.txt"), Path.of("/c")));
            assertThat(paste("clipboard", "text/uri-list"))
                    .asString(UTF_8)
                    .isEqualTo("file:///a%20b/100%25.txt\r\nfile:///c\r\n");
            String list =
                    "# comment\nfile:///a%20b\r\nfile://localhost/raw 5%\nsftp://elsewhere/c\nfile://elsewhere/d\n";
            copy("clipboard", "text/uri-list", list.getBytes(UTF_8));
            assertThat(open.getFiles()).containsExactly(Path.of("/a b"), Path.of("/raw 5%"));
            String host =
                    Files.readAllLines(Path.of("/proc/sys/kernel/hostname")).get(0);
            copy("clipboard", "text/uri-list", ("file://" + host + "/e\r\n").getBytes(UTF_8));
            assertThat(open.getFiles()).containsExactly(Path.of("/e"));
        }
    }

    @Test
    void registeredFormatsAreListedAndCarryAnyBytes() throws Exception {
        ClipboardFormat format = clipboard.registerFormat("application/x-sketch");
        assertThat(format.name()).isEqualTo("application/x-sketch");
        byte[] content = new byte[2 << 20];
        new Random(1).nextBytes(content);
        try (OpenClipboard open = clipboard.open(Selection.CLIPBOARD)) {
            open.setData(Map.of(format, content, ClipboardFormat.TEXT, "a sketch".getBytes(UTF_8)));
            assertThat(open.formats()).containsExactlyInAnyOrder(format, ClipboardFormat.TEXT);
            assertThat(open.getText()).contains("a sketch");
            assertThat(Arrays.mismatch(paste("clipboard", format.name()), content))
                    .isEqualTo(-1);

            content[0]++;
            copy("clipboard", format.name(), content);
            assertThat(open.formats()).containsExactly(format);
            assertThat(open.isAvailable(format)).isTrue();
            assertThat(open.isAvailable(ClipboardFormat.TEXT)).isFalse();
            assertThat(Arrays.mismatch(open.getData(format).orElseThrow(), content))
                    .isEqualTo(-1);
            assertThat(open.getData(ClipboardFormat.FILES)).isEmpty();

            open.clear();
            assertThat(open.formats()).isEmpty();
        }
    }

    @Test
    void anOpeningEndsWithItsBundleAndTheCopyStays() {
        OpenClipboard forgotten;
        try (Scope other = Scope.open("other")) {
            forgotten = new ScopedClipboard(other).open(Selection.CLIPBOARD);
            forgotten.setText("kept");
            assertThat(clipboard.isOpen()).isTrue();
            assertThatThrownBy(() -> clipboard.open(Selection.CLIPBOARD)).hasMessageContaining("open already");
        }
        assertThat(clipboard.isOpen()).isFalse();
        assertThat(clipboard.getText()).contains("kept");
        assertThatThrownBy(forgotten::getText).hasMessageContaining("closed");
    }

    @Test
    void pastingFromAnOwnerThatHangsTimesOut() throws Exception {
        Process owner = copy("clipboard", "UTF8_STRING", "stuck".getBytes(UTF_8));
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + owner.pid())
                        .start()
                        .waitFor())
                .isZero();
        assertThatThrownBy(clipboard::getText)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("did not answer");
        clipboard.setText("recovered");
        assertThat(clipboard.getText()).contains("recovered");
    }

    private static byte[] paste(String selection, String format) throws IOException {
        return xclip(selection, format, "-o").start().getInputStream().readAllBytes();
    }

    private Process copy(String selection, String format, byte[] content) throws IOException {
        Process owner = xclip(selection, format, "-quiet").start();
        owners.add(owner);
        try (OutputStream in = owner.getOutputStream()) {
            in.write(content);
        }
        // Its first words come before the server has heard that it is the owner.
        assertThat(owner.errorReader(UTF_8).readLine()).contains("Waiting");
        while (!Arrays.equals(paste(selection, format), content)) {
            Thread.onSpinWait();
        }
        return owner;
    }

    private static ProcessBuilder xclip(String selection, String format, String mode) {
        return new ProcessBuilder(
                "xclip", "-display", VirtualDisplay.ensureDisplay(), "-selection", selection, "-t", format, mode);
    }
}
