/** Carries calls through the door, down and up. */
@NullMarked
package wx.core.internal.calls;

import org.jspecify.annotations.NullMarked;
