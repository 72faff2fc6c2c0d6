/** Opens and closes scopes, and gives each its services. */
@NullMarked
package wx.core.internal.scopes;

import org.jspecify.annotations.NullMarked;
