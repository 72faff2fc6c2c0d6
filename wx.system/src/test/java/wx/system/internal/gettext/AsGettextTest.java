package wx.system.internal.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.ext.Scope;
import wx.system.Translator;
import wx.system.internal.ScopedTranslator;

/** The same catalogs go through us and through gettext's programs. GETTEXT_SEED and GETTEXT_ROUNDS choose others. */
class AsGettextTest {
    private static final long SEED = Long.parseLong(System.getenv().getOrDefault("GETTEXT_SEED", "1"));
    private static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("GETTEXT_ROUNDS", "80"));
    private static final String LOCALE = "de_AT.UTF-8";
    private static final String IN_UTF8 = "Content-Type: text/plain; charset=UTF-8\\n";
    private static final String FILES =
            "msgid \"file\"\nmsgid_plural \"files\"\nmsgstr[0] \"Datei\"\nmsgstr[1] \"Dateien\"\n";

    private final Scope scope = Scope.open("gettext");
    private final Random random = new Random(SEED);

    @TempDir
    Path folder;

    private GettextTools tools;

    @BeforeEach
    void installLocale() throws Exception {
        tools = new GettextTools(folder);
        tools.install(LOCALE);
    }

    @AfterEach
    void closeScope() {
        scope.close();
    }

    @Test
    void generatedPluralRules() throws Exception {
        var rules = new RandomRules(random);
        int compared = 0;
        for (int round = 0; round < ROUNDS; round++) {
            var po = new StringBuilder(random.nextInt(12) == 0 ? "" : header(rules.header()));
            po.append("msgid \"file\"\nmsgid_plural \"files\"\nmsgstr[0] \"form 0\"\n");
            for (int form = 1, forms = random.nextBoolean() ? 7 : random.nextInt(5); form < forms; form++) {
                po.append("msgstr[%d] \"%s\"\n".formatted(form, random.nextInt(12) == 0 ? "" : "form " + form));
            }
            tools.compile(
                    "de",
                    "app",
                    po.toString(),
                    random.nextBoolean() ? "--endianness=big" : "--endianness=little",
                    random.nextBoolean() ? "--no-hash" : "--alignment=8");
            Translator translator = translator();
            for (int count : List.of(0, 1, 2, 3, random.nextInt(200), random.nextInt(Integer.MAX_VALUE))) {
                String ours = translator.getTranslation("file", "files", count);
                // It dies of a division by zero.
                Optional<String> theirs = ngettext("file", "files", count);
                if (theirs.isPresent()) {
                    assertThat(ours).as("%d in%n%s", count, po).isEqualTo(theirs.get());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(3 * ROUNDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(n != 1)", "!(n == 1);", "n > 1 ? 1 : n - n * 1 + !n;"})
    void twoFilesAreDateien(String rule) throws Exception {
        tools.compile(
                "de",
                "app",
                (rule.isEmpty() ? "" : header("Plural-Forms: nplurals=2; plural=" + rule + "\\n")) + FILES);
        assertThat(translator().getTranslation("file", "files", 2)).isEqualTo("Dateien");
        assertThat(translator().getTranslation("file")).isEqualTo("Datei");
    }

    @Test
    void aDeepRuleWorksAndAnEndlessOneIsRefused() throws Exception {
        tools.compile("de", "app", header("nplurals=2; plural=" + "(!".repeat(3001) + "n" + ")".repeat(3001)) + FILES);
        assertThat(ngettext("file", "files", 1)).contains(translator().getTranslation("file", "files", 1));
        assertThat(translator().getTranslation("file", "files", 0)).isEqualTo("Dateien");
        tools.compile("de", "app", header("nplurals=2; plural=" + "!".repeat(20_000) + "n") + FILES);
        assertThatThrownBy(this::translator).hasMessageContainingAll("app.mo", "plural rule");
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-1, Öffnen", "ISO-8859-14, ŵyneb", "KOI8-T, ҷустан", "CP1251, Файл", "CP932, 表～①",
        "CP949, 똠방", "BIG5, 功能", "GB18030, 文件𠀀", "EUC-JP, ファイル", "GEORGIAN-PS, ფაილი"
    })
    void charsets(String charset, String word) throws Exception {
        String po = header(IN_UTF8) + FILES.replace("Dateien", word);
        tools.compile("de", "app", tools.converted(po, charset));
        assertThat(ngettext("file", "files", 2)).contains(word);
        assertThat(translator().getTranslation("file", "files", 2)).isEqualTo(word);
    }

    // msgfmt cannot read CP1255, whose letters are those of ISO-8859-8.
    @Test
    void theLastLetterOfAHebrewWordIsKept() throws Exception {
        String po = header(IN_UTF8) + FILES.replace("Dateien", "קבצים");
        Path catalog = tools.compile("de", "app", tools.converted(po, "ISO-8859-8"));
        Files.writeString(
                catalog, Files.readString(catalog, ISO_8859_1).replace("ISO-8859-8", "CP1255    "), ISO_8859_1);
        assertThat(translator().getTranslation("file", "files", 2)).isEqualTo("קבצים");
    }

    @Test
    void anUnknownCharsetIsNamed() throws Exception {
        Path catalog = tools.compile("de", "app", header(IN_UTF8) + FILES);
        Files.writeString(catalog, Files.readString(catalog, ISO_8859_1).replace("UTF-8", "XYZ-9"), ISO_8859_1);
        assertThatThrownBy(this::translator).hasMessageContainingAll("app.mo", "charset", "XYZ-9");
    }

    @ParameterizedTest
    @CsvSource({"<PRIu64>, lu, <PRIu64>", "<PRIx32>, x, <PRIx32>", "<PRIdFAST16>, ld, <PRIdFAST16>", "d, d, Id"})
    void directivesThatDependOnTheSystem(String written, String compiled, String translated) throws Exception {
        tools.compile(
                "de", "app", header(IN_UTF8) + """
                #, c-format
                msgid "%ID file"
                msgid_plural "%ID files"
                msgstr[0] "%STR Datei"
                msgstr[1] "%STR Dateien"
                """.replace("STR", translated).replace("ID", written));
        String singular = "%" + compiled + " file";
        String ours = translator().getTranslation(singular, "none", 2);
        assertThat(ours).endsWith(" Dateien");
        assertThat(ngettext(singular, "none", 2)).contains(ours);
    }

    @Test
    void aTextThatTheRegionLacksComesFromTheLanguageWithItsOwnRule() throws Exception {
        tools.compile("de_AT", "app", header("nplurals=1; plural=0;") + "msgid \"January\"\nmsgstr \"Jaenner\"\n");
        tools.compile("de", "app", FILES + "\nmsgid \"January\"\nmsgstr \"Januar\"\n");
        assertThat(translator().getTranslation("January")).isEqualTo("Jaenner");
        assertThat(translator().getTranslation("file", "files", 2)).isEqualTo("Dateien");
        assertThat(ngettext("file", "files", 2)).contains("Dateien");
    }

    @Test
    void aModifierOutweighsTheRegion() throws Exception {
        tools.compile("sr_RS", "app", "msgid \"File\"\nmsgstr \"Cyrillic\"\n");
        tools.compile("sr@latin", "app", "msgid \"File\"\nmsgstr \"Datoteka\"\n");
        Translator translator = translator();
        translator.setLanguage("sr_RS@latin");
        assertThat(translator.getTranslation("File")).isEqualTo("Datoteka");
    }

    @Test
    void generatedEnvironments() throws Exception {
        List<String> locales = List.of("sr_RS.UTF-8@latin", "sr_RS@latin", "sr_RS.UTF-8", "de_DE.UTF-8", "fr_FR");
        List<String> folders = List.of(("sr sr@latin sr_RS sr_RS@latin sr_RS.utf8@latin sr.UTF-8@latin sr_RS.UTF-8 "
                        + "sr.utf8 de de_DE de_DE.iso88591 fr")
                .split(" ", -1));
        List<String> texts = List.of("a", "b", "c", "d");
        for (String locale : locales) {
            tools.install(locale);
        }
        Map<String, List<String>> translated = new HashMap<>();
        for (String name : folders) {
            translated.put(
                    name, texts.stream().filter(text -> random.nextInt(3) == 0).toList());
            var po = new StringBuilder("msgid \"other\"\nmsgstr \"x\"\n");
            translated.get(name).forEach(text -> po.append("msgid \"%s\"\nmsgstr \"%s\"\n".formatted(text, name)));
            tools.compile(name, "app", po.toString());
        }
        List<String> values =
                Stream.concat(locales.stream(), Stream.of("", "", "C", "POSIX")).toList();
        List<String> wishes = Stream.concat(values.stream(), Stream.of("de", "xx", "sr@latin", "german"))
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, String> environment = new HashMap<>(Map.of("LANG", pick(values)));
            Map.of("LC_ALL", 4, "LC_MESSAGES", 2).entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .filter(odds -> random.nextInt(odds.getValue()) == 0)
                    .forEach(odds -> environment.put(odds.getKey(), pick(values)));
            environment.put(
                    "LANGUAGE",
                    String.join(
                            ":",
                            Stream.generate(() -> pick(wishes))
                                    .limit(random.nextInt(4))
                                    .toList()));
            List<String> searched = Languages.preferredIn(environment).stream()
                    .flatMap(language -> Languages.folders(language).stream())
                    .filter(translated::containsKey)
                    .toList();
            for (String text : texts) {
                String ours = searched.stream()
                        .filter(name -> translated.get(name).contains(text))
                        .findFirst()
                        .orElse(text);
                assertThat(tools.run(environment, List.of("gettext", "app", text)))
                        .as("%s", environment)
                        .contains(ours);
            }
        }
    }

    private Translator translator() {
        Translator translator = new ScopedTranslator(scope);
        translator.setLanguage(LOCALE);
        translator.addCatalog("app", folder);
        return translator;
    }

    private Optional<String> ngettext(String singular, String plural, int count) throws Exception {
        return tools.run(
                Map.of("LC_ALL", LOCALE), List.of("ngettext", "-d", "app", singular, plural, Integer.toString(count)));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String header(String lines) {
        return "msgid \"\"\nmsgstr \"" + lines + "\"\n\n";
    }
}
