package wx.system.internal.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import wx.internal.os.NativeLibraries;

/**
 * Tells wx's own messages from a program's texts, such as the label "100% done", which wx never takes for formats. wx
 * looks for its messages in all catalogs, and only its libraries are sure to have a list of them.
 */
final class TextsOfWx {
    // Backwards, since the linker stores a text as the end of a longer one where it can.
    private static final Optional<NavigableSet<String>> REVERSED = readLibraries();

    private TextsOfWx() {}

    static boolean mayInclude(String text) {
        String reversed = reversed(text);
        return isMessage(text)
                && REVERSED.map(all -> Objects.requireNonNullElse(all.ceiling(reversed), "")
                                .startsWith(reversed))
                        .orElse(true);
    }

    private static Optional<NavigableSet<String>> readLibraries() {
        try {
            NavigableSet<String> texts = new TreeSet<>();
            for (Path library : NativeLibraries.ofWx()) {
                addTexts(Files.readAllBytes(library), texts);
            }
            return Optional.of(texts).filter(found -> !found.isEmpty());
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    private static void addTexts(byte[] library, NavigableSet<String> texts) {
        int start = 0;
        for (int at = 0; at < library.length; at++) {
            if (library[at] == 0 && at > start + 1) {
                String text = new String(library, start, at - start, ISO_8859_1);
                if (isMessage(text)) {
                    texts.add(reversed(text));
                }
            }
            if (library[at] < '\t') {
                start = at + 1;
            }
        }
    }

    // A single word is a label.
    private static boolean isMessage(String text) {
        return text.contains(" ") || text.contains("%");
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
