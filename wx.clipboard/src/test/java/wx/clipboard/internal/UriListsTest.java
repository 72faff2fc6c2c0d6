package wx.clipboard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class UriListsTest {
    @Test
    void aByteThatLooksLikeALineEndIsPartOfTheName() {
        byte[] list = "file:///home/Åsa/a.txt\r\n".getBytes(StandardCharsets.UTF_8);

        assertThat(UriLists.read(list, "here")).containsExactly(Path.of(URI.create("file:///home/%C3%85sa/a.txt")));
    }

    @Test
    void aUriMayNameThisHostInFullOrInShort() {
        String list = "file://here.example/a\nfile://HERE/b\nfile://here.other/c\nfile://there/d\nfile:/e\nfile://here";

        assertThat(UriLists.read(list.getBytes(StandardCharsets.UTF_8), "here.example"))
                .containsExactly(Path.of("/a"), Path.of("/b"), Path.of("/e"));
    }
}
