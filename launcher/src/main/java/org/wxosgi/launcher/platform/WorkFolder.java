package org.wxosgi.launcher.platform;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import wx.host.spi.UserError;
import wx.internal.os.UserFolders;

/**
 * An empty folder in the user's cache that no other launcher uses. The lock ends with the process, so the next launcher
 * takes over the folder of one that was killed.
 */
record WorkFolder(Path path, FileChannel lock) {
    static WorkFolder claim() {
        try {
            return claimBelow(Path.of(UserFolders.cache(), "launcher"));
        } catch (IOException | UncheckedIOException noCache) {
            try {
                Path temporary = Files.createTempDirectory("wxosgi-");
                temporary.toFile().deleteOnExit();
                WorkFolder folder = claimBelow(temporary);
                temporary.resolve("0.lock").toFile().deleteOnExit();
                return folder;
            } catch (IOException e) {
                throw new UserError("There is no folder for the bundle cache: " + noCache + "; " + e, e);
            }
        }
    }

    private static WorkFolder claimBelow(Path parent) throws IOException {
        if (!parent.isAbsolute()) {
            throw new IOException("the user has no home");
        }
        Files.createDirectories(parent);
        for (int slot = 0; ; slot++) {
            FileChannel channel = FileChannel.open(parent.resolve(slot + ".lock"), CREATE, WRITE);
            if (channel.tryLock() != null) {
                var folder = new WorkFolder(parent.resolve(String.valueOf(slot)), channel);
                folder.delete();
                Files.createDirectory(folder.path);
                return folder;
            }
            channel.close();
        }
    }

    void delete() throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
