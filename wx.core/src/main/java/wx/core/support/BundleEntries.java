package wx.core.support;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import wx.core.ext.Scope;

/** Reads the files that a caller brings along: those of its bundle or, without a framework, of the class path. */
public final class BundleEntries {
    private BundleEntries() {}

    /** Looks in the bundle's own jar, and then on its class path, which includes its fragments. */
    public static @Nullable URL find(Scope caller, String entry) {
        Bundle bundle = caller.bundle().orElse(null);
        if (bundle == null) {
            return BundleEntries.class.getClassLoader().getResource(entry);
        }
        URL own = bundle.getEntry(entry);
        return own != null ? own : bundle.getResource(entry);
    }

    /** The name is relative to the bundle's root. */
    public static Optional<byte[]> read(Scope caller, String name) {
        String entry = name.replaceFirst("^/+", "");
        URL url = find(caller, entry);
        if (entry.isEmpty() || url == null || url.getPath().endsWith("/")) {
            return Optional.empty();
        }
        try (InputStream in = url.openStream()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + entry + " from " + caller.name(), e);
        }
    }
}
