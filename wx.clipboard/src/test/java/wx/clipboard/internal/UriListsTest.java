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

        assertThat(UriLists.read(list)).containsExactly(Path.of(URI.create("file:///home/%C3%85sa/a.txt")));
    }
}
