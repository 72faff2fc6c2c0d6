package wx.core.internal.types;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleRevisions;

/** An object that wx owns can outlive the class of its wrapper, and then needs one from the next revision. */
public final class StaleClasses {
    private StaleClasses() {}

    /** Whether a refresh has ended the class's loader. After a mere update, other bundles still use it. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isStale(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        if (bundle == null) {
            return false;
        }
        BundleRevisions revisions = bundle.adapt(BundleRevisions.class);
        return revisions == null
                || revisions.getRevisions().stream()
                        .map(BundleRevision::getWiring)
                        .noneMatch(wiring -> wiring != null && wiring.getClassLoader() == type.getClassLoader());
    }
}
