package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wxosgi.generator.emit.Bindings;
import org.wxosgi.generator.spec.SpecParser;

/** The C++ of a constructor with the clause {@code window}. The bundles compile and run such code. */
class WindowClauseTest {
    private static final String HEAD =
            "package demo; class wxObject {} class wxWindow : wxObject { lifetime parent; }\n";

    private static String cpp(String declaration) {
        return new Bindings(List.of(SpecParser.parse("demo.wxspec", HEAD + declaration)), List.of())
                .cppSources()
                .get("demo.cpp");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (wxWindow* p, int a, flags style, int b) window | Parent(p), wxID_ANY, a, GEOMETRY, style, b)
            (wxWindow* p, int id, int a) window             | Parent(p), id, a, GEOMETRY)
            (wxWindow*? p) window                           | Owner(p), wxID_ANY, GEOMETRY)
            (wxWindow* p, int a) window("", geometry, a + 1) | Parent(p), wxID_ANY, "", GEOMETRY, a + 1)
            (wxWindow* p) window()                          | Parent(p), wxID_ANY)
            """)
    void theParentIsCheckedAndTheRestIsInWxsOrder(String constructor, String arguments) {
        assertThat(cpp("class A : wxWindow { new" + constructor + "; }"))
                .containsSubsequence(
                        "return new wxosgi::Guarded<Self>(wxosgi::checked"
                                + arguments.replace("GEOMETRY", "wxDefaultPosition, wxDefaultSize") + ";",
                        "if (!self) self = create();");
    }

    @Test
    void aBodyDecidesWhenTheWindowIsMade() {
        assertThat(cpp("class A : wxWindow { new(wxWindow* p) window { return watched(create()); } }"))
                .containsSubsequence("auto create = ", "return watched(create());")
                .containsOnlyOnce("create()");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { lifetime owned; new(wxWindow* p) window; }             | is for the constructors of a wxWindow
            class A : wxWindow { void F(wxWindow* p) window; }               | is for the constructors of a wxWindow
            class A : wxWindow { new() window; }                             | needs the parent as the first parameter
            class A : wxWindow { new(int a, wxWindow* p) window; }           | needs the parent as the first parameter
            class A : wxWindow { new(wxWindow* p, int geometry) window; }    | geometry is a reserved name
            class A : wxWindow { new(wxWindow* p) window { return new A; } } | by calling create()
            """)
    void aMistakeIsReportedAtItsLine(String mistake, String cause) {
        assertThatThrownBy(() -> cpp(mistake))
                .hasMessageStartingWith("demo.wxspec:2: ")
                .hasMessageContaining(cause);
    }
}
