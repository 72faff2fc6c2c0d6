/** Ready-made dialogs. {@link wx.dialogs.Dialogs} asks a question in one call. */
@Export
@Version("1.1.0")
@NullMarked
package wx.dialogs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
