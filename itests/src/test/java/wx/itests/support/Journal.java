package wx.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a {@link WatchedJvm} tells its parent, one line at a time and unbuffered, so that it survives a crash. */
public final class Journal implements AutoCloseable {
    /** The number of the step that begins. */
    public static final String STEP = "step ";

    public static final String CALL = "call ";
    /** A member that has been called, and whether any of the calls returned. */
    public static final String SWEPT = "swept ";

    public static final String FAULT = "fault ";
    public static final String DONE = "done";

    private final OutputStream out;

    public Journal(Path file) throws IOException {
        out = Files.newOutputStream(file);
    }

    public synchronized void write(String kind, Object text) {
        try {
            out.write((kind + text.toString().replaceAll("\\p{Cntrl}", "?") + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A crash may have cut the last character short. */
    public static List<String> read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8).lines().toList();
    }

    public static List<String> entries(List<String> lines, String kind) {
        return lines.stream()
                .filter(line -> line.startsWith(kind))
                .map(line -> line.substring(kind.length()))
                .toList();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
