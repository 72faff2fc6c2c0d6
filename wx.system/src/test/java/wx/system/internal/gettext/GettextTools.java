package wx.system.internal.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The real programs of gettext, on catalogs in one folder. */
final class GettextTools {
    private final Path folder;

    GettextTools(Path folder) {
        this.folder = folder;
    }

    Path compile(String language, String domain, String po, String... options) throws Exception {
        return compile(language, domain, po.getBytes(UTF_8), options);
    }

    Path compile(String language, String domain, byte[] po, String... options) throws Exception {
        Path catalog = Files.createDirectories(folder.resolve(language + "/LC_MESSAGES"))
                .resolve(domain + ".mo");
        Path source = Files.write(folder.resolve("source.po"), po);
        List<String> command = new ArrayList<>(List.of("msgfmt", "-o", catalog.toString(), source.toString()));
        command.addAll(List.of(options));
        assertThat(run(Map.of(), command)).as(new String(po, UTF_8)).isPresent();
        return catalog;
    }

    byte[] converted(String po, String charset) throws Exception {
        Path source = Files.writeString(folder.resolve("source.po"), po);
        Path target = folder.resolve("converted.po");
        assertThat(run(Map.of(), List.of("msgconv", "-t", charset, "-o", target.toString(), source.toString())))
                .as(charset)
                .isPresent();
        return Files.readAllBytes(target);
    }

    /** gettext ignores a locale that is not installed, so the one that every system has takes its name. */
    void install(String locale) throws Exception {
        Path copy = Files.createDirectories(folder.resolve("locales")).resolve(locale);
        assertThat(run(Map.of(), List.of("cp", "-r", "/usr/lib/locale/C.utf8", copy.toString())))
                .isPresent();
    }

    /** What a program prints; empty if it fails. */
    Optional<String> run(Map<String, String> environment, List<String> command) throws Exception {
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(environment);
        builder.environment().put("TEXTDOMAINDIR", folder.toString());
        builder.environment().put("LOCPATH", folder.resolve("locales").toString());
        Process program = builder.directory(folder.toFile()).start();
        String output = new String(program.getInputStream().readAllBytes(), UTF_8);
        return program.waitFor() == 0 ? Optional.of(output) : Optional.empty();
    }
}
