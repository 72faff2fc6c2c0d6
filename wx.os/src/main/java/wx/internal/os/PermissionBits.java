package wx.internal.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** The permissions of POSIX. */
record PermissionBits(Set<PosixFilePermission> granted) implements Permissions {
    private static final String OWNER_ONLY = "rw-------";

    static PermissionBits of(Path file) throws IOException {
        return new PermissionBits(Files.getPosixFilePermissions(file));
    }

    static PermissionBits forOwner() {
        return new PermissionBits(PosixFilePermissions.fromString(OWNER_ONLY));
    }

    @Override
    public void applyTo(Path file) throws IOException {
        Files.setPosixFilePermissions(file, granted);
    }

    /** Only the owner's part, since the new file may get another group. */
    @Override
    public FileAttribute<?> atCreation() {
        Set<PosixFilePermission> own = PosixFilePermissions.fromString(OWNER_ONLY);
        own.retainAll(granted);
        return PosixFilePermissions.asFileAttribute(own);
    }

    @Override
    public int bits() {
        String letters = PosixFilePermissions.toString(granted);
        return Integer.parseInt(letters.replaceAll("[rwx]", "1").replace('-', '0'), 2);
    }
}
