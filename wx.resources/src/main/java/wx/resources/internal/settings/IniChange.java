package wx.resources.internal.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A change that can be made to any version of a file. Without a name it deletes the group, and without a value the entry. */
record IniChange(
        List<String> group, @Nullable String name, @Nullable String value) {
    /** The same for changes of which only the last counts. */
    IniChange subject() {
        return new IniChange(group, name, value == null ? null : "");
    }

    void applyTo(IniText text) {
        if (name == null) {
            text.deleteGroup(group);
        } else if (value == null) {
            text.deleteEntry(group, name);
        } else {
            text.put(group, name, value);
        }
    }
}
