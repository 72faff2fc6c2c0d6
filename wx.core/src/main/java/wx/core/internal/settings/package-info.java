/** The values of the {@code wx.*} properties. */
@NullMarked
package wx.core.internal.settings;

import org.jspecify.annotations.NullMarked;
