/** Background threads, values of one thread, and waiting for the UI thread. */
@NullMarked
package wx.core.internal.threads;

import org.jspecify.annotations.NullMarked;
