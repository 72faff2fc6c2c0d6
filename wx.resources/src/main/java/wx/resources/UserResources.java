package wx.resources;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The calling bundle's own files, by their names from its root. It needs no display, and any thread may call it. */
@ProviderType
public interface UserResources {
    /** A text file in UTF-8, UTF-16, UTF-32 or Windows-1252, with line feeds as its line ends. */
    Optional<String> loadUserResource(String name);

    /** A file as it is. */
    Optional<byte[]> loadBytes(String name);
}
