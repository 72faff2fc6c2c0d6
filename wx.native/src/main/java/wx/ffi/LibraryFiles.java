package wx.ffi;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import wx.internal.os.NativeLibraries;

/** Unpacks libraries under the hash of their content, so that an updated bundle runs its new code. */
final class LibraryFiles {
    private LibraryFiles() {}

    static Path extract(Class<?> anchor, String name) throws IOException {
        String file = NativeLibraries.fileName(name);
        String hash;
        try (InputStream in = open(anchor, file + ".id")) {
            hash = new String(in.readAllBytes(), StandardCharsets.US_ASCII).split(" ", 2)[0];
        }
        return LibraryFolders.useFirstThatWorks(folder -> {
            Path library = folder.resolve(hash).resolve(file);
            Path checksum = library.resolveSibling(file + ".crc");
            if (!isWhole(library, checksum)) {
                LibraryFolders.noteMade(Files.createDirectories(folder.resolve(hash)));
                try (var in = new CheckedInputStream(open(anchor, file), new CRC32())) {
                    copy(in, library);
                    copy(new ByteArrayInputStream(written(in.getChecksum())), checksum);
                }
            }
            return library;
        });
    }

    /** Loading a damaged library can end the process. The hash would tell too, but takes ten times as long. */
    private static boolean isWhole(Path library, Path checksum) {
        if (!Files.isRegularFile(library) || !Files.isRegularFile(checksum)) {
            return false;
        }
        try (InputStream content = new FileInputStream(library.toFile());
                InputStream expected = new FileInputStream(checksum.toFile())) {
            var found = new CRC32();
            byte[] chunk = new byte[1 << 16];
            for (int count; (count = content.read(chunk)) > 0; ) {
                found.update(chunk, 0, count);
            }
            return Arrays.equals(expected.readNBytes(chunk.length), written(found));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Never empty, as a damaged file may be. */
    private static byte[] written(Checksum checksum) {
        return Long.toHexString(checksum.getValue()).getBytes(StandardCharsets.US_ASCII);
    }

    /** Atomic, since another JVM may be loading the same file. */
    private static void copy(InputStream content, Path target) throws IOException {
        Path partial = Files.createTempFile(Objects.requireNonNull(target.getParent()), "partial", null);
        try {
            try (OutputStream out = Files.newOutputStream(partial)) {
                content.transferTo(out);
            }
            try {
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (AccessDeniedException inUse) {
                // Windows replaces no file that is loaded, as by a JVM that has just unpacked the same one.
                if (!Files.exists(target) || Files.mismatch(partial, target) >= 0) {
                    throw inUse;
                }
            }
            LibraryFolders.noteMade(target);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static InputStream open(Class<?> anchor, String file) throws IOException {
        List<String> platforms = NativeLibraries.platforms();
        for (String platform : platforms) {
            InputStream in = anchor.getResourceAsStream("/native/" + platform + "/" + file);
            if (in != null) {
                return in;
            }
        }
        throw new FileNotFoundException(
                "the bundle has no /native/" + platforms.get(0) + "/" + file + "; it was built for another platform");
    }
}
