package wx.resources.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wx.core.support.Encodings;
import wx.core.support.IoFailures;
import wx.core.support.TextDecoding;
import wx.core.support.WesternText;
import wx.resources.ResourceException;

/** The text of a resource file, however it was saved, for one reading of it. */
public final class ResourceText {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)[\"']");

    private final String text;
    private final @Nullable Charset named;
    /** Null unless the encoding was guessed. */
    private final @Nullable TextDecoding guess;

    private boolean guessedEscapes;
    private boolean doubtfulEscapes;

    private ResourceText(String text, @Nullable Charset named, @Nullable TextDecoding guess) {
        this.text = text;
        this.named = named;
        this.guess = guess;
    }

    static ResourceText of(Origin origin, @Nullable Charset named) {
        try {
            return decode(origin.read(), origin.name(), named);
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + origin.name(), e);
        }
    }

    static ResourceText ofString(String text, @Nullable Charset named) {
        return new ResourceText(TextDecoding.withLineFeeds(text), named, null);
    }

    static ResourceText decode(byte[] bytes, String file, @Nullable Charset named) {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            throw new ResourceException(
                    file, 0, 0, "this is a zip archive, which can only be loaded for the XRC files in it");
        }
        Matcher declaration = DECLARED.matcher(start);
        String declared = declaration.lookingAt() ? declaration.group(1) : "UTF-8";
        // Editors re-encode a file and leave its declaration as it was, and the usual ones are there by default.
        if (!declared.matches("(?i)utf.*|.*ascii|iso-8859-1|latin-?1")
                && Encodings.strictly(bytes, StandardCharsets.UTF_8).isEmpty()) {
            if (!Charset.isSupported(declared)) {
                throw new ResourceException(file, 1, 0, "unknown encoding " + declared + "; save it as UTF-8");
            }
            return ofString(new String(bytes, Encodings.named(declared)), named);
        }
        try {
            TextDecoding decoded = TextDecoding.decode(bytes, named);
            return new ResourceText(decoded.text(), named, decoded.isGuessed() ? decoded : null);
        } catch (IOException e) {
            throw new ResourceException(file, 0, 0, IoFailures.reason(e));
        }
    }

    /** Without a byte-order mark, and with line feeds as the only line ends. */
    public String text() {
        return text;
    }

    /** Only a header's directives count, so comments in some other encoding do no harm. */
    public String decodeHeader(byte[] bytes) {
        try {
            return TextDecoding.decode(bytes, named).text();
        } catch (IOException otherEncoding) {
            Optional<Charset> wide = TextDecoding.wideCharsetOf(bytes);
            return TextDecoding.withLineFeeds(new String(bytes, wide.orElse(StandardCharsets.UTF_8)));
        }
    }

    /** The bytes that a run of octal or hexadecimal escapes spells. */
    public String decodeEscapes(byte[] bytes) {
        return Encodings.strictly(bytes, StandardCharsets.UTF_8)
                .or(() -> legacy().flatMap(charset -> Encodings.strictly(bytes, charset)))
                .orElseGet(() -> {
                    guessedEscapes = true;
                    return Encodings.asWestern(bytes);
                });
    }

    /** Takes the text that the escapes became part of, since one letter tells nothing. */
    public void judgeEscapesIn(CharSequence strings) {
        doubtfulEscapes = guessedEscapes && !WesternText.isPlausible(strings.toString());
    }

    /** Parses the text. If its encoding was guessed, that gets a warning, or is named as a likely cause of a mistake. */
    <T> T explaining(String file, Supplier<T> parsing) {
        try {
            T result = parsing.get();
            if (doubtfulEscapes) {
                TextDecoding.warnOfGuess(file);
            } else if (guess != null) {
                guess.warnOfDoubt(file);
            }
            return result;
        } catch (ResourceException e) {
            if (guess == null || text.indexOf(0) >= 0 || !e.file().equals(file)) {
                throw e;
            }
            String reason = guess.isDoubtful()
                    ? "the file does not look Western European; " + Encodings.HOW_TO_NAME + ". Read as Windows-1252: "
                            + e.reason()
                    : e.reason() + ". If the file is not in Windows-1252, " + Encodings.HOW_TO_NAME;
            throw new ResourceException(file, e.line(), e.column(), reason);
        }
    }

    private Optional<Charset> legacy() {
        try {
            return named != null ? Optional.of(named) : Encodings.configured();
        } catch (IOException e) {
            throw IoFailures.of("Cannot read the escapes of a resource", e);
        }
    }
}
