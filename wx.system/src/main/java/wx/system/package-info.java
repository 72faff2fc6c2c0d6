/**
 * The machine and its user, child processes, time, translation and IPC. Start at {@link wx.system.Host}, {@link
 * wx.system.Processes}, {@link wx.system.Clock}, {@link wx.system.Translator} and {@link wx.system.Ipc}. These services
 * need no display, and any thread may call them.
 */
@Export
@Version("1.1.0")
@NullMarked
package wx.system;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
