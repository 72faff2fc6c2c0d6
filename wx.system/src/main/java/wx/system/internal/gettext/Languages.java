package wx.system.internal.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wx.internal.os.SystemFolders;

/** gettext's rules for the names of languages, {@code language[_REGION][.charset][@modifier]}, and for the user's. */
public final class Languages {
    private static final Pattern WELL_FORMED = Pattern.compile("[a-zA-Z][\\w.@-]*");
    private static final Pattern PARTS = Pattern.compile("([^_.@]*)(_[^.@]*|)(\\.[^@]*|)(.*)");
    private static final List<String> UNTRANSLATED = List.of("C", "POSIX");

    private static final class User {
        static final List<String> LANGUAGES = preferredIn(System.getenv());
    }

    private Languages() {}

    public static String ofUser() {
        return User.LANGUAGES.isEmpty() ? "en_US" : User.LANGUAGES.get(0).replaceFirst("\\.[^@]*", "");
    }

    /** The languages to look in, best first. The user's language stands for all that the user has listed. */
    static List<String> meantBy(String language) {
        return language.equals(ofUser()) && !User.LANGUAGES.isEmpty() ? User.LANGUAGES : List.of(language);
    }

    /** Unlike gettext, this does not ask whether the locale is installed, which catalogs do not need. */
    static List<String> preferredIn(Map<String, String> environment) {
        String locale = Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("C");
        String list = environment.getOrDefault("LANGUAGE", "");
        return Arrays.stream((list.isEmpty() || UNTRANSLATED.contains(locale) ? locale : list).split(":", -1))
                .takeWhile(name -> !UNTRANSLATED.contains(name))
                .filter(name -> WELL_FORMED.matcher(name).matches() && !name.startsWith("C."))
                .map(Languages::withoutAlias)
                .toList();
    }

    /** The names of the folders that may have a language's catalogs, best first. The modifier is the last to go. */
    static List<String> folders(String language) {
        Matcher parts = PARTS.matcher(language.replaceFirst("^([a-zA-Z]+)-", "$1_"));
        if (!parts.matches()) {
            return List.of();
        }
        List<String> folders = new ArrayList<>();
        for (String modifier : List.of(parts.group(4), "")) {
            for (String region : List.of(parts.group(2), "")) {
                for (String charset : List.of(parts.group(3), normalized(parts.group(3)), "")) {
                    folders.add(parts.group(1) + region + charset + modifier);
                }
            }
        }
        return folders.stream().distinct().toList();
    }

    private static String normalized(String charset) {
        String plain = charset.replaceAll("\\P{Alnum}", "").toLowerCase(Locale.ROOT);
        return plain.isEmpty() ? "" : (plain.matches("\\d+") ? ".iso" : ".") + plain;
    }

    // Such as "german", or "no_NO" for "nb_NO".
    private static String withoutAlias(String name) {
        try {
            return Files.readAllLines(SystemFolders.localeAliases(), ISO_8859_1).stream()
                    .map(line -> line.strip().split("\\s+", -1))
                    .filter(pair -> pair.length > 1 && pair[0].equalsIgnoreCase(name))
                    .map(pair -> pair[1])
                    .filter(WELL_FORMED.asMatchPredicate())
                    .findFirst()
                    .orElse(name);
        } catch (IOException noAliases) {
            return name;
        }
    }
}
