/** Geometry, colours, fonts, images and drawing. */
@Export
@Version("1.1.0")
@NullMarked
package wx.gdi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
