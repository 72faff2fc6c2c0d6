package wx.internal.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps what this package knows out of the other sources of the bundles and the launcher. */
class OnlyPlaceTest {
    private static final Path ROOT = Path.of("..");

    private static final List<Pattern> KNOWLEDGE = Stream.of(
                    "XDG_|\"(HOME|USERPROFILE|(LOCAL)?APPDATA)\"",
                    "\"(user\\.home|java\\.io\\.tmpdir|os\\.name|os\\.arch)\"",
                    "\"/(bin|dev|etc|opt|proc|run|sys|tmp|usr|var)[/\"]|\"/?\\.(cache|config|local)\\b",
                    "\\.(so|dll|dylib)\\*?\"",
                    "PosixFile|\\b(Dos|Acl)File|\"(unix|posix|dos|acl):|\\.fileKey\\(")
            .map(Pattern::compile)
            .toList();

    private static final Pattern COMMENT = Pattern.compile("\\s*(/\\*|\\*|//)");

    @Test
    void noOtherSourceKnowsFoldersOrFileAttributes() throws IOException {
        List<String> lines = new ArrayList<>();
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(ROOT, "{wx.*,launcher}")) {
            for (Path module : modules) {
                if (!module.endsWith("wx.os")) {
                    lines.addAll(codeOf(module));
                }
            }
        }

        assertThat(lines).as("the sources").isNotEmpty();
        assertThat(lines)
                .filteredOn(line ->
                        KNOWLEDGE.stream().anyMatch(each -> each.matcher(line).find()))
                .as("lines that belong in wx.os")
                .isEmpty();
    }

    @Test
    void eachPatternFindsWhatThisPackageKnows() throws IOException {
        String code = String.join("\n", codeOf(ROOT.resolve("wx.os")));

        assertThat(KNOWLEDGE).allMatch(each -> each.matcher(code).find());
    }

    /** Each line begins with the name of its file. */
    private static List<String> codeOf(Path module) throws IOException {
        List<String> code = new ArrayList<>();
        try (Stream<Path> files = Files.walk(module.resolve("src/main"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> !COMMENT.matcher(line).lookingAt())
                        .forEach(line -> code.add(ROOT.relativize(file) + ": " + line.strip()));
            }
        }
        return code;
    }
}
