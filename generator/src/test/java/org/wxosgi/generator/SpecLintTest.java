package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wxosgi.generator.format.SpecLint;

class SpecLintTest {
    private static List<String> check(String path, String declarations) throws IOException {
        return SpecLint.check("specs/", Map.of(path, "package wx.demo;\n\n" + declarations + "\n"));
    }

    @Test
    void aSpecMayHoldTheTypesThatBeginWithItsName() throws IOException {
        assertThat(check("wx/demo/Grid.wxspec", "enum wxGridMode { A }\n\nclass wxGridBase as Grid {}"))
                .isEmpty();
    }

    @Test
    void typeMapsNeedNoJavaType() throws IOException {
        assertThat(check("wx/demo/bounds.wxspec", "type small { via int; }")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Grid.wxspec", "wx/Grid.wxspec", "wx/demo/grid.wxspec", "wx/demo/Gr.wxspec"})
    void aTypeInAnotherFileIsToldItsPlace(String path) throws IOException {
        assertThat(check(path, "class wxGrid {}"))
                .singleElement()
                .asString()
                .startsWith("specs/" + path + ":3: Grid belongs in wx/demo/Grid.wxspec");
    }

    @Test
    void aSecondTypeOfAnotherNameOrPackageIsToldItsPlace() throws IOException {
        assertThat(check("wx/demo/Grid.wxspec", "class wxGrid {}\n\nenum wxMode { A }"))
                .singleElement()
                .asString()
                .contains(":5: Mode belongs in wx/demo/Mode.wxspec");
        assertThat(check("wx/demo/Grid.wxspec", "class wxGrid {}\n\npackage wx.other;\n\nclass wxGridEvent {}"))
                .singleElement()
                .asString()
                .contains(":7: GridEvent belongs in wx/other/GridEvent.wxspec");
    }

    @Test
    void theFirstLineThatIsNotFormattedIsReported() throws IOException {
        assertThat(check("wx/demo/A.wxspec", "class A {\n    void G();\n    void F();\n}"))
                .containsExactly("specs/wx/demo/A.wxspec:4: it is not formatted; the line would be \"    void F();\"");
    }

    @Test
    void aLineThatStaysTooLongIsReported() throws IOException {
        assertThat(check("wx/demo/A.wxspec", "class A {\n    java {\n        int " + "x".repeat(108) + ";\n    }\n}"))
                .singleElement()
                .asString()
                .contains(":5: the formatter cannot wrap this at 120 columns");
    }
}
