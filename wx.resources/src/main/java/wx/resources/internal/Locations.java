package wx.resources.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows the name of a file as wx reads it: a URL that is relative to another file, and may lead into archives. */
final class Locations {
    private static final int MOST_NESTED_ARCHIVES = 4;

    private final Map<Object, Archive> archives = new HashMap<>();

    /** Empty if there is no such file. An anchor is left out. */
    Optional<Origin> follow(Origin base, String location) {
        String[] parts = location.split(Archive.SEPARATOR, MOST_NESTED_ARCHIVES + 1);
        Optional<Origin> found = beside(base, parts[0].replaceFirst("^file:(//)?", ""));
        for (String entry : List.of(parts).subList(1, parts.length)) {
            found = found.flatMap(this::unpack).flatMap(archive -> beside(new Origin.InArchive(archive, ""), entry));
        }
        return found;
    }

    /** The part from the last {@code #} on, if that names a place in a page. */
    static String anchorOf(String location) {
        int start = location.lastIndexOf('#');
        String anchor = start < 0 ? "" : location.substring(start);
        return anchor.chars().anyMatch(c -> c == '/' || c == '\\' || c == ':') ? "" : anchor;
    }

    /** A name that leads nowhere as a URL may be a plain one, as those of WXR are. */
    private static Optional<Origin> beside(Origin base, String name) {
        String path = name.substring(0, name.length() - anchorOf(name).length()).replace('\\', '/');
        return existing(base, withoutDetours(unescaped(path)))
                .or(() -> existing(base, path))
                .or(() -> existing(base, name));
    }

    private static Optional<Origin> existing(Origin base, String name) {
        try {
            Origin sibling = base.sibling(name);
            sibling.open().close();
            return Optional.of(sibling);
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** In a URL, a folder that {@code ..} leaves again need not exist. */
    private static String withoutDetours(String path) {
        try {
            return Path.of(path).normalize().toString();
        } catch (InvalidPathException noFileName) {
            return path;
        }
    }

    private static String unescaped(String path) {
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException noEscape) {
            return path;
        }
    }

    private Optional<Archive> unpack(Origin file) {
        try {
            Archive archive = archives.get(file.identity());
            if (archive == null) {
                archive = new Archive(file.name(), file.read());
                archives.put(file.identity(), archive);
            }
            return Optional.of(archive);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
