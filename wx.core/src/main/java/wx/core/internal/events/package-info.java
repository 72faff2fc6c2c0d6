/** Java code that waits for native code to call it. */
@NullMarked
package wx.core.internal.events;

import org.jspecify.annotations.NullMarked;
