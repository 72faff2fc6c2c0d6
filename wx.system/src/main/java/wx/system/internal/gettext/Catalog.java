package wx.system.internal.gettext;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The messages of one catalog file.
 *
 * @param forms the forms of each translation, by its {@link #key}; the header is the translation of the empty text
 */
record Catalog(String source, Map<String, List<String>> forms, PluralRule rule) {
    static final char END_OF_CONTEXT = '\4';

    static String key(String context, String text) {
        return context.isEmpty() ? text : context + END_OF_CONTEXT + text;
    }

    Optional<String> singular(String key) {
        return Optional.ofNullable(forms.get(key)).map(all -> all.get(0));
    }

    Optional<String> plural(String key, int count) {
        return Optional.ofNullable(forms.get(key)).map(all -> rule.choose(all, count));
    }
}
