/** The wrapper of each native object, who owns it, and its end. */
@NullMarked
package wx.core.internal.objects;

import org.jspecify.annotations.NullMarked;
