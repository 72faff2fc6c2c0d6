package org.wxosgi.generator.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wxosgi.generator.model.CppTypes;
import org.wxosgi.generator.model.JavaTypes;
import org.wxosgi.generator.model.Methods;
import org.wxosgi.generator.model.Model;
import org.wxosgi.generator.model.Reentry;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Method.Modifier;
import org.wxosgi.generator.spec.Method.Parameter;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;
import org.wxosgi.generator.spec.TypeRef;
import org.wxosgi.generator.spec.WindowClause;

/** Writes the body of the native function for one method: read, check, call, write. */
record CppMethod(Model model, Reentry reentry, CppTypes types, ClassType owner, Method method, Source out) {
    void write() {
        boolean subclassed = method.isConstructor() && Methods.needsNativeSubclass(model, owner);
        if (subclassed) {
            out.line("std::uint64_t slots = call.readLong();");
        } else if (!method.isConstructor() && !Methods.isStatic(owner, method)) {
            out.line("auto self = call.readObject<" + types.withRoot(owner) + ">();");
            checkUsable(owner, "self");
            new CppReentry(reentry, owner, out).writeCheck(method);
        }
        if (!movesOwnership()) {
            out.line("call.unwinding = wxosgi::Unwinding::"
                    + (Methods.results(method).isEmpty() ? "Returns;" : "Throws;"));
        }
        method.parameters().forEach(this::declare);
        method.checks().forEach(this::check);
        if (method.isConstructor()) {
            construct(subclassed);
        } else {
            invoke();
        }
    }

    /** Java could not tell who owns what, if such a call ended halfway. */
    private boolean movesOwnership() {
        return method.isConstructor()
                || method.is(Modifier.NEW)
                || method.inputs().stream().anyMatch(parameter -> parameter.role() != Method.Role.IN);
    }

    private void declare(Parameter parameter) {
        TypeRef type = parameter.type();
        String name = parameter.name();
        String value = types.name(type.bare());
        if (parameter.role() == Method.Role.OUT) {
            out.line(value + " " + name + "{};");
            return;
        }
        String read = types.read(type, name);
        String declared =
                !model.isObject(type) ? value : type.suffix().isEmpty() ? "const " + value + "&" : types.name(type);
        if (parameter.defaultValue() != null) {
            if (type.is("flags")) {
                read = "wxosgi::styleOr(" + read + ", " + parameter.defaultValue() + ")";
            }
            String both = model.isObject(type) ? "%s" : "static_cast<" + value + ">(%s)";
            read = "call.more() ? " + both.formatted(read) + " : " + both.formatted(parameter.defaultValue());
            out.from(type.at());
        }
        out.line(declared + " " + name + " = " + read + ";");
        if (parameter.defaultValue() == null && model.lookUp(type.name()).orElse(null) instanceof ClassType object) {
            checkUsable(object, type.isPointer() ? name : "&" + name);
        }
    }

    private void checkUsable(ClassType type, String pointer) {
        if (method.is(Modifier.UNCHECKED)) {
            return;
        }
        for (Method.Check usable : model.usability(type)) {
            String condition = usable.arguments().get(0);
            String message = usable.arguments().get(1);
            out.from(usable.at());
            if (pointer.equals("self")) {
                out.line("if (!(%s)) wxosgi::fail(wxosgi::Fault::State, %s);".formatted(condition, message));
            } else {
                out.line("if (auto self = %s; self && !(%s)) wxosgi::fail(wxosgi::Fault::Argument, wxString(%s) + %s);"
                        .formatted(pointer, condition, quoted(pointer.replace("&", "") + ": "), message));
            }
        }
    }

    private void check(Method.Check check) {
        List<String> arguments = check.arguments();
        String first = arguments.get(0);
        String last = arguments.get(arguments.size() - 1);
        out.from(check.at());
        if (check.kind().equals("index")) {
            out.line("wxosgi::checkIndex(%s, %s, %s, %s);"
                    .formatted(quoted(first), first, arguments.size() == 3 ? arguments.get(1) : "0", last));
        } else {
            out.line("if (!(%s)) wxosgi::fail(wxosgi::Fault::%s, %s);"
                    .formatted(
                            first,
                            check.kind().equals("state") ? "State" : "Argument",
                            arguments.size() == 2 ? last : quoted("it requires " + first)));
        }
    }

