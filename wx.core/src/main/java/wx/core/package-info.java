/** The UI thread, events, class info, and the base of every wx object. Start at {@link wx.core.Ui}. */
@Export
@Version("1.1.0")
@NullMarked
package wx.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
