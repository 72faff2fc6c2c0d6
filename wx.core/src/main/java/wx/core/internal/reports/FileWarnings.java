package wx.core.internal.reports;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wx.core.ext.Scope;

/** Warnings about files, which a program may read again for each value that it needs. */
public final class FileWarnings {
    private static final int MOST_REMEMBERED = 1000;
    private static final Set<String> GIVEN = new LinkedHashSet<>();

    private FileWarnings() {}

    /** Logs it under the scope's name, unless it has been logged already. */
    public static void once(@Nullable Scope scope, String message) {
        if (isNew(message)) {
            Reports.warning(scope, message);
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
