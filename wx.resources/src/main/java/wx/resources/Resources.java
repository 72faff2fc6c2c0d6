package wx.resources;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Resource files. Each bundle has its own, which go when it stops. */
@ProviderType
public interface Resources {
    /** The calling bundle's table. */
    ResourceTable table();

    /** An empty table, apart from all others. */
    ResourceTable newTable();

    /**
     * Writes a WXR file as XRC that stock wx can load. It needs no display, and leaves no partial file.
     *
     * @return what could not be carried over
     * @throws ResourceException if the input is malformed, or is not WXR
     */
    List<Problem> convert(Path wxr, Path xrc);

    /** Converts a file in this encoding, as {@link XmlResource#setEncoding} has it. The XRC is UTF-8. */
    List<Problem> convert(Path wxr, Path xrc, Charset encoding);
}
