package wx.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import wx.internal.os.Machine;

/**
 * Converts between paths and the UTF-8 names that wx uses. Under {@code LC_ALL=C} the JDK cannot convert a non-ASCII name
 * to or from text, but a URI still carries its bytes. A byte that is no part of a UTF-8 character becomes a private
 * character, as in wx's converter of file names.
 */
public final class NativePaths {
    private static final int FIRST_ESCAPE = 0x100000;

    private NativePaths() {}

    public static String toText(Path path) {
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            throw new IllegalArgumentException(path.toUri() + " is not in the operating system's file system");
        }
        String plain = path.toString();
        if (Machine.namesFilesWithText() || plain.chars().allMatch(c -> c < 0x80 && c != '?')) {
            return plain;
        }
        String rooted = decode(unescape(Path.of("/").resolve(path).toUri().getRawPath()));
        return rooted.substring(path.isAbsolute() ? 0 : 1, rooted.length() - (rooted.endsWith("/") ? 1 : 0));
    }

    public static Path fromText(String name) {
        if (Machine.namesFilesWithText() || name.chars().allMatch(c -> c < 0x80)) {
            return Path.of(name);
        }
        String escaped = Arrays.stream(name.split("/", -1))
                .filter(part -> !part.isEmpty())
                .map(part -> HexFormat.of().withPrefix("%").formatHex(encode(part)))
                .collect(Collectors.joining("/"));
        Path rooted = Path.of(URI.create("file:///" + escaped));
        return name.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
    }

    private static byte[] unescape(String uriPath) {
        var bytes = new ByteArrayOutputStream();
        for (int at = 0; at < uriPath.length(); at += uriPath.charAt(at) == '%' ? 3 : 1) {
            bytes.write(
                    uriPath.charAt(at) == '%' ? HexFormat.fromHexDigits(uriPath, at + 1, at + 3) : uriPath.charAt(at));
        }
        return bytes.toByteArray();
    }

    private static String decode(byte[] name) {
        var text = new StringBuilder();
        ByteBuffer rest = ByteBuffer.wrap(name);
        while (rest.hasRemaining()) {
            CharBuffer valid = CharBuffer.allocate(rest.remaining());
            UTF_8.newDecoder().decode(rest, valid, true);
            valid.flip().codePoints().forEach(character -> {
                if (isEscape(character)) {
                    for (byte part : Character.toString(character).getBytes(UTF_8)) {
                        text.appendCodePoint(escapeOf(part));
                    }
                } else {
                    text.appendCodePoint(character);
                }
            });
            if (rest.hasRemaining()) {
                text.appendCodePoint(escapeOf(rest.get()));
            }
        }
        return text.toString();
    }

    // No escape stands for ASCII, or text could hide a slash in one.
    private static byte[] encode(String name) {
        var bytes = new ByteArrayOutputStream();
        name.codePoints()
                .forEach(character -> bytes.writeBytes(
                        isEscape(character) && (byte) character < 0
                                ? new byte[] {(byte) character}
                                : Character.toString(character).getBytes(UTF_8)));
        return bytes.toByteArray();
    }

    private static boolean isEscape(int character) {
        return character >= FIRST_ESCAPE && character <= escapeOf((byte) 0xff);
    }

    private static int escapeOf(byte value) {
        return FIRST_ESCAPE + Byte.toUnsignedInt(value);
    }
}
