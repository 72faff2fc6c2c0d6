package org.wxosgi.generator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wxosgi.generator.spec.SpecException;

/** Folders of text files, as maps from relative path to content. */
final class Folders {
    private Folders() {}

    static Map<String, String> read(Path folder, String extension) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (Path file : files(folder, extension)) {
            try {
                var bytes = ByteBuffer.wrap(Files.readAllBytes(file));
                texts.put(
                        pathIn(folder, file),
                        StandardCharsets.UTF_8.newDecoder().decode(bytes).toString());
            } catch (CharacterCodingException e) {
                throw new SpecException(file + ": the file is not UTF-8; save it in that encoding");
            }
        }
        return texts;
    }

    /** Reads a folder inside a jar or a classes folder. */
    static Map<String, String> read(Path classPathEntry, String folder, String extension) throws IOException {
        if (!Files.isRegularFile(classPathEntry)) {
            return read(classPathEntry.resolve(folder), extension);
        }
        try (FileSystem jar = FileSystems.newFileSystem(classPathEntry)) {
            return read(jar.getPath(folder), extension);
        }
    }

    static List<Path> files(Path folder, String extension) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    /** Makes the folder hold exactly these files. */
    static void mirror(Path folder, Map<String, String> texts) throws IOException {
        for (Path file : files(folder, "")) {
            if (!texts.containsKey(pathIn(folder, file))) {
                Files.delete(file);
            }
        }
        for (Map.Entry<String, String> text : texts.entrySet()) {
            write(folder.resolve(text.getKey()), text.getValue().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Leaves an unchanged file alone, so that later steps of the build can skip it. */
    static void write(Path file, byte[] content) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.createDirectories(file.resolve("..").normalize());
            Files.write(file, content);
        }
    }

    private static String pathIn(Path folder, Path file) {
        return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
    }
}
