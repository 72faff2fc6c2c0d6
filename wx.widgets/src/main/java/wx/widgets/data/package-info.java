/** Controls that show many items: lists, trees and tables. */
@Export
@Version("1.1.0")
@NullMarked
package wx.widgets.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
