package wx.workbench.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleListener;
import org.osgi.framework.Constants;
import wx.core.Timer;
import wx.core.ext.Scope;
import wx.gdi.Orientation;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.Panel;
import wx.widgets.Sizer;
import wx.widgets.StaticText;
import wx.widgets.Window;

/** The content of the Bundles view. */
final class BundlesPanel extends Panel {
    /** Stopping one of these would take this window away, and with it the button to start it again, or the log. */
    private static final Set<String> VITAL =
            Set.of("wx.native", "wx.core", "wx.host", "wx.workbench", "org.apache.felix.scr", "org.apache.felix.log");

    private static final Duration RECOUNT_DELAY = Duration.ofMillis(300);

    private interface Operation {
        void apply(Bundle bundle) throws BundleException;
    }

    private final BundleContext context;
    private final MainWindow window;
    private final Table table = new Table(this, "bundles")
            .column("Id", 50)
            .column("Bundle", 280)
            .column("Name", 330)
            .column("Version", 170)
            .column("State", 110)
            .column("Live objects", 120);
    private final Button start = new Button(this, "St&art");
    private final Button stop = new Button(this, "St&op");
    private final StaticText details =
            new StaticText(this, "", StaticText.ST_ELLIPSIZE_END | StaticText.ST_NO_AUTORESIZE);
    private List<Bundle> bundles = List.of();
    private boolean justRecounted;

    BundlesPanel(Window parent, BundleContext context, MainWindow window) {
        super(parent);
        this.context = context;
        this.window = window;

        var buttons = new BoxSizer(Orientation.HORIZONTAL);
        buttons.add(start, 0, Sizer.RIGHT, 6);
        buttons.add(stop, 0, Sizer.RIGHT, 12);
        buttons.add(details, 1, Sizer.ALIGN_CENTER_VERTICAL);
        var sizer = new BoxSizer(Orientation.VERTICAL);
        sizer.add(buttons, 0, Sizer.EXPAND | Sizer.ALL, 8);
        sizer.add(table.list, 1, Sizer.EXPAND);
        setSizer(sizer);

        start.onClick(event -> operate("start", Bundle::start));
        stop.onClick(event -> operate("stop", Bundle::stop));
        table.list.onItemSelected(event -> describeSelection());
        table.list.onItemDeselected(event -> describeSelection());
        follow();
        recount();
    }

    /** Objects only come and go when the UI thread works, so an idle workbench need not be woken to count them. */
    private void follow() {
        var timer = new Timer();
        timer.onTimer(event -> {
            justRecounted = true;
            recount();
        });
        onIdle(event -> {
            if (!justRecounted && !timer.isRunning() && isShownOnScreen()) {
                timer.startOnce(RECOUNT_DELAY);
            }
            justRecounted = false;
            event.skip();
        });
        BundleListener listener = event -> whileRunning(() -> window.update(this::recount));
        context.addBundleListener(listener);
        onDestroy(event -> {
            timer.close();
            whileRunning(() -> context.removeBundleListener(listener));
        });
    }

    /** This bundle can stop at any moment, on another thread. Its context and its scope then refuse. */
    private static void whileRunning(Runnable step) {
        try {
            step.run();
        } catch (IllegalStateException stopped) {
            // The panel is about to go.
        }
    }

    private void recount() {
        if (!isDestroyed()) {
            whileRunning(() -> bundles = List.of(context.getBundles()));
            table.show(bundles.stream().map(BundlesPanel::row).toList());
            describeSelection();
        }
    }

    private static List<String> row(Bundle bundle) {
        int live = liveObjects(bundle).values().stream().mapToInt(n -> n).sum();
        return List.of(
                String.valueOf(bundle.getBundleId()),
                Objects.toString(bundle.getSymbolicName(), bundle.getLocation()),
                Objects.toString(bundle.getHeaders("").get(Constants.BUNDLE_NAME), ""),
                bundle.getVersion().toString(),
                stateOf(bundle),
                String.valueOf(live));
    }

    private static Map<String, Integer> liveObjects(Bundle bundle) {
        return Scope.of(bundle).liveObjects();
    }

    private static String stateOf(Bundle bundle) {
        return switch (bundle.getState()) {
            case Bundle.ACTIVE -> "Active";
            case Bundle.STARTING -> "Starting";
            case Bundle.STOPPING -> "Stopping";
            case Bundle.RESOLVED -> "Resolved";
            case Bundle.INSTALLED -> "Installed";
            default -> "Uninstalled";
        };
    }

    private Optional<Bundle> selected() {
        int index = table.list.getFirstSelected();
        return index >= 0 && index < bundles.size() ? Optional.of(bundles.get(index)) : Optional.empty();
    }

    private void describeSelection() {
        Optional<Bundle> bundle = selected();
        start.enable(bundle.filter(b -> b.getState() < Bundle.STARTING).isPresent());
        stop.enable(bundle.filter(b -> b.getState() == Bundle.ACTIVE && b.getBundleId() != 0)
                .filter(b -> !VITAL.contains(String.valueOf(b.getSymbolicName())))
                .isPresent());
        String text = bundle.map(BundlesPanel::liveObjects).orElse(Map.of()).entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", "));
        if (!text.equals(details.getLabelText())) {
            details.setLabelText(text);
        }
    }

    /** Not on the UI thread, which a bundle's start may have to wait for. */
    private void operate(String verb, Operation operation) {
        Scope scope = Scope.of(context.getBundle());
        selected()
                .ifPresent(bundle -> new Thread(
                                () -> {
                                    try {
                                        operation.apply(bundle);
                                    } catch (BundleException | IllegalStateException e) {
                                        scope.report("Cannot " + verb + " " + bundle.getSymbolicName(), e);
                                    }
                                },
                                "wx-workbench-" + verb)
                        .start());
    }
}
