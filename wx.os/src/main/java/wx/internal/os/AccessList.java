package wx.internal.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.util.List;

/** The permissions of Windows. */
record AccessList(List<AclEntry> entries) implements Permissions {
    private record Attribute(String name, List<AclEntry> value) implements FileAttribute<List<AclEntry>> {}

    static AccessList of(Path file) throws IOException {
        return new AccessList(viewOf(file).getAcl());
    }

    static AccessList forOwnerOf(Path file) throws IOException {
        return new AccessList(List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(Files.getOwner(file))
                .setPermissions(AclEntryPermission.values())
                .build()));
    }

    @Override
    public void applyTo(Path file) throws IOException {
        viewOf(file).setAcl(entries);
    }

    @Override
    public FileAttribute<?> atCreation() {
        return new Attribute("acl:acl", entries);
    }

    /** Windows has none, and its native code copies the list. */
    @Override
    public int bits() {
        return 0;
    }

    private static AclFileAttributeView viewOf(Path file) {
        return Files.getFileAttributeView(file, AclFileAttributeView.class);
    }
}
