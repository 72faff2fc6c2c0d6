package wx.resources;

import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Single settings in an INI file, which each call reads afresh. It needs no display, and any thread may call it. For many
 * at once, there is {@link FileConfig}, which also describes the format. A file that cannot be read or written, and a
 * value that is not the number asked for, throw {@link UncheckedIOException}.
 */
@ProviderType
public interface Settings {
    /** For the service itself, {@code NAME.ini} in the user's configuration folder, where NAME is the application's. */
    Path file();

    /** The settings of another file, which need not exist. */
    Settings inFile(Path file);

    /** The settings of a file that is read and written in this encoding, unless it is recognisably Unicode. */
    Settings inFile(Path file, Charset encoding);

    /** The section is empty for the entries before the first. */
    Optional<String> getResource(String section, String entry);

    OptionalInt getIntResource(String section, String entry);

    OptionalLong getLongResource(String section, String entry);

    /** The decimal separator is a point in every locale. */
    OptionalDouble getDoubleResource(String section, String entry);

    /** Replaces the file in one step, and keeps its comments and its other entries, also those of another process. */
    void writeResource(String section, String entry, String value);

    void writeResource(String section, String entry, long value);

    void writeResource(String section, String entry, double value);
}
