package wx.itests.sweep;

import java.util.List;
import java.util.function.Function;
import wx.clipboard.Clipboard;
import wx.clipboard.OpenClipboard;
import wx.clipboard.Selection;
import wx.clipboard.internal.ScopedClipboard;
import wx.core.Application;
import wx.core.ClassInfoService;
import wx.core.ext.Scope;
import wx.dialogs.Dialogs;
import wx.dialogs.internal.ScopedDialogs;
import wx.files.FileFunctions;
import wx.files.internal.ScopedFiles;
import wx.gdi.Desktop;
import wx.gdi.Pictures;
import wx.gdi.PrinterSettings;
import wx.gdi.internal.ScopedDesktop;
import wx.gdi.internal.ScopedPictures;
import wx.gdi.internal.ScopedPrinterSettings;
import wx.itests.support.Xrc;
import wx.log.Checks;
import wx.log.Log;
import wx.log.internal.ScopedChecks;
import wx.log.internal.ScopedLog;
import wx.resources.ResourceTable;
import wx.resources.Settings;
import wx.resources.internal.settings.ScopedSettings;
import wx.system.Clock;
import wx.system.Host;
import wx.system.Translator;
import wx.system.internal.HostComponent;
import wx.system.internal.ScopedClock;
import wx.system.internal.ScopedTranslator;
import wx.widgets.Windows;
import wx.widgets.internal.ScopedWindows;

/** A service whose native half is not exported, so that this is the only way in which a program can reach that. */
record Service<S>(Class<S> type, Function<Scope, S> maker) {
    static final List<Service<?>> ALL = List.of(
            new Service<>(Application.class, Scope::application),
            new Service<>(ClassInfoService.class, Scope::classInfo),
            new Service<>(FileFunctions.class, ScopedFiles::new),
            new Service<>(Host.class, scope -> new HostComponent()),
            new Service<>(Clock.class, ScopedClock::new),
            new Service<>(Translator.class, ScopedTranslator::new),
            new Service<>(Log.class, ScopedLog::new),
            new Service<>(Checks.class, ScopedChecks::new),
            new Service<>(Desktop.class, ScopedDesktop::new),
            new Service<>(Pictures.class, ScopedPictures::new),
            new Service<>(PrinterSettings.class, ScopedPrinterSettings::new),
            new Service<>(Windows.class, ScopedWindows::new),
            new Service<>(Dialogs.class, ScopedDialogs::new),
            new Service<>(Clipboard.class, ScopedClipboard::new),
            new Service<>(OpenClipboard.class, scope -> new ScopedClipboard(scope).open(Selection.CLIPBOARD)),
            new Service<>(Settings.class, ScopedSettings::new),
            new Service<>(ResourceTable.class, Service::tableWithText));

    static Service<?> of(Class<?> type) {
        return ALL.stream().filter(service -> service.type == type).findFirst().orElseThrow();
    }

    /** The sweep's ordinary name is "text". */
    private static ResourceTable tableWithText(Scope scope) {
        return Xrc.tableOf(scope, "<object class='wxPanel' name='text'><object class='unknown' name='text'/></object>");
    }
}
