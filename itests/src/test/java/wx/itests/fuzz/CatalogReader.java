package wx.itests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import wx.core.ext.Scope;
import wx.files.internal.ScopedFiles;
import wx.system.Locale;
import wx.system.Translations;

/** Compiled catalogs, looked up in Java and given to wx, which then words an error with them. */
final class CatalogReader extends Reader {
    private static final String DOMAIN = "app";
    private static final String WX_MESSAGE = "Directory '%s' couldn't be deleted";
    private static final String HEADER = """
            Content-Type: text/plain; charset=ISO-8859-2
            Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && !(n%100/10==1) ? 1 : 2);
            """;
    private static final List<String> ORIGINALS = List.of("", "file\0files", "menu\4Open", WX_MESSAGE);
    private static final List<String> TRANSLATIONS =
            List.of(HEADER, "plik\0pliki\0plik\u00f3w", "Otw\u00f3rz", "Katalog %s zostaje");
    private static final String SEGMENTED = """
            #, c-format
            msgid "%<PRIu64> file"
            msgid_plural "%<PRIu64> files"
            msgstr[0] "%<PRIu64> Datei"
            msgstr[1] "%I<PRIu64> Dateien"
            """;

    @Override
    List<byte[]> seeds() throws IOException {
        Process msgfmt = new ProcessBuilder("msgfmt", "-o", "-", "-").start();
        try (OutputStream source = msgfmt.getOutputStream()) {
            source.write(SEGMENTED.getBytes(ISO_8859_1));
        }
        return List.of(compiled(TRANSLATIONS), msgfmt.getInputStream().readAllBytes());
    }

    @Override
    List<String> tokens() {
        return List.of(
                ("( ) ! ? : n + - * / % && || == <= ; \n \0 \4 plural= nplurals= charset= UTF-8 UTF-7 UTF-16 UTF-32"
                                + " CP1255 SHIFT_JIS ISO-2022-JP GB18030 WCHAR_T CHARSET PRIx32 %s %n %d %f %c %ls %hs %2$s %1$"
                                + " %* %.* %% %l %L %I64 $ \u00ff")
                        .split(" ", -1));
    }

    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(UncheckedIOException.class);
    }

    // A blind change of a text's length spoils the offsets of all that follow.
    @Override
    byte[] mutate(byte[] seed, Mutator mutator) {
        if (mutator.random().nextInt(3) == 0) {
            return mutator.mutate(seed);
        }
        List<String> translations = new ArrayList<>(TRANSLATIONS);
        int changed = mutator.pick(List.of(0, 0, 1, 3, 3));
        translations.set(
                changed, new String(mutator.mutate(translations.get(changed).getBytes(ISO_8859_1)), ISO_8859_1));
        return compiled(translations);
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) throws IOException {
        Files.write(Files.createDirectories(folder.resolve("pl")).resolve(DOMAIN + ".mo"), input);
        try (Translations translations = scope.call(() -> new Translations("pl"))) {
            assertThat(translations.addCatalog(DOMAIN, folder)).isTrue();
            boolean hasFile = translations.getTranslatedString("file").isPresent();
            for (int count : List.of(0, 1, 2, 5, 112, Integer.MAX_VALUE)) {
                assertThat(translations.getTranslatedPlural("file", count).isPresent())
                        .isEqualTo(hasFile);
            }
            assertThat(translations.getHeaderValue("Plural-Forms")).doesNotContain("\n");
        }
        scope.ui().run(() -> {
            assertThat(new Locale("pl").addCatalog(DOMAIN, folder)).isTrue();
            assertThatThrownBy(() -> new ScopedFiles(scope).rmdir(folder)).isInstanceOf(UncheckedIOException.class);
        });
    }

    private static byte[] compiled(List<String> translations) {
        int count = ORIGINALS.size();
        ByteBuffer tables = ByteBuffer.allocate(28 + 16 * count);
        Stream.of(0x950412de, 0, count, 28, 28 + 8 * count, 0, 0).forEach(tables::putInt);
        var texts = new ByteArrayOutputStream();
        Stream.concat(ORIGINALS.stream(), translations.stream()).forEach(text -> {
            tables.putInt(text.length()).putInt(tables.capacity() + texts.size());
            texts.writeBytes((text + '\0').getBytes(ISO_8859_1));
        });
        return ByteBuffer.allocate(tables.capacity() + texts.size())
                .put(tables.array())
                .put(texts.toByteArray())
                .array();
    }
}
