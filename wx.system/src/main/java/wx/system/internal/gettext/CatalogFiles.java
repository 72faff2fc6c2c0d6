package wx.system.internal.gettext;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wx.core.ext.Scope;
import wx.core.support.BundleEntries;
import wx.core.support.IoFailures;
import wx.internal.os.SystemFolders;

/** Finds and reads the catalogs of a domain for a language, best first. */
final class CatalogFiles {
    private static final int MOST_MEGABYTES = 64;

    /** A tree of catalogs. */
    private interface Source {
        Optional<Catalog> read(String place);
    }

    private interface Content {
        InputStream open() throws IOException;
    }

    private CatalogFiles() {}

    /** Looks in the current scope's bundle, and then in the system. */
    static List<Catalog> find(String domain, String language) {
        Stream<Source> bundle = Scope.current().stream().map(CatalogFiles::inBundle);
        return find(
                domain,
                language,
                Stream.concat(bundle, SystemFolders.catalogs().stream().map(CatalogFiles::inFolder))
                        .toList());
    }

    static List<Catalog> find(String domain, String language, Path folder) {
        return find(domain, language, List.of(inFolder(folder)));
    }

    private static List<Catalog> find(String domain, String language, List<Source> sources) {
        if (domain.isEmpty() || domain.contains("/")) {
            throw new IllegalArgumentException("domain must be a name without a slash, but is \"" + domain + "\"");
        }
        List<Catalog> found = new ArrayList<>();
        List<String> tried = new ArrayList<>();
        for (String each : Languages.meantBy(language)) {
            List<String> folders = new ArrayList<>(Languages.folders(each));
            folders.removeAll(tried);
            tried.addAll(folders);
            sources.stream()
                    .map(source -> readAll(source, folders, domain))
                    .filter(catalogs -> !catalogs.isEmpty())
                    .findFirst()
                    .ifPresent(found::addAll);
        }
        return found;
    }

    private static List<Catalog> readAll(Source source, List<String> folders, String domain) {
        return folders.stream()
                .map(folder -> source.read(folder + "/LC_MESSAGES/" + domain + ".mo")
                        .or(() -> source.read(folder + "/" + domain + ".mo")))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Source inBundle(Scope scope) {
        return place -> Optional.<URL>ofNullable(BundleEntries.find(scope, "locale/" + place))
                .filter(entry -> !entry.getPath().endsWith("/"))
                .map(entry -> read("locale/" + place, entry::openStream));
    }

    private static Source inFolder(Path folder) {
        return place -> Optional.of(folder.resolve(place))
                .filter(Files::isRegularFile)
                .map(file -> read(file.toString(), () -> Files.newInputStream(file)));
    }

    private static Catalog read(String name, Content content) {
        try (InputStream in = content.open()) {
            byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new IOException("it has more than " + MOST_MEGABYTES + " MB");
            }
            return MoReader.read(bytes, name);
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + name, e);
        }
    }
}
