/** Reads gettext catalogs, and looks texts up as gettext does. */
@NullMarked
package wx.system.internal.gettext;

import org.jspecify.annotations.NullMarked;
