/**
 * The one place that knows the operating system's folders and file attributes. Each module that needs it compiles a
 * private copy, so it is no API and keeps no state. It uses only the JDK.
 */
@NullMarked
package wx.internal.os;

import org.jspecify.annotations.NullMarked;
