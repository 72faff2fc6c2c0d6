package wx.system.internal.gettext;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The catalogs of one name for a language. A text that one lacks comes from the next, as from de for de_AT. */
public final class Domain {
    /** The domain of wx's own texts. */
    public static final String OF_WX = "wxstd-3.2";

    private final String name;
    private final List<Catalog> catalogs;

    private Domain(String name, List<Catalog> catalogs) {
        this.name = name;
        this.catalogs = catalogs;
    }

    /** Looks in the current scope's bundle, and then in the system. */
    public static Optional<Domain> find(String name, String language) {
        return of(name, CatalogFiles.find(name, language));
    }

    public static Optional<Domain> find(String name, String language, Path folder) {
        return of(name, CatalogFiles.find(name, language, folder));
    }

    public String name() {
        return name;
    }

    List<Catalog> catalogs() {
        return catalogs;
    }

    private static Optional<Domain> of(String name, List<Catalog> catalogs) {
        return catalogs.isEmpty() ? Optional.empty() : Optional.of(new Domain(name, catalogs));
    }
}
