package org.wxosgi.generator.emit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.wxosgi.generator.spec.ListedConstant;
import org.wxosgi.generator.spec.Spec;

/** Writes the C++ that tells or checks the values of a bundle's constants. */
public record CppConstants(List<Spec> specs) {
    /** What a {@link #table} starts with. It is arbitrary, so that nothing else in an object file looks like it. */
    public static final long TABLE_START = 0x5A17C0DE9B3E61F4L;

    /** What a {@link #table} has for a value that only a running program knows. */
    public static final long UNKNOWN = Long.MAX_VALUE;

    public List<Spec.Constant> all() {
        return specs.stream()
                .flatMap(Spec::classes)
                .flatMap(type -> type.constants().stream())
                .toList();
    }

    /** An array with the value of each of {@link #all}, to be read from its object file. */
    public String table() {
        Source out =
                headers().open("extern constexpr long long wxosgiConstants[] =").line(TABLE_START + ",");
        for (Spec.Constant constant : all()) {
            out.from(constant.at())
                    .line("__builtin_constant_p(%s) ? static_cast<long long>(%1$s) : %s,"
                            .formatted(constant.value(), UNKNOWN));
        }
        return out.close(";").toString();
    }

    /** A program that prints the value of each of {@link #all}, one a line. */
    public String printer() {
        Source out = headers().open("int main()");
        for (Spec.Constant constant : all()) {
            out.from(constant.at()).line("std::printf(\"%lld\\n\", static_cast<long long>(" + constant.value() + "));");
        }
        return out.close().toString();
    }

    /** What compiles only if the port has the listed values. */
    public String assertions(Collection<ListedConstant> listed) {
        Source out = headers();
        for (ListedConstant constant : listed) {
            String condition = constant.values().stream()
                    .map(value -> "static_cast<int>(" + constant.expression() + ") == " + value)
                    .collect(Collectors.joining(" || "));
            out.from(constant.at()).line("static_assert(" + condition + ", \"these headers give another value\");");
        }
        return out.toString();
    }

    private Source headers() {
        var out = new Source().line("#include <cstdio>");
        specs.stream()
                .filter(spec ->
                        spec.classes().anyMatch(type -> !type.constants().isEmpty()))
                .flatMap(spec -> spec.headers().stream())
                .distinct()
                .forEach(header -> out.line("#include " + header));
        return out.gap();
    }
}