    private void construct(boolean subclassed) {
        out.line("using Self = " + (subclassed ? CppSubclass.nameFor(owner) : owner.name()) + ";");
        boolean window = model.derivesFrom(owner, "wxWindow");
        if (window) {
            out.line("Self* self = wxosgi::constructForLoader<Self>();");
        }
        String creation = "new Self(" + arguments() + ")";
        WindowClause clause = method.window();
        if (clause != null) {
            out.from(clause.at())
                    .line("auto %s = [&] { return %s; };".formatted(WindowClause.CREATE, newWindow(clause)));
            creation = WindowClause.CREATE + "()";
        }
        evaluate(window ? "if (!self) self = " : "Self* self = ", "Self*", creation);
        if (subclassed) {
            out.line("self->overrides.attach<" + model.root(owner).name() + ">(self, slots);");
        }
        String classes = types.withRoot(owner);
        out.line(
                switch (model.lifetime(owner)) {
                    case "shared" -> "wxosgi::writeShared<" + classes + ">(call, std::shared_ptr<Self>(self));";
                    case "counted" -> "wxosgi::writeShared<" + classes + ">(call, wxosgi::adoptCounted(self));";
                    default -> "call.writeObject<" + classes + ">(self);";
                });
    }

    /** The functions that check a parent come with the headers of {@code wxWindow}'s spec. */
    private String newWindow(WindowClause clause) {
        Parameter parent = method.parameters().get(0);
        boolean hasId = method.parameters().stream().anyMatch(p -> p.name().equals(WindowClause.ID));
        List<String> arguments = new ArrayList<>();
        arguments.add("wxosgi::checked%s(%s)".formatted(parent.type().nullable() ? "Owner" : "Parent", parent.name()));
        arguments.add(hasId ? WindowClause.ID : "wxID_ANY");
        for (String argument : clause.arguments()) {
            arguments.add(argument.equals(WindowClause.GEOMETRY) ? "wxDefaultPosition, wxDefaultSize" : argument);
        }
        return "new wxosgi::Guarded<Self>(" + String.join(", ", arguments) + ")";
    }

    private void invoke() {
        if (method.failure() != null) {
            out.line("wxosgi::LogCapture logCapture;");
        }
        String callee = callee();
        if (method.isVirtual()) {
            String signature = new JavaTypes(model, owner.heading().qualifiedName()).signature(method);
            out.line("call.superCall = " + Methods.superCallId(signature) + ";");
        }
        boolean hasResult = method.returnsValue() || method.failure() != null;
        evaluate(hasResult ? "auto&& result = " : "", types.name(method.result()), callee + "(" + arguments() + ")");
        if (method.failure() != null) {
            out.from(method.failure().at())
                    .line("if (!result) logCapture.fail(" + method.failure().text() + ");");
        }
        for (Parameter result : Methods.results(method)) {
            out.from(method.at()).line(types.write(result.type(), result.name(), Methods.transfer(method)) + ";");
        }
    }

    private String callee() {
        if (owner.kind() == Spec.Kind.FUNCTIONS) {
            return "::" + method.name();
        } else if (method.is(Modifier.STATIC)) {
            return owner.name() + "::" + method.name();
        } else if (!method.is(Modifier.PROTECTED) || hasOwnBody()) {
            return "self->" + method.name();
        }
        String parameters = method.parameters().stream()
                .map(p -> types.name(p.type()))
                .collect(Collectors.joining(", ", "(", method.constant() ? ") const" : ")"));
        out.from(method.at())
                .line("struct Access : %s { using %1$s::%s; };".formatted(owner.name(), method.name()))
                .from(method.at())
                .line("%s (%s::*member)%s = &Access::%s;"
                        .formatted(types.name(method.result()), owner.name(), parameters, method.name()));
        return "(self->*member)";
    }

    private void evaluate(String assignment, String resultType, String plainCall) {
        out.from(method.at());
        if (method.body() == null || !hasOwnBody()) {
            out.line(assignment + plainCall + ";");
        } else {
            out.open(assignment + "[&]() -> " + resultType).cpp(method.body()).close("();");
        }
    }

    /** The body of a virtual method is in the native subclass. */
    private boolean hasOwnBody() {
        return method.body() != null && !method.isVirtual();
    }

    private String arguments() {
        return method.parameters().stream()
                .map(p -> (p.role() == Method.Role.OUT && p.type().isPointer() ? "&" : "") + p.name())
                .collect(Collectors.joining(", "));
    }

    private static String quoted(String code) {
        return '"' + code.replaceAll("\\s+", " ").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
