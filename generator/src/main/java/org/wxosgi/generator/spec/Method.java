package org.wxosgi.generator.spec;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A method, a function or, if it is named {@code new}, a constructor.
 *
 * @param resultRecord the name of the record that holds several results
 * @param failure what to say when the method returns false, which Java then never sees
 */
public record Method(
        String name,
        String javaName,
        TypeRef result,
        List<Parameter> parameters,
        Set<Modifier> modifiers,
        boolean constant,
        List<Check> checks,
        @Nullable String resultRecord,
        @Nullable Code failure,
        @Nullable Allowance allowance,
        @Nullable WindowClause window,
        @Nullable Code body,
        String doc,
        Location at) {

    /** The words that may precede a method, in lower case. */
    public enum Modifier {
        STATIC,
        VIRTUAL,
        PURE,
        PROTECTED,
        PRIVATE,
        INTERNAL,
        ANYTHREAD,
        NEW,
        PART,
        FOREVER,
        LENT,
        UNCHECKED,
        READS,
        SETS
    }

    /** The words that may precede a parameter, in lower case. */
    public enum Role {
        IN,
        OUT,
        ADOPT,
        RELEASE,
        KEEP
    }

    /** The default is C++, as is the getter that takes its place in a record's field. */
    public record Parameter(
            Role role, TypeRef type, String name, @Nullable String defaultValue) {}

    /** A precondition: {@code require}, {@code state} or {@code index}, with its arguments in C++. */
    public record Check(String kind, List<String> arguments, Location at) {}

    public boolean is(Modifier modifier) {
        return modifiers.contains(modifier);
    }

    public boolean isConstructor() {
        return name.equals("new");
    }

    public boolean isVirtual() {
        return is(Modifier.VIRTUAL) || is(Modifier.PURE);
    }

    public List<Parameter> inputs() {
        return parameters.stream().filter(p -> p.role() != Role.OUT).toList();
    }

    public List<Parameter> outputs() {
        return parameters.stream().filter(p -> p.role() == Role.OUT).toList();
    }

    /** How many inputs have no default. */
    public int requiredInputs() {
        return (int) inputs().stream().filter(p -> p.defaultValue() == null).count();
    }

    /** Whether the C++ result reaches Java. */
    public boolean returnsValue() {
        return !result.is("void") && !result.is("self") && failure == null;
    }
}
