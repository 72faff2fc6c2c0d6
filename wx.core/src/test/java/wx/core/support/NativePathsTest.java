package wx.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativePathsTest {
    @ParameterizedTest
    @ValueSource(strings = {"caf%E9", "%C3%A9%25%3F", "%ED%A0%80", "%F4%80%80%AF"})
    void anyNameReachesNativeCodeAndComesBack(String escapedName, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(Path.of(URI.create(folder.toUri() + escapedName)), "old");

        AtomicFile.write(file, out -> out.write('n'));

        assertThat(Files.readString(file)).isEqualTo("n");
        assertThat(NativePaths.fromText(NativePaths.toText(file))).isEqualTo(file);
    }
}
