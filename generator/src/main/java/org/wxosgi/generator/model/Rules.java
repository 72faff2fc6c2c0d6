package org.wxosgi.generator.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Method.Modifier;
import org.wxosgi.generator.spec.Method.Parameter;
import org.wxosgi.generator.spec.Method.Role;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;
import org.wxosgi.generator.spec.Spec.Kind;
import org.wxosgi.generator.spec.TypeRef;
import org.wxosgi.generator.spec.WindowClause;

/** Finds the mistakes that a compiler would miss, or would report against generated code. */
public final class Rules {
    private static final Set<String> RESERVED = Set.of("call", "self", "result", "slots", "logCapture", "overrides");
    private static final int MAX_VIRTUALS = 64;

    private final Model model;
    private final ClassType type;
    private final JavaTypes java;

    private Rules(Model model, ClassType type) {
        this.model = model;
        this.type = type;
        this.java = new JavaTypes(model, type.heading().qualifiedName());
    }

    public static void check(Model model, Spec spec) {
        for (Spec.Declaration declaration : spec.declarations()) {
            if (declaration instanceof ClassType type) {
                new Rules(model, type).checkClass();
            }
        }
    }

    private void checkClass() {
        Location at = type.heading().at();
        String lifetime = model.lifetime(type);
        require(
                !(lifetime.equals("parent") || lifetime.equals("container")) || model.derivesFrom(type, "wxObject"),
                at,
                "lifetime " + lifetime + " needs a wxObject, whose death can be observed");
        require(
                !type.anyThread() || !model.derivesFrom(type, "wxEvtHandler"),
                at,
                "an event handler belongs to the UI thread");
        require(Methods.virtuals(model, type).size() <= MAX_VIRTUALS, at, "more than " + MAX_VIRTUALS + " virtuals");
        model.declaredMethods(type).forEach(this::checkMethod);
        checkSignatures();
        require(
                type.reentry().permits().isEmpty() || model.derivesFrom(type, "wxObject"),
                at,
                "\"during\" needs a wxObject, by whose class the permit is found");
        for (Spec.Event event : model.events(type)) {
            ClassType eventClass = model.find(event.eventClass().name(), Kind.CLASS, event.at());
            require(model.derivesFrom(eventClass, "wxEvent"), event.at(), eventClass.name() + " is not an event");
            require(
                    type.kind() == Kind.MIXIN || model.derivesFrom(type, "wxEvtHandler"),
                    event.at(),
                    type.name() + " is not a wxEvtHandler, so it has no events");
        }
    }

    private void checkMethod(Method method) {
        Location at = method.at();
        if (method.isConstructor()) {
            require(type.kind() == Kind.CLASS, at, "only a class has constructors");
            require(
                    !model.lifetime(type).equals("none"),
                    at,
                    type.name() + " has a constructor, so it needs a lifetime");
            require(method.outputs().isEmpty(), at, "a constructor has no out parameters");
        } else {
            require(
                    !SourceVersion.isKeyword(method.javaName()),
                    at,
                    method.javaName() + " is a Java keyword; choose a name with \"as\"");
        }
        require(
                Methods.results(method).size() < 2 || method.resultRecord() != null,
                at,
                "several results need a record; name it with \"returns\"");
        require(method.failure() == null || method.result().is("bool"), at, "\"throws\" needs a bool result");
        require(!method.isVirtual() || !Methods.isStatic(type, method), at, "a virtual method cannot be static");
        require(
                !method.is(Modifier.PURE) || method.body() == null,
                at,
                "a pure method has no body; one with a default is virtual");
        require(!method.isVirtual() || method.failure() == null, at, "a virtual method cannot have \"throws\"");
        require(!method.is(Modifier.PART) || !Methods.isStatic(type, method), at, "a static method has no parts");
        require(!method.is(Modifier.READS) || !method.is(Modifier.SETS), at, "a method either reads or sets");
        checkType(method.result());
        checkParameters(method);
        if (method.window() != null) {
            checkWindowConstructor(method, method.window().at());
        }
    }

