package wx.resources.internal.settings;

import java.io.IOException;
import java.util.Optional;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.core.support.BundleEntries;
import wx.core.support.IoFailures;
import wx.core.support.TextDecoding;
import wx.resources.UserResources;

/** The files of one bundle. */
@Component(scope = ServiceScope.BUNDLE, reference = @Reference(name = "core", service = ObjectRegistry.class))
public final class ScopedUserResources implements UserResources {
    private final Scope caller;

    @Activate
    public ScopedUserResources(ComponentContext context) {
        this(Scope.of(context.getUsingBundle()));
    }

    public ScopedUserResources(Scope caller) {
        this.caller = caller;
    }

    @Override
    public Optional<String> loadUserResource(String name) {
        Optional<byte[]> bytes = loadBytes(name);
        try {
            return bytes.isEmpty()
                    ? Optional.empty()
                    : Optional.of(TextDecoding.decode(bytes.get())
                            .warnOfDoubt(name + " of " + caller.name())
                            .text());
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + name + " from " + caller.name(), e);
        }
    }

    @Override
    public Optional<byte[]> loadBytes(String name) {
        return BundleEntries.read(caller, name);
    }
}
