package wx.itests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import wx.core.ext.Scope;
import wx.resources.FileConfig;

/** An INI file is read, changed and read again. No change may touch another entry. */
final class SettingsReader extends Reader {
    private static final List<byte[]> SEEDS =
            Encoded.seedsOf("""
            # Größe
            top=1
            [Window]
            ; in pixels
            width = 640
            title=" Grüße \\"$HOME\\" 100%\\n"
            [Window/Recent\\ files] ; note
            file1=C:\\\\new
            !locked=1.5
            """, "[a]\r\nx=1\r\nx=2\r\n[b/c]\r\nodd\\ \\=name=é\r\n[A]\r\nno sign\r\n[]\r\nz=3");
    private static final List<String> VALUES = List.of("1", "", " é\\", "\"\n", "Привет", "表");

    @Override
    List<byte[]> seeds() {
        return SEEDS;
    }

    @Override
    List<String> tokens() {
        return Encoded.withTokens("[", "]", "=", "\\", "/", "a/", "..", ".", "!", "\"", "#", ";", "[a]\n", "x=1\n");
    }

    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(UncheckedIOException.class);
    }

    @Override
    int usualCount() {
        return 150;
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) throws IOException {
        Path file = Files.write(folder.resolve("settings.ini"), input);
        var random = new Random(Arrays.hashCode(input));
        Map<String, String> expected;
        try (FileConfig config = open(file, input)) {
            expected = entriesOf(config);
            for (int step = 0; step < 3; step++) {
                change(config, expected, random);
            }
            assertThat(entriesOf(config)).isEqualTo(expected);
        } catch (UncheckedIOException refused) {
            assertThat(file).hasBinaryContent(input);
            throw refused;
        }
        try (FileConfig config = open(file, input)) {
            assertThat(entriesOf(config)).isEqualTo(expected);
        } catch (UncheckedIOException e) {
            throw new AssertionError("What was written cannot be read", e);
        }
    }

    private static FileConfig open(Path file, byte[] input) {
        return Encoded.nameFor(input, SEEDS)
                .map(encoding -> FileConfig.open(file, encoding))
                .orElseGet(() -> FileConfig.open(file));
    }

    private static void change(FileConfig config, Map<String, String> expected, Random random) {
        List<String> keys = List.copyOf(expected.keySet());
        String key = keys.isEmpty() ? "/new" : keys.get(random.nextInt(keys.size()));
        String group = key.substring(0, key.lastIndexOf('/') + 1);
        switch (random.nextInt(4)) {
            case 0 -> assertThat(config.deleteEntry(key)).isEqualTo(expected.remove(key) != null);
            case 1 -> {
                if (config.deleteGroup(group)) {
                    expected.keySet().removeIf(other -> other.startsWith(group));
                }
            }
            default -> {
                String written = random.nextBoolean() ? key : group + "added";
                String value = VALUES.get(random.nextInt(VALUES.size()));
                try {
                    config.write(written, value);
                    expected.put(written, value);
                } catch (IllegalArgumentException | UncheckedIOException immutableOrUnstorable) {
                    assertThat(config.read(written).orElse(null)).isEqualTo(expected.get(written));
                }
            }
        }
    }

    /** By key in lower case, since a group may be spelled in several. */
    private static Map<String, String> entriesOf(FileConfig config) {
        Map<String, String> entries = new TreeMap<>();
        addEntries(config, "/", entries);
        config.setPath("/");
        return entries;
    }

    private static void addEntries(FileConfig config, String group, Map<String, String> entries) {
        config.setPath(group);
        for (String name : config.getEntries()) {
            // No key can name an entry with a slash.
            if (!name.contains("/")) {
                entries.put(folded(group + name), config.read(name).orElseThrow());
            }
        }
        config.getGroups().forEach(name -> addEntries(config, group + name + "/", entries));
    }

    private static String folded(String key) {
        var folded = new StringBuilder();
        key.chars().forEach(c -> folded.append((char) (c < 0x80 ? Character.toLowerCase(c) : c)));
        return folded.toString();
    }
}
