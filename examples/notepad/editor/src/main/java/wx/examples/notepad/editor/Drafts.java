package wx.examples.notepad.editor;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps unsaved text while the editor is stopped. Each draft has a file of its own, so that two notepads never
 * overwrite each other's.
 */
final class Drafts {
    private static final String SUFFIX = ".draft";

    private final Path folder;
    private @Nullable Path held;

    Drafts(Path folder) {
        this.folder = folder;
    }

    /** Not the bundle's data area, which the launcher empties at each start. */
    static Path defaultFolder() {
        String state = System.getenv("XDG_STATE_HOME");
        return (state != null && state.startsWith("/")
                        ? Path.of(state)
                        : Path.of(System.getProperty("user.home"), ".local/state"))
                .resolve("wxosgi/notepad");
    }

    /** The newest draft. It stays on disk until {@link #drop} or {@link #keep}. */
    synchronized Optional<Document> restore() throws IOException {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        Optional<Path> newest;
        try (Stream<Path> files = Files.list(folder)) {
            newest = files.filter(file -> file.toString().endsWith(SUFFIX)).max(Comparator.naturalOrder());
        }
        if (newest.isEmpty()) {
            return Optional.empty();
        }
        Document draft = read(newest.get());
        held = newest.get();
        return Optional.of(draft);
    }

    synchronized void keep(Document document) throws IOException {
        var fields = new Properties();
        fields.setProperty("file", Objects.toString(document.file(), ""));
        fields.setProperty("charset", document.encoding().charset().name());
        fields.setProperty("mark", String.valueOf(document.encoding().byteOrderMark()));
        fields.setProperty("stamp", document.stamp());
        fields.setProperty("text", document.text());
        Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Path file = folder.resolve(System.currentTimeMillis() + "-" + UUID.randomUUID() + SUFFIX);
        Disk.replace(file, partial -> {
            try (Writer out = Files.newBufferedWriter(partial)) {
                fields.store(out, null);
            }
        });
        drop();
        held = file;
    }

    /** Deletes the draft that was restored, now that the user has saved or discarded its text. */
    synchronized void drop() throws IOException {
        if (held != null) {
            Files.deleteIfExists(held);
            held = null;
        }
    }

    private static Document read(Path draft) throws IOException {
        var fields = new Properties();
        try (Reader in = Files.newBufferedReader(draft)) {
            fields.load(in);
            String file = fields.getProperty("file", "");
            return new Document(
                    file.isEmpty() ? null : Path.of(file),
                    new Encoding(
                            Charset.forName(fields.getProperty("charset", "")),
                            Boolean.parseBoolean(fields.getProperty("mark"))),
                    fields.getProperty("stamp", ""),
                    null,
                    fields.getProperty("text", ""));
        } catch (IllegalArgumentException | CharacterCodingException damaged) {
            // Left as it is, it would hide the older drafts for ever.
            Path aside = Files.move(draft, Path.of(draft + ".damaged"));
            throw new IOException(aside + " is damaged", damaged);
        }
    }
}
