/** Printing and print preview. */
@Export
@Version("1.1.0")
@NullMarked
package wx.widgets.print;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
