/** Windows, controls, menus, sizers and their events. */
@Export
@Version("1.1.0")
@NullMarked
package wx.widgets;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
