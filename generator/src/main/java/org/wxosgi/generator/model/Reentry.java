package org.wxosgi.generator.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wxosgi.generator.spec.Allowance;
import org.wxosgi.generator.spec.Allowance.Effect;
import org.wxosgi.generator.spec.Code;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Method.Modifier;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;
import org.wxosgi.generator.spec.Spec.Kind;

/**
 * What a bundle's specs say of changing a control while its native code runs.
 *
 * @param isMarked false for specs with no mark at all, which are older than the marks and so are not checked
 */
public record Reentry(Model model, boolean isMarked) {
    public static Reentry of(Model model, List<Spec> specs) {
        return new Reentry(model, specs.stream().flatMap(Spec::classes).anyMatch(Reentry::hasMark));
    }

    private static boolean hasMark(ClassType type) {
        return !type.reentry().equals(Spec.ReentryRules.NONE)
                || allowancesOf(type).findAny().isPresent()
                || type.methods().stream().anyMatch(method -> method.is(Modifier.READS) || method.is(Modifier.SETS));
    }

    public static Stream<Allowance> allowancesOf(ClassType type) {
        return Stream.of(
                        type.methods().stream().flatMap(method -> Stream.ofNullable(method.allowance())),
                        type.events().stream().flatMap(event -> Stream.ofNullable(event.allowance())),
                        type.reentry().permits().stream().map(Spec.Permit::allowance))
                .flatMap(allowances -> allowances);
    }

    /** Whether Java can be called while native code of the class runs. */
    public boolean isControl(ClassType type) {
        return type.kind() == Kind.CLASS
                && !model.allowsAnyThread(type)
                && (model.derivesFrom(type, "wxEvtHandler")
                        || !Methods.virtuals(model, type).isEmpty()
                        || sharers(type).isPresent());
    }

    public boolean isChecked(ClassType owner, Method method) {
        return isMarked
                && isControl(owner)
                && !method.isConstructor()
                && !method.is(Modifier.STATIC)
                && !method.is(Modifier.ANYTHREAD)
                && effect(method) != Effect.READS;
    }

    public static Effect effect(Method method) {
        if (method.is(Modifier.SETS)) {
            return Effect.SETS;
        }
        return method.is(Modifier.READS) || method.constant() ? Effect.READS : Effect.RESHAPES;
    }

    public boolean isNeutral(ClassType type) {
        return !isMarked || type.reentry().neutral();
    }

    /** For a method that the class declares or inherits. */
    public boolean isNeutral(ClassType type, Method method) {
        return model.lineage(type).stream()
                .filter(ancestor -> model.declaredMethods(ancestor).contains(method))
                .anyMatch(this::isNeutral);
    }

    public Optional<Code> sharers(ClassType type) {
        return model.lineage(type).stream()
                .flatMap(ancestor -> Stream.ofNullable(ancestor.reentry().sharers()))
                .findFirst();
    }

    /** What must hold of an object of the class before it is reshaped. */
    public List<Method.Check> conditions(ClassType type) {
        return model.lineage(type).stream()
                .flatMap(ancestor -> Stream.ofNullable(ancestor.reentry().reshapable()))
                .toList();
    }

    /** The Java names of the methods that an allowance lists. */
    public List<String> javaNames(ClassType type, Allowance allowance) {
        return allowance.methods().stream()
                .flatMap(name -> {
                    List<String> found = model.lineage(type).stream()
                            .flatMap(ancestor -> model.declaredMethods(ancestor).stream())
                            .filter(method -> method.name().equals(name))
                            .map(Method::javaName)
                            .toList();
                    if (found.isEmpty()) {
                        throw allowance.at().error(type.name() + " has no method " + name + " to allow");
                    }
                    return found.stream();
                })
                .distinct()
                .toList();
    }
}
