package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wxosgi.generator.emit.Bindings;
import org.wxosgi.generator.spec.Units;

/** Which specs make which translation units. */
class UnitsTest {
    private static Map<String, String> cpp(Map<String, String> texts) {
        return new Bindings(Units.parse("specs/", texts), List.of()).cppSources();
    }

    @Test
    void specsOfOneNameInTwoFoldersAreTwoUnits() {
        var cpp = cpp(Map.of("a/Tools.wxspec", "package a; class A {}", "b/Tools.wxspec", "package b; class B {}"));

        assertThat(cpp).containsOnlyKeys("a/Tools.cpp", "b/Tools.cpp", "wxosgi_library.cpp");
    }

    @Test
    void specsThatAreCompiledWithAnotherComeAfterItsHelpers() {
        var cpp = cpp(Map.of(
                "a/Ant.wxspec", "package a; compile with Hill; cpp { int ofAnt; } class Ant { void Run(); }",
                "a/Hill.wxspec", "package a; cpp { int ofHill; } class Hill {}",
                "b/Bee.wxspec", "package b; compile with a.Hill; header <bee.h>;\nclass Bee { void Fly(); }"));

        assertThat(cpp).containsOnlyKeys("a/Hill.cpp", "wxosgi_library.cpp");
        assertThat(cpp.get("a/Hill.cpp"))
                .containsSubsequence("<bee.h>", "ofHill", "ofAnt", "Run()", "#line 2 \"specs/b/Bee.wxspec\"", "Fly()");
    }

    @Test
    void aTypeBringsTheHeadersOfItsWholeUnit() {
        var cpp = cpp(Map.of(
                "Ant.wxspec", "package a; compile with Hill; class Ant {}",
                "Hill.wxspec", "header <hill.h>;",
                "User.wxspec", "package a; class User { void Feed(Ant& ant); }"));

        assertThat(cpp.get("User.cpp")).contains("#include <hill.h>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compile with Missing;                 | this module has no spec a/Missing.wxspec to compile with
            compile with Bee;                     | a spec cannot be compiled with itself
            compile with Ant;                     | Ant is itself compiled with Hill; name that one
            compile with Hill; compile with Hill; | the spec is already compiled with Hill
            """)
    void aWrongNameIsReportedAtItsLine(String line, String cause) {
        var texts = Map.of("a/Ant.wxspec", "compile with Hill;", "a/Bee.wxspec", "\n" + line, "a/Hill.wxspec", "");

        assertThatThrownBy(() -> cpp(texts)).hasMessage("specs/a/Bee.wxspec:2: " + cause);
    }

    @Test
    void namesThatCppCannotTellApartAreRefused() {
        assertThatThrownBy(() -> cpp(Map.of("a/b.wxspec", "", "a_b.wxspec", "")))
                .hasMessage("a_b.wxspec:1: in C++ this name is the same as a/b; rename one of them");
    }
}
