/** Joins wx.core to the framework. The packages below this one do the work, and it may use them all. */
@NullMarked
package wx.core.internal;

import org.jspecify.annotations.NullMarked;
