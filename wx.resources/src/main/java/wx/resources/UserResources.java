package wx.resources;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The calling bundle's own files, by their names from its root. It needs no display, and any thread may call it. */
@ProviderType
public interface UserResources {
    /**
     * A text file, with line feeds as its line ends. One that is not in UTF-8, UTF-16 or UTF-32 is read in the encoding
     * of the setting {@code wx.encoding}, or else in Windows-1252.
     */
    Optional<String> loadUserResource(String name);

    /** A file as it is. */
    Optional<byte[]> loadBytes(String name);
}
