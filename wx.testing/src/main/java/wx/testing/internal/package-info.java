/** The driver's native half. */
@NullMarked
package wx.testing.internal;

import org.jspecify.annotations.NullMarked;
