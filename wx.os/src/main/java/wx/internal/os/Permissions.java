package wx.internal.os;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;

/** Who may use a file. */
public sealed interface Permissions permits PermissionBits, AccessList {
    static Permissions of(Path file) throws IOException {
        return Machine.isWindows() ? AccessList.of(file) : PermissionBits.of(file);
    }

    /** Lets its owner read and write it, and nobody else do anything. */
    static void restrictToOwner(Path file) throws IOException {
        (Machine.isWindows() ? AccessList.forOwnerOf(file) : PermissionBits.forOwner()).applyTo(file);
    }

    void applyTo(Path file) throws IOException;

    /** For creating a file that is never more open than one with these permissions. */
    FileAttribute<?> atCreation();

    /** The form that native code takes. */
    int bits();
}
