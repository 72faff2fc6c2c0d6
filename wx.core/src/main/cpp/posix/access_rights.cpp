#include "access_rights.h"

#include <endian.h>
#include <linux/limits.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>
#include <wx/log.h>
#include <wxosgi/binding.h>

#include <cerrno>
#include <cstring>
#include <optional>
#include <set>
#include <string>

namespace access_rights {
namespace {

constexpr char kAcl[] = "system.posix_acl_access";

[[noreturn]] void failTo(const std::string& what) {
    wxString reason = wxSysErrorMsgStr(errno);
    wxosgi::fail(wxosgi::Fault::Io, "cannot keep its " + wxString::From8BitData(what.c_str()) + ": " + reason);
}

std::optional<std::string> attributeOf(const char* file, const char* name) {
    std::string value(XATTR_SIZE_MAX, '\0');
    ssize_t size = getxattr(file, name, value.data(), value.size());
    if (size >= 0) return value.substr(0, size);
    if (errno != ENODATA && errno != ENOTSUP && errno != EACCES) failTo(std::string("attribute ") + name);
    return std::nullopt;
}

void copyAttributes(const char* original, const char* file) {
    // The others vouch for the old content, and the kernel drops or renews them at a write.
    static const std::set<std::string> skipped{kAcl, "security.capability", "security.ima", "security.evm"};
    std::string names(XATTR_LIST_MAX, '\0');
    ssize_t size = listxattr(original, names.data(), names.size());
    for (const char* name = names.data(); name - names.data() < size; name += std::strlen(name) + 1) {
        std::optional<std::string> value = skipped.count(name) ? std::nullopt : attributeOf(original, name);
        if (!value || lsetxattr(file, name, value->data(), value->size(), 0) == 0) continue;
        // Some are only the system's to set, and another file system may have none.
        if (errno != EPERM && errno != EACCES && errno != ENOTSUP) failTo(std::string("attribute ") + name);
    }
}

// Makes an ACL say what the permission bits will, and returns what is left for the owning group.
int adjust(std::string& acl, int permissions, int mostForGroup) {
    int forGroup = 0;
    posix_acl_xattr_entry entry;
    for (std::size_t at = sizeof(posix_acl_xattr_header); at + sizeof entry <= acl.size(); at += sizeof entry) {
        std::memcpy(&entry, &acl[at], sizeof entry);
        int tag = le16toh(entry.e_tag), rights = le16toh(entry.e_perm);
        if (tag == ACL_USER_OBJ) rights = permissions >> 6;
        if (tag == ACL_MASK) rights = permissions >> 3 & 7;
        if (tag == ACL_OTHER) rights = permissions & 7;
        if (tag == ACL_GROUP_OBJ) forGroup = rights &= mostForGroup;
        entry.e_perm = htole16(rights);
        std::memcpy(&acl[at], &entry, sizeof entry);
    }
    return forGroup;
}

}  // namespace

void copy(const wxString& originalPath, const wxString& path, int permissions) {
    wxCharBuffer originalName = originalPath.fn_str(), name = path.fn_str();
    const char *original = originalName, *file = name;
    struct stat status;
    if (stat(original, &status) != 0) failTo("owner");
    copyAttributes(original, file);
    // Only root may give a file away. For all others it becomes the writer's, as it does in an editor, and a group that
    // takes the place of another gets no more than everybody has.
    bool sameGroup = lchown(file, status.st_uid, status.st_gid) == 0 || lchown(file, -1, status.st_gid) == 0;
    int mostForGroup = sameGroup ? 7 : permissions & 7;
    if (std::optional<std::string> acl = attributeOf(original, kAcl)) {
        mostForGroup = adjust(*acl, permissions, mostForGroup);
        // That sets the bits too.
        if (lsetxattr(file, kAcl, acl->data(), acl->size(), 0) == 0) return;
        if (errno != ENOTSUP) failTo("ACL");
    } else if (lgetxattr(file, kAcl, nullptr, 0) > 0 && lremovexattr(file, kAcl) != 0) {
        // The folder's default ACL would let in whom the original does not.
        failTo("permissions");
    }
    if (chmod(file, permissions & (0707 | mostForGroup << 3)) != 0) failTo("permissions");
}

}  // namespace access_rights
