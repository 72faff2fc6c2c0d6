package wx.core.internal;

import java.util.LinkedHashSet;
import java.util.Set;

/** Warnings about files, which a program may read again for each value that it needs. */
public final class Warnings {
    private static final int MOST_REMEMBERED = 1000;
    private static final Set<String> GIVEN = new LinkedHashSet<>();

    private Warnings() {}

    /** Logs it under the current scope's name, unless it has been logged already. */
    public static void once(String message) {
        if (isNew(message)) {
            Reports.warning(Scopes.current().orElse(null), message);
        }
    }

    private static synchronized boolean isNew(String message) {
        boolean added = GIVEN.add(message);
        if (GIVEN.size() > MOST_REMEMBERED) {
            GIVEN.remove(GIVEN.iterator().next());
        }
        return added;
    }
}
