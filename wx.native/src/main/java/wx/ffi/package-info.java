/**
 * The call door, native libraries and the UI thread. This package deals in raw addresses and serves wx.core alone;
 * bindings are written against {@code wx.core.ext}.
 */
@Export(attribute = "x-friends:=wx.core")
@Version("1.1.0")
@NullMarked
package wx.ffi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
