/** Docking: panes that the user arranges, and a notebook whose tabs move. */
@Export
@Version("1.1.0")
@NullMarked
package wx.widgets.aui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
