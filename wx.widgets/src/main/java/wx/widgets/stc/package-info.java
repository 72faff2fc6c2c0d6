/** The source code editor. */
@Export
@Version("1.1.0")
@NullMarked
package wx.widgets.stc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
