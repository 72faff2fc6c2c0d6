package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wxosgi.generator.compile.BuildException;
import org.wxosgi.generator.format.SpecFormatter;
import org.wxosgi.generator.spec.SpecException;
import org.wxosgi.generator.spec.SpecParser;
import org.wxosgi.generator.spec.Token;

/** With the real clang-format. */
class SpecFormatterTest {
    private static final String PACKAGE = "package demo;\n\n";

    private static final String EVERY_CONSTRUCT = PACKAGE + """
            header <a.h>; compile with B; cpp { int one() { return 1; } }
            type unsigned int { via list<int>; cppToVia {f($, "a  b")} }
            enum E as F { A, B = x::B } record R(int x = value.y) { make { return {x}; } java { int f; } }
            class A : B with C, D {
                event onX = EVT_X(X) byId allows reshapes, F; constants ONE, TWO = 1 + 1; lifetime owned;
                static new A*? F(out int* a, int b = 1) const as f returns G require(a || b, "m") { return 0; }
                during X, Y allows sets; new(wxWindow* parent) window(geometry); usable(a, "b"); shares { return {}; }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void membersAreInTheOrderOfTheirKindsAndThenOfTheirNames() throws IOException {
        assertFormats("""
                class A {
                    java { int second; }
                    event onZ = Z(E); event onA = A(E);
                    void SetX(int b); static new A* getY(); void SetX(); reads int GetZ(); int GetX();
                    new(int b); new();
                    constants Z, A; constants B;
                    during X allows sets; neutral; lifetime owned;
                    java { int first; }
                }
                enum E { Z, A }
                """, """
                class A {
                    lifetime owned;
                    neutral;
                    during X allows sets;

                    constants Z, A;
                    constants B;

                    new(int b);
                    new();

                    int GetX();
                    static new A* getY();
                    reads int GetZ();
                    void SetX(int b);
                    void SetX();

                    event onA = A(E);
                    event onZ = Z(E);

                    java {
                        int second;
                    }

                    java {
                        int first;
                    }
                }

                enum E { Z, A }
                """);
    }

    @Test
    void aCommentGoesWithItsMemberUnlessItStandsApart() throws IOException {
        assertFormats("""
                class A {
                    // Of Z.
                    void Z();   // After Z.
                    // Of all methods.

                    /// The doc of M.

                    void M(); /// The doc of B.
                    void B();
                    // The end.
                }
                enum E { A, // After A.
                /// The doc of B.
                B }
                """, """
                class A {
                    // Of all methods.

                    /// The doc of B.
                    void B();
                    /// The doc of M.

                    void M();
                    // Of Z.
                    void Z(); // After Z.

                    // The end.
                }

                enum E {
                    A, // After A.
                    /// The doc of B.
                    B
                }
                """);
    }

    @Test
    void aLongStatementIsBrokenAtItsClausesAndThenAtItsLoosestOperators() throws IOException {
        String name = "x".repeat(40);
        assertFormats("""
                class A {
                // # # #
                void F(int a#, int b#, int c#) as g require(a# && b# || c#, "a,  b") allows sets;
                }
                """.replace("#", name), """
                class A {
                    // # #
                    // #
                    void F(int a#, int b#,
                            int c#)
                            as g
                            require(a# && b# ||
                                c#,
                                "a,  b")
                            allows sets;
                }
                """.replace("#", name));
    }

    @Test
    void cppIsFormattedAndJavaIsIndented() throws IOException {
        assertFormats("""
                cpp { int  one(){return 1;} }
                class A {
                int F()
                {
                return   one( );
                }
                void G() { one();one(); }
                void H() { }
                void I() { one(); // Why.
                }
                java {
                  void f() {
                    g( );
                  }
                }
                }
                """, """
                cpp {
                    int one() {
                        return 1;
                    }
                }

                class A {
                    int F() { return one(); }
                    void G() {
                        one();
                        one();
                    }
                    void H() {}
                    void I() {
                        one();  // Why.
                    }

                    java {
                        void f() {
                          g( );
                        }
                    }
                }
                """);
    }

    @Test
    void aCommentBeforeAnyTokenIsKeptAndASecondRunChangesNothing() throws IOException {
        Map<String, String> specs = new TreeMap<>();
        int from = 0;
        for (Token token : SpecParser.tokens("", EVERY_CONSTRUCT)) {
            int at = EVERY_CONSTRUCT.indexOf(token.text(), from);
            from = at + token.text().length();
            for (String comment : List.of(" // kept\n", "\n// kept\n\n")) {
                String spec =
                        new StringBuilder(EVERY_CONSTRUCT).insert(at, comment).toString();
                if (parses(spec)) {
                    specs.put(specs.size() + ".wxspec", spec);
                }
            }
        }

        Map<String, String> formatted = new SpecFormatter().format("", specs);

        assertThat(formatted.values()).hasSizeGreaterThan(200).allMatch(spec -> spec.contains("// kept\n"));
        assertThat(new SpecFormatter().format("", formatted)).containsAllEntriesOf(formatted);
    }

    @Test
    void aDocThatSortingWouldGiveToAnotherMemberIsRefused() {
        assertThatThrownBy(() -> format(PACKAGE + "class A { void Z(\n/// Of B.\nint a); void B(); }"))
                .hasMessageStartingWith("A.wxspec:4: a /// comment belongs above a member");
    }

    @Test
    void aFolderIsRewrittenOnlyIfAllItsSpecsParse() throws IOException {
        Path untidy = Files.writeString(folder.resolve("A.wxspec"), "package   demo;");
        Path broken = Files.writeString(folder.resolve("B.wxspec"), "package   demo;\nclass B {");

        assertThatThrownBy(() -> FormatSpecs.format(folder)).hasMessageStartingWith(broken + ":2: expected");
        assertThat(untidy).hasContent("package   demo;");
        assertThat(broken).hasContent("package   demo;\nclass B {");

        Files.delete(broken);
        FormatSpecs.format(folder);
        assertThat(untidy).hasContent("package demo;\n");
    }

    @Test
    void codeThatTheToolLosesIsNoticed() {
        // Echo prints its arguments instead of the code.
        assertThatThrownBy(() -> new SpecFormatter("echo").format("", Map.of("A.wxspec", "cpp { int a; }")))
                .isInstanceOf(SpecException.class)
                .hasMessageStartingWith("A.wxspec:1: formatting would change more than white space");
    }

    @Test
    void aMissingToolIsNamed() {
        var formatter = new SpecFormatter(folder.resolve("missing").toString());

        assertThatThrownBy(() -> formatter.format("", Map.of("A.wxspec", "cpp { int a; }")))
                .isInstanceOf(BuildException.class)
                .hasMessageContaining("needs clang-format");
    }

    private static void assertFormats(String declarations, String expected) throws IOException {
        assertThat(format(PACKAGE + declarations)).isEqualTo(PACKAGE + expected);
        assertThat(format(PACKAGE + expected)).isEqualTo(PACKAGE + expected);
    }

    private static String format(String spec) throws IOException {
        return new SpecFormatter().format("", Map.of("A.wxspec", spec)).get("A.wxspec");
    }

    private static boolean parses(String spec) {
        try {
            SpecParser.parse("A.wxspec", spec);
            return true;
        } catch (SpecException e) {
            return false;
        }
    }
}
