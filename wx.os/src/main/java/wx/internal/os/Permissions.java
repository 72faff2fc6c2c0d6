package wx.internal.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Who may use a file. */
public final class Permissions {
    private static final String OWNER_ONLY = "rw-------";

    private final Set<PosixFilePermission> granted;

    private Permissions(Set<PosixFilePermission> granted) {
        this.granted = granted;
    }

    public static Permissions of(Path file) throws IOException {
        return new Permissions(Files.getPosixFilePermissions(file));
    }

    /** Its owner may read and write it, and nobody else may do anything. */
    public static Permissions ownerOnly() {
        return new Permissions(PosixFilePermissions.fromString(OWNER_ONLY));
    }

    public void applyTo(Path file) throws IOException {
        Files.setPosixFilePermissions(file, granted);
    }

    /** For creating a file that only its owner can open, and with no more rights than these. */
    public FileAttribute<?> ownersPart() {
        Set<PosixFilePermission> own = PosixFilePermissions.fromString(OWNER_ONLY);
        own.retainAll(granted);
        return PosixFilePermissions.asFileAttribute(own);
    }

    /** The form that native code takes. */
    public int bits() {
        String letters = PosixFilePermissions.toString(granted);
        return Integer.parseInt(letters.replaceAll("[rwx]", "1").replace('-', '0'), 2);
    }
}
