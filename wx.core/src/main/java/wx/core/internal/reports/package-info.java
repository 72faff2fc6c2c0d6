/** Tells of what went wrong: the caller by an exception, or else the log. */
@NullMarked
package wx.core.internal.reports;

import org.jspecify.annotations.NullMarked;
