package org.wxosgi.generator.emit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wxosgi.generator.model.CppTypes;
import org.wxosgi.generator.model.Methods;
import org.wxosgi.generator.model.Model;
import org.wxosgi.generator.model.Reentry;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;

/** Writes one translation unit. It holds no function numbers, so editing one spec recompiles one file. */
final class CppFile {
    static final String ENTRY_PARAMETERS =
            "(std::vector<wxosgi::Function>& table, std::vector<wxosgi::Permit>& permits)";

    private final Model model;
    private final Reentry reentry;
    private final Source permits = new Source();
    private final Spec spec;
    private final FunctionTable table;
    private final CppTypes types;
    private final Source body = new Source();
    private final List<String> functions = new ArrayList<>();

    CppFile(Reentry reentry, Spec spec, FunctionTable table) {
        this.model = reentry.model();
        this.reentry = reentry;
        this.spec = spec;
        this.table = table;
        this.types = new CppTypes(model);
        types.headers().addAll(spec.headers());
    }

    /** The function that adds the spec's functions to the library's table. */
    static String entryOf(Spec spec) {
        return "add_" + spec.name().replaceAll("\\W", "_");
    }

    String write() {
        for (Spec.Declaration declaration : spec.declarations()) {
            if (declaration instanceof ClassType type && type.kind() != Spec.Kind.MIXIN) {
                writeClass(type);
            }
        }
        var out = new Source().line("// Generated from " + spec.name() + Spec.EXTENSION + ".");
        out.line("#include <wxosgi/binding.h>").gap();
        types.headers().forEach(header -> out.line("#include " + header));
        out.gap().line("namespace {");
        spec.cpp().forEach(code -> out.gap().cpp(code));
        out.gap().line(types.helpers()).gap().line(body.toString()).gap().line("}  // namespace");
        out.gap().open("void " + entryOf(spec) + ENTRY_PARAMETERS);
        out.open("static constexpr std::initializer_list<wxosgi::Function> kFunctions =");
        functions.forEach(function -> out.line(function + ","));
        out.close(";").line("table.insert(table.end(), kFunctions);").line(permits.toString());
        return out.close().toString();
    }

    private void writeClass(ClassType type) {
        model.mixins(type).forEach(mixin -> types.headers().addAll(model.headersOf(mixin)));
        if (Methods.needsNativeSubclass(model, type)) {
            new CppSubclass(reentry, types, type, body).write();
        }
        new CppReentry(reentry, type, permits).writePermits();
        String lifetime = model.lifetime(type);
        if (lifetime.equals("shared") || lifetime.equals("counted")) {
            enter(type, FunctionTable.FREE, "wxosgi::dropShare");
        } else if (!Set.of("none", "parent").contains(lifetime)) {
            enter(type, FunctionTable.FREE, "wxosgi::deleteObject<" + types.withRoot(type) + ">");
        }
        if (type.remove() != null) {
            open(type, FunctionTable.REMOVE, "remove", type.remove().at());
            body.line("auto self = static_cast<%s*>(static_cast<%s*>(call.readAddress()));"
                    .formatted(type.name(), model.root(type).name()));
            body.cpp(type.remove()).close();
        }
        for (Spec.Event event : model.events(type)) {
            open(type, event, event.method(), event.at());
            types.name(event.eventClass());
            body.from(event.at())
                    .line("call.writeInt(wxosgi::eventType<%s>(%s));"
                            .formatted(event.eventClass().name(), event.type()))
                    .close();
        }
        // An abstract class calls the pure methods it inherits through its own library.
        Set<Method> methods = new LinkedHashSet<>(model.declaredMethods(type));
        methods.addAll(Methods.pure(model, type));
        for (Method method : methods) {
            open(type, method, method.javaName(), method.at());
            new CppMethod(model, reentry, types, type, method, body).write();
            body.close();
        }
    }

    private void open(ClassType type, Object member, String memberName, Location at) {
        String plain = type.heading().javaName() + "_" + memberName;
        String name = plain;
        for (int overload = 2; functions.contains(name); overload++) {
            name = plain + "_" + overload;
        }
        enter(type, member, name);
        body.gap().from(at).open("void " + name + "(wxosgi::Frame& call)");
    }

    private void enter(ClassType type, Object member, String function) {
        table.add(type, member);
        functions.add(function);
    }
}
