package org.wxosgi.generator.emit;

import java.util.Map;
import java.util.stream.Collectors;
import org.wxosgi.generator.model.CppTypes;
import org.wxosgi.generator.model.Methods;
import org.wxosgi.generator.model.Reentry;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Method.Parameter;
import org.wxosgi.generator.spec.Spec.ClassType;

/** Writes the native subclass whose virtual methods call those of a Java subclass. */
record CppSubclass(Reentry reentry, CppTypes types, ClassType type, Source out) {
    static String nameFor(ClassType type) {
        return "Java" + type.heading().javaName();
    }

    void write() {
        out.gap().from(type.heading().at()).open("struct " + nameFor(type) + " : " + type.name());
        out.line("using Base = " + type.name() + ";").line("using Base::Base;").line("wxosgi::Overrides overrides;");
        int slot = 0;
        for (Map.Entry<String, Method> virtual :
                Methods.virtuals(reentry.model(), type).entrySet()) {
            override(virtual.getValue(), slot++, Methods.superCallId(virtual.getKey()));
        }
        out.close(";");
    }

    private void override(Method method, int slot, String id) {
        String parameters = method.parameters().stream()
                .map(p -> types.name(p.type()) + " " + p.name())
                .collect(Collectors.joining(", ", "(", method.constant() ? ") const" : ")"));
        out.gap().from(method.at());
        out.open(types.name(method.result()) + " " + method.name() + parameters + " override");
        out.open("if (overrides.goesToJava(" + slot + ", " + id + ")) try");
        out.line("wxosgi::Upcall call;").line("overrides.begin(call, " + slot + ");");
        new CppReentry(reentry, type, out).writeOverride(method);
        method.inputs().forEach(p -> out.line(types.write(p.type(), p.name(), "LENT") + ";"));
        out.open("if (call.send(wxosgi::Channel::Override))");
        // A named result would be copied, and wxString cannot be moved.
        String result = method.returnsValue() ? " " + types.read(method.result(), "result") : "";
        if (method.returnsValue() && !method.outputs().isEmpty()) {
            out.line("auto result =" + result + ";");
            result = " result";
        }
        for (Parameter output : method.outputs()) {
            String name = output.name();
            out.line("auto " + name + "Value = " + types.read(output.type().bare(), name) + ";");
            out.line((output.type().isPointer() ? "if (" + name + ") *" : "") + name + " = " + name + "Value;");
        }
        out.line("return" + result + ";").close();
        // An exception must not unwind through wx and GTK, so a refused result counts as none.
        out.close(" catch (const wxosgi::Failure& failure) {")
                .line("    wxLogError(\"The override of %s failed: %%s\", failure.message);"
                        .formatted(method.javaName()))
                .line("}");
        if (method.body() != null) {
            out.line("[[maybe_unused]] auto self = this;").cpp(method.body());
        } else if (!method.is(Method.Modifier.PURE)) {
            String arguments = method.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
            out.from(method.at()).line("return Base::" + method.name() + "(" + arguments + ");");
        } else if (method.returnsValue()) {
            out.line("return {};");
        }
        out.close();
    }
}
