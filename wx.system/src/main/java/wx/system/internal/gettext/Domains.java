package wx.system.internal.gettext;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** Looks texts up in the domain of a name or, for the empty name, in all that were added, the newest first. */
public final class Domains {
    private final List<Domain> domains = new CopyOnWriteArrayList<>();

    public void add(Domain domain) {
        domains.add(0, domain);
    }

    public boolean has(String name) {
        return domains.stream().map(Domain::name).anyMatch(name::equals);
    }

    public Optional<String> singular(String text, String domain, String context) {
        String key = Catalog.key(Objects.requireNonNull(context, "context"), Objects.requireNonNull(text, "text"));
        return text.isEmpty() ? Optional.empty() : first(domain, catalog -> catalog.singular(key));
    }

    public Optional<String> plural(String singular, int count, String domain) {
        Objects.requireNonNull(singular, "singular");
        if (count < 0) {
            throw new IllegalArgumentException("count must not be negative, but is " + count);
        }
        return singular.isEmpty() ? Optional.empty() : first(domain, catalog -> catalog.plural(singular, count));
    }

    public String headerValue(String header, String domain) {
        String label = Objects.requireNonNull(header, "header") + ": ";
        return first(domain, catalog -> catalog.singular(""))
                .orElse("")
                .lines()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()))
                .findFirst()
                .orElse("");
    }

    private Optional<String> first(String name, Function<Catalog, Optional<String>> lookUp) {
        boolean inAll = Objects.requireNonNull(name, "domain").isEmpty();
        for (Domain domain : domains) {
            if (inAll || domain.name().equals(name)) {
                for (Catalog catalog : domain.catalogs()) {
                    Optional<String> found = lookUp.apply(catalog);
                    if (found.isPresent()) {
                        return found;
                    }
                }
                if (!inAll) {
                    break;
                }
            }
        }
        return Optional.empty();
    }
}
