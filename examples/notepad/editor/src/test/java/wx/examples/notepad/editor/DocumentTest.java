package wx.examples.notepad.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void savingKeepsEncodingMarkAndLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        String text = "Café\r\n5 €\nend\r";
        Path file = Files.write(folder.resolve("a.txt"), (mark + text).getBytes(charset));

        Document document = Document.read(file);
        document.withText(text + "é").write(file, document.encoding());

        assertThat(document.text()).isEqualTo(text);
        assertThat(file).hasBinaryContent((mark + text + "é").getBytes(charset));
    }

    @Test
    void whatIsNoTextIsRefusedWithTheReason() throws IOException {
        Path binary = Files.write(folder.resolve("binary"), new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0});
        Path cut = Files.write(folder.resolve("cut"), new byte[] {-1, -2, 'a', 0, 'b'});
        Path huge = Files.write(folder.resolve("huge"), new byte[(8 << 20) + 1]);

        assertThatThrownBy(() -> Document.read(binary)).hasMessage("it is not a text file");
        assertThatThrownBy(() -> Document.read(cut)).hasMessageContaining("UTF-16LE, but is cut off");
        assertThatThrownBy(() -> Document.read(huge)).hasMessage("it is larger than 8 MB");
        assertThatThrownBy(() -> Document.read(folder)).hasMessage("it is not a regular file");
    }

    @Test
    void aFailedSaveLeavesTheOldFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");

        assertThatThrownBy(() -> Disk.replace(file, partial -> {
                    Files.writeString(partial, "ne");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void savingKeepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        Files.setAttribute(file, "user:origin", new byte[] {7});
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        Document.read(link).withText("new").write(link, Encoding.DEFAULT);

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwx------");
        assertThat(Files.getAttribute(file, "user:origin")).isEqualTo(new byte[] {7});
    }

    @Test
    void twoNotepadsKeepADraftEach() throws IOException {
        new Drafts(folder).keep(Document.EMPTY.withText(" one\r\n\\"));
        new Drafts(folder).keep(Document.EMPTY.withText("two 😀"));

        var drafts = new Drafts(folder);
        String first = drafts.restore().orElseThrow().text();
        drafts.drop();
        String second = drafts.restore().orElseThrow().text();

        assertThat(List.of(first, second)).containsExactlyInAnyOrder(" one\r\n\\", "two 😀");
    }

    @Test
    void aDamagedDraftIsSetAsideAndHidesNoOther() throws IOException {
        new Drafts(folder).keep(Document.EMPTY.withText("older"));
        Files.writeString(folder.resolve("9.draft"), "charset=?");

        assertThatThrownBy(new Drafts(folder)::restore).hasMessageContaining("9.draft.damaged");

        assertThat(new Drafts(folder).restore().orElseThrow().text()).isEqualTo("older");
        assertThat(folder.resolve("9.draft.damaged")).hasContent("charset=?");
    }
}
