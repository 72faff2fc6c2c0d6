package wx.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void makePrivateFile() throws IOException {
        file = Files.writeString(folder.resolve("a.ini"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aRewriteKeepsTheAclAndAttributesAndIsPrivateMeanwhile() throws IOException {
        run("setfacl", "-m", "u:4242:rw", "a.ini");
        Files.setAttribute(file, "user:origin", "here".getBytes(UTF_8));
        String acl = aclOf("a.ini");

        AtomicFile.write(file, out -> {
            assertThat(permissionsOfPartialFile()).isEqualTo("rw-------");
            out.write('n');
        });

        assertThat(file).hasContent("n");
        assertThat(aclOf("a.ini")).isEqualTo(acl).contains("user:4242:rw-", "group::---");
        assertThat(Files.getAttribute(file, "user:origin")).isEqualTo("here".getBytes(UTF_8));
    }

    @Test
    void theFoldersDefaultAclIsOnlyForNewFiles() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        run("setfacl", "-d", "-m", "u:4242:rw", ".");
        String acl = aclOf("a.ini");

        AtomicFile.write(file, out -> out.write('n'));
        AtomicFile.write(folder.resolve("new"), out -> out.write('n'));

        assertThat(aclOf("a.ini")).isEqualTo(acl).doesNotContain("4242");
        assertThat(aclOf("new")).contains("user:4242:rw-");
    }

    @Test
    void aCopyKeepsTheTargetsAclWithinTheModelsPermissions() throws IOException {
        Path target = Files.writeString(folder.resolve("b"), "old");
        run("setfacl", "-m", "u:4242:rw", "b");

        AtomicFile.write(
                target, file, out -> assertThat(permissionsOfPartialFile()).isEqualTo("rw-------"));

        assertThat(aclOf("b")).contains("user:4242:rw-", "mask::---", "other::---");
    }

    @Test
    void aMovedFileBringsItsAcl() throws IOException {
        run("setfacl", "-m", "u:4242:rw", "a.ini");

        AtomicFile.writeAs(folder.resolve("moved"), file, out -> Files.copy(file, out));

        assertThat(aclOf("moved")).isEqualTo(aclOf("a.ini"));
    }

    private String permissionsOfPartialFile() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Path partial = files.filter(each -> each.toString().endsWith(".partial"))
                    .findFirst()
                    .orElseThrow();
            return PosixFilePermissions.toString(Files.getPosixFilePermissions(partial));
        }
    }

    private String aclOf(String name) throws IOException {
        return run("getfacl", "--omit-header", "--numeric", name);
    }

    private String run(String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }
}
