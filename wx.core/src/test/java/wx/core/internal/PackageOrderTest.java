package wx.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
    /** Each may use those before it. The last is {@code wx.core.internal} itself. */
    private static final List<String> ORDER =
            List.of(".settings", ".threads", ".reports", ".types", ".objects", ".events", ".calls", ".scopes", "");

    private static final String INTERNAL_CLASS = "wx\\.core\\.internal([a-z.]*)\\.([A-Z]\\S*)";
    private static final Pattern USE = Pattern.compile(INTERNAL_CLASS + " +-> " + INTERNAL_CLASS);

    private record Use(String fromPackage, String fromClass, String toPackage, String toClass) {}

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        List<Use> uses = usesBetweenPackages();

        assertThat(uses).flatMap(Use::fromPackage, Use::toPackage).hasSameElementsAs(ORDER);
        assertThat(uses)
                // Each generated class finds its library there.
                .filteredOn(use -> !use.toClass().equals("BundleBindings"))
                .filteredOn(use -> ORDER.indexOf(use.toPackage()) > ORDER.indexOf(use.fromPackage()))
                .isEmpty();
    }

    private static List<Use> usesBetweenPackages() {
        var text = new StringWriter();
        var out = new PrintWriter(text);
        int status = ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:class", "target/classes");
        assertThat(status).as("%s", text).isZero();
        return USE.matcher(text.toString())
                .results()
                .map(found -> new Use(found.group(1), found.group(2), found.group(3), found.group(4)))
                .toList();
    }
}
