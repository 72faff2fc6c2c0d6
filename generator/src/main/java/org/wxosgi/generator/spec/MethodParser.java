package org.wxosgi.generator.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.wxosgi.generator.spec.Method.Check;
import org.wxosgi.generator.spec.Method.Modifier;
import org.wxosgi.generator.spec.Method.Parameter;
import org.wxosgi.generator.spec.Method.Role;

/** Parses the part of a spec that looks like C++: types, parameters and methods. */
final class MethodParser {
    private static final Set<String> CHECKS = Set.of("require", "state", "index");
    private static final Set<String> GENERICS = Set.of("list", "optional", "std::shared_ptr");

    private final Scanner in;

    MethodParser(Scanner in) {
        this.in = in;
    }

    Method method(String doc) {
        Location at = in.here();
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        for (var next = keyword(Modifier.values()); next.isPresent(); next = keyword(Modifier.values())) {
            modifiers.add(next.get());
        }
        boolean constructor = in.accept("new");
        TypeRef result = constructor ? new TypeRef("void", null, false, "", false, at) : type();
        String name = constructor ? "new" : in.word("the method's name");
        List<Parameter> parameters = parameters();
        boolean constant = in.accept("const");

        String javaName = Names.method(name);
        String resultRecord = null;
        Code failure = null;
        Allowance allowance = null;
        WindowClause window = null;
        List<Check> checks = new ArrayList<>();
        while (true) {
            Location clauseAt = in.here();
            if (in.accept("as")) {
                javaName = in.word("a Java name");
            } else if (in.accept("returns")) {
                resultRecord = in.word("a record's name");
            } else if (in.accept("throws")) {
                failure = new Code(String.join(", ", arguments()), clauseAt);
            } else if (in.peek().equals("allows")) {
                allowance = allowance();
            } else if (in.accept("window")) {
                window = in.peek().equals("(")
                        ? new WindowClause(argumentsOrNone(), clauseAt)
                        : WindowClause.inUsualOrder(parameters, clauseAt);
            } else if (CHECKS.contains(in.peek())) {
                checks.add(check());
            } else {
                break;
            }
        }
        Code body = in.peek().equals("{") ? in.block() : null;
        if (body == null) {
            in.expect(";");
        }
        return new Method(
                name,
                javaName,
                result,
                parameters,
                modifiers,
                constant,
                checks,
                resultRecord,
                failure,
                allowance,
                window,
                body,
                doc,
                at);
    }

    List<Parameter> parameters() {
        in.expect("(");
        List<Parameter> parameters = new ArrayList<>();
        while (!in.accept(")")) {
            if (!parameters.isEmpty() && !in.accept(",")) {
                throw in.unexpected("\",\" or \")\"");
            }
            Role role = keyword(Role.values()).orElse(Role.IN);
            TypeRef type = type();
            String name = in.word("the parameter's name");
            String value = in.accept("=") ? in.expression(",)") : null;
            parameters.add(new Parameter(role, "nullptr".equals(value) ? type.orNull() : type, name, value));
        }
        return parameters;
    }

    TypeRef type() {
        Location at = in.here();
        boolean constant = in.accept("const");
        String name = typeName();
        TypeRef argument = null;
        if (GENERICS.contains(name)) {
            in.expect("<");
            argument = type();
            in.expect(">");
        }
        String suffix = in.accept("*") ? "*" : in.accept("&") ? "&" : "";
        return new TypeRef(name, argument, constant, suffix, in.accept("?"), at);
    }

    String typeName() {
        String name = in.word("a type");
        boolean twoWords = name.equals("unsigned")
                && Set.of("int", "long", "short", "char").contains(in.peek());
        return twoWords ? name + " " + in.word("a type") : name;
    }

    Check check() {
        Location at = in.here();
        String kind = in.word("a check");
        List<String> arguments = arguments();
        int least = kind.equals("require") ? 1 : 2;
        int most = kind.equals("index") ? 3 : 2;
        if (arguments.size() < least || arguments.size() > most) {
            throw at.error(
                    "write require(condition[, message]), index(name, [first,] end), or state, usable or reshapable(condition, message)");
        }
        return new Check(kind, arguments, at);
    }

    Allowance allowance() {
        Location at = in.here();
        in.expect("allows");
        Allowance.Effect most = Allowance.Effect.SETS;
        List<String> methods = new ArrayList<>();
        do {
            Optional<Allowance.Effect> effect = keyword(Allowance.Effect.values());
            if (effect.isPresent()) {
                most = effect.get();
            } else {
                methods.add(in.word("reads, sets, reshapes or a method's name"));
            }
        } while (in.accept(","));
        return new Allowance(most, methods, at);
    }

    private List<String> arguments() {
        in.expect("(");
        return restOfArguments();
    }

    private List<String> argumentsOrNone() {
        in.expect("(");
        return in.accept(")") ? List.of() : restOfArguments();
    }

    private List<String> restOfArguments() {
        List<String> arguments = new ArrayList<>();
        do {
            arguments.add(in.expression(",)"));
        } while (in.accept(","));
        in.expect(")");
        return arguments;
    }

    private <E extends Enum<E>> Optional<E> keyword(E[] keywords) {
        return in.atCall()
                ? Optional.empty()
                : Arrays.stream(keywords)
                        .filter(keyword -> in.accept(keyword.name().toLowerCase(Locale.ROOT)))
                        .findFirst();
    }
}
