package org.wxosgi.generator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.wxosgi.generator.compile.Tools;

/** The folder of a bundle that has its libraries, in a folder for each system. */
final class PackedLibraries {
    private final Path root;
    private final Set<Path> current = new HashSet<>();

    PackedLibraries(Path classes) {
        root = classes.resolve("native");
    }

    /** wx.native unpacks a library under the hash beside it, which saves hashing at every start. */
    void addLibrary(String platform, String name, Path library) throws IOException {
        byte[] content = Files.readAllBytes(library);
        write(platform, name, content);
        write(platform, name + ".id", (Tools.hash(content) + " " + content.length).getBytes(StandardCharsets.US_ASCII));
    }

    /** Adds libraries that others have built, with their licences. */
    void addFolder(String platform, Path folder) throws IOException {
        for (Path file : Folders.files(folder, "")) {
            String name = folder.relativize(file).toString();
            if (name.endsWith(".dll")) {
                addLibrary(platform, name, file);
            } else {
                write(platform, name, Files.readAllBytes(file));
            }
        }
    }

    /** A bundle resolves on each system that it has a folder for, so none of an earlier build may stay. */
    void removeOthers() throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                if (current.stream().noneMatch(file -> file.startsWith(path))) {
                    Files.delete(path);
                }
            }
        }
    }

    private void write(String platform, String name, byte[] content) throws IOException {
        Path file = root.resolve(platform).resolve(name);
        Folders.write(file, content);
        current.add(file);
    }
}