    private void checkWindowConstructor(Method method, Location at) {
        require(
                method.isConstructor() && model.derivesFrom(type, "wxWindow"),
                at,
                "\"window\" is for the constructors of a wxWindow");
        List<Parameter> parameters = method.parameters();
        require(
                !parameters.isEmpty()
                        && parameters.get(0).type().name().equals("wxWindow")
                        && parameters.get(0).type().isPointer(),
                at,
                "\"window\" needs the parent as the first parameter, a wxWindow*");
        for (Parameter parameter : parameters) {
            require(
                    !parameter.name().equals(WindowClause.GEOMETRY)
                            && !parameter.name().equals(WindowClause.CREATE),
                    at,
                    parameter.name() + " is a reserved name with \"window\"");
        }
        require(
                method.body() == null || method.body().text().contains(WindowClause.CREATE + "()"),
                at,
                "with \"window\", the body makes the window by calling create()");
    }

    private void checkParameters(Method method) {
        Set<String> names = new HashSet<>();
        boolean afterDefault = false;
        for (Parameter parameter : method.parameters()) {
            String name = parameter.name();
            Location at = parameter.type().at();
            require(!RESERVED.contains(name) && !SourceVersion.isKeyword(name), at, name + " is a reserved name");
            require(names.add(name), at, "two parameters are named " + name);
            if (parameter.role() == Role.OUT) {
                require(!parameter.type().suffix().isEmpty(), at, name + " must be a pointer or reference to be out");
                continue;
            }
            checkType(parameter.type());
            require(!afterDefault || parameter.defaultValue() != null, at, name + " follows a default, so needs one");
            afterDefault = parameter.defaultValue() != null;
            require(parameter.role() == Role.IN || model.isObject(parameter.type()), at, name + " is not an object");
            require(
                    parameter.role() != Role.KEEP || !Methods.isStatic(type, method),
                    at,
                    "a static method cannot keep " + name);
        }
    }

    private void checkType(TypeRef used) {
        if (used.is("void") || used.is("self")) {
            return;
        }
        java.name(used);
        require(
                !used.isPointer() || model.isObject(used),
                used.at(),
                used.name() + " is a value; drop the *, or mark it out");
        require(
                !used.nullable() || used.isPointer() || used.name().equals("std::shared_ptr"),
                used.at(),
                "only a pointer can be null; use optional<" + used.name() + ">");
    }

    private void checkSignatures() {
        Map<String, Method> taken = new HashMap<>();
        List<ClassType> lineage = model.lineage(type);
        for (ClassType base : lineage.subList(1, lineage.size())) {
            model.declaredMethods(base).stream()
                    .filter(method -> !method.isConstructor() && !method.is(Modifier.PRIVATE))
                    .filter(method -> !method.is(Modifier.STATIC))
                    .forEach(method -> overloads(method).forEach(signature -> taken.putIfAbsent(signature, method)));
        }
        for (Method method : model.declaredMethods(type)) {
            for (String signature : overloads(method)) {
                Method other = taken.put(signature, method);
                boolean overrides = other != null
                        && other.isVirtual()
                        && method.isVirtual()
                        && !type.methods().contains(other)
                        && signature.equals(java.signature(other));
                if (other != null && !overrides) {
                    throw method.at()
                            .error(type.heading().javaName() + " already has " + signature + " from " + other.at()
                                    + "; drop one, or choose a name with \"as\"");
                }
            }
        }
    }

    private List<String> overloads(Method method) {
        return IntStream.rangeClosed(method.requiredInputs(), method.inputs().size())
                .mapToObj(inputs -> java.signature(method, inputs))
                .toList();
    }

    private static void require(boolean holds, Location at, String cause) {
        if (!holds) {
            throw at.error(cause);
        }
    }
}
