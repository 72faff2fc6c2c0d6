package wx.resources.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wx.resources.internal.xrc.Limits;

/** Where a resource file came from, and so where the files that it names are. */
public sealed interface Origin {
    /** For messages. */
    String name();

    /** The same for all names of one file. */
    default Object identity() {
        return name();
    }

    Origin sibling(String relativeName) throws IOException;

    InputStream open() throws IOException;

    default byte[] read() throws IOException {
        try (InputStream in = open()) {
            return readLimited(in, name());
        }
    }

    static byte[] readLimited(InputStream in, String name) throws IOException {
        byte[] content = in.readNBytes(Limits.BYTES + 1);
        if (content.length > Limits.BYTES) {
            throw Limits.tooLarge(name);
        }
        return content;
    }

    private static String entryBeside(String entry, String relativeName) {
        String folder = relativeName.startsWith("/") ? "" : entry.substring(0, entry.lastIndexOf('/') + 1);
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (folder + relativeName).split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    record InFolder(Path file) implements Origin {
        @Override
        public String name() {
            return file.toString();
        }

        @Override
        public Object identity() {
            try {
                return file.toRealPath();
            } catch (IOException missing) {
                return file.toAbsolutePath().normalize();
            }
        }

        @Override
        public Origin sibling(String relativeName) throws IOException {
            try {
                Path sibling = file.resolveSibling(relativeName);
                // A device or a pipe could be read for ever.
                if (Files.exists(sibling) && !Files.isRegularFile(sibling)) {
                    throw new IOException("it is not a regular file");
                }
                return new InFolder(sibling);
            } catch (InvalidPathException e) {
                throw new IOException(e.getReason(), e);
            }
        }

        @Override
        public InputStream open() throws IOException {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (Files.size(file) > Limits.BYTES) {
                throw Limits.tooLarge(name());
            }
            return Files.newInputStream(file);
        }
    }

    record InBundle(Function<String, @Nullable URL> entries, String name) implements Origin {
        @Override
        public Origin sibling(String relativeName) {
            return new InBundle(entries, entryBeside(name, relativeName));
        }

        @Override
        public InputStream open() throws IOException {
            URL entry = entries.apply(name);
            if (entry == null) {
                throw new FileNotFoundException("the bundle has no such entry");
            }
            return entry.openStream();
        }
    }

    record InArchive(Archive archive, String entry) implements Origin {
        @Override
        public String name() {
            return archive.name() + Archive.SEPARATOR + entry;
        }

        @Override
        public Origin sibling(String relativeName) {
            return new InArchive(archive, entryBeside(entry, relativeName));
        }

        @Override
        public InputStream open() throws IOException {
            return archive.open(entry);
        }
    }

    /** An image that the program has registered. */
    record Registered(String name, Supplier<InputStream> content) implements Origin {
        @Override
        public Origin sibling(String relativeName) throws IOException {
            throw new FileNotFoundException(name + " has no folder to look in");
        }

        @Override
        public InputStream open() {
            return content.get();
        }
    }

    /** A stream or a string. */
    record InMemory(String name) implements Origin {
        @Override
        public Origin sibling(String relativeName) throws IOException {
            if (relativeName.startsWith("/")) {
                return new InFolder(Path.of("/")).sibling(relativeName);
            }
            throw new FileNotFoundException(name + " has no folder to look in");
        }

        @Override
        public InputStream open() throws IOException {
            throw new FileNotFoundException(name + " cannot be read again");
        }
    }
}
