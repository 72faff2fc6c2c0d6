package wx.clipboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The format {@code text/uri-list}, in which file managers copy files. */
final class UriLists {
    private static final Pattern LOCAL_FILE = Pattern.compile("(?is)file:(?://(?<host>[^/]*))?(?<path>/(?!/).*)");
    private static final Pattern TO_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/.~-]");

    private UriLists() {}

    static byte[] write(List<Path> files) {
        return files.stream()
                .map(file -> file.toUri().toASCIIString() + "\r\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    static List<Path> read(byte[] list, String hostName) {
        // Byte by byte, since some programs escape nothing.
        return new String(list, StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .lines()
                .map(LOCAL_FILE::matcher)
                .filter(Matcher::matches)
                .filter(uri -> isThisMachine(uri.group("host"), hostName))
                .map(uri -> TO_ESCAPE
                        .matcher(uri.group("path"))
                        .replaceAll(found -> "%"
                                + HexFormat.of()
                                        .toHexDigits((byte) found.group().charAt(0))))
                .filter(path -> !path.contains("%00"))
                .map(path -> Path.of(URI.create("file://" + path)))
                .toList();
    }

    private static boolean isThisMachine(@Nullable String host, String hostName) {
        return host == null
                || Stream.of("", "localhost", hostName, hostName.replaceFirst("\\..*", ""))
                        .anyMatch(host::equalsIgnoreCase);
    }
}
