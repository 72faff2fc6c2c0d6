package wx.core.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Turns the JDK's I/O exceptions, some of which give a path and no reason, into ones that give both. */
public final class IoFailures {
    private IoFailures() {}

    public static UncheckedIOException of(String what, IOException cause) {
        return new UncheckedIOException(what + ": " + reason(cause), cause);
    }

    public static UncheckedIOException of(String what, String reason) {
        return of(what, new IOException(reason));
    }

    public static String reason(IOException cause) {
        if (!(cause instanceof FileSystemException failure)) {
            return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        } else if (failure.getReason() != null) {
            return failure.getReason();
        } else if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "File exists";
        } else if (failure instanceof DirectoryNotEmptyException) {
            return "Directory not empty";
        }
        return failure instanceof NotDirectoryException ? "Not a directory" : failure.toString();
    }
}
