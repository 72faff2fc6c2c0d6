/** What is known of classes and event types, bound or registered. */
@NullMarked
package wx.core.internal.types;

import org.jspecify.annotations.NullMarked;
