/** Windows, menus and images from resource files, and settings. */
@Export
@Version("1.1.0")
@NullMarked
package wx.resources;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
