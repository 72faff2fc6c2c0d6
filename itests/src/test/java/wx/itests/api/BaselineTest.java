package wx.itests.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    private static final String SMALL = """
            package p 1.0.0
            type p/Base abstract,public java/lang/Object
              size public ()I
            type p/Open public p/Base
              <init> public ()V
              show public ()V
            type p/Shut final,public java/lang/Object
              <init> public ()V
            type p/Hook abstract,interface,public java/lang/Object
            type p/Service abstract,interface,provider,public java/lang/Object
            """;

    @Test
    void eachPackagesVersionTellsHowItDiffersFromTheRelease() throws Exception {
        Api current;
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            current = ClassFiles.read(
                    modules.filter(module -> module.getFileName().toString().startsWith("wx."))
                            .filter(module -> Files.exists(module.resolve("bnd.bnd")))
                            .map(module -> module.resolve("target/classes"))
                            .toList());
        }
        // At a release, this becomes the new record.
        Files.writeString(Path.of("target/api.txt"), current.text());
        Api released = Api.parse(Files.readString(Path.of("../cnf/released-api.txt")));

        assertThat(released.types()).containsKey("wx/widgets/Frame");
        assertThat(String.join("\n", Compatibility.problems(released, current))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Open    | hide public ()V          | 1.0.0 | 1.1.0 | p needs the version 1.1.0
            Shut    | hide final,public ()V    | 1.0.0 | 1.1.0 | p needs the version 1.1.0
            Service | hide abstract,public ()V | 1.0.0 | 1.1.0 | p needs the version 1.1.0
            Hook    | hide abstract,public ()V | 1.1.0 | 2.0.0 | p needs the version 2.0.0
            Open    | hide final,public ()V    | 1.1.0 | 2.0.0 | The new final method p/Open.hide()
            Base    | hide final,protected ()V | 1.1.0 | 2.0.0 | The new final method p/Base.hide()
            Base    | hide abstract,public ()V | 1.1.0 | 2.0.0 | The new abstract method p/Base.hide()
            """)
    void aNewMethodNeedsItsVersion(String type, String method, String tooLow, String enough, String problem)
            throws Exception {
        String changed = SMALL.replaceFirst("type p/" + type + " .*\n", "$0  " + method + "\n");

        assertThat(problemsOf(changed.replace("1.0.0", tooLow))).anyMatch(found -> found.startsWith(problem));
        assertThat(problemsOf(changed.replace("1.0.0", enough))).isEmpty();
    }

    @Test
    void aMethodMayMoveUpButNotGo() throws Exception {
        String without = SMALL.replace("  show public ()V\n", "").replace("1.0.0", "1.1.0");

        assertThat(problemsOf(without)).singleElement().asString().contains("2.0.0", "REMOVED p.Open show()");
        assertThat(problemsOf(without.replace("  size", "  show public ()V\n  size")))
                .isEmpty();
    }

    @Test
    void aPackageMayNotGo() throws Exception {
        assertThat(problemsOf(SMALL.replace("package p", "package q"))).contains("p is no longer exported");
    }

    private static Set<String> problemsOf(String changed) throws Exception {
        return Compatibility.problems(Api.parse(SMALL), Api.parse(changed));
    }
}
