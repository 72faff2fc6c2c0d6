/** What the function families share. It is no API: it may change in any release, and an import has to ask for it. */
@Export(attribute = {"internal=true", "mandatory:=internal", "x-internal:=true"})
@Version("1.1.0")
@NullMarked
package wx.core.support;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
