package org.wxosgi.generator.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.wxosgi.generator.model.JavaTypes;
import org.wxosgi.generator.model.Methods;
import org.wxosgi.generator.model.Model;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Names;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;

/** Writes the Java class or interface for a class, a mixin or a group of functions. */
final class JavaClass {
    private final Model model;
    private final ClassType type;
    private final FunctionTable table;
    private final Map<String, Long> constants;
    private final JavaTypes types;
    private final String name;
    private final Source out = new Source();

    JavaClass(Model model, ClassType type, FunctionTable table, Map<String, Long> constants) {
        this.model = model;
        this.type = type;
        this.table = table;
        this.constants = constants;
        this.name = type.heading().javaName();
        this.types = new JavaTypes(model, type.heading().qualifiedName());
    }

    String write() {
        out.doc(type.kind() == Spec.Kind.FUNCTIONS ? type.heading().doc() : Manual.docOf(type.heading()));
        switch (type.kind()) {
            case CLASS -> writeClass();
            case MIXIN -> writeInterface();
            case FUNCTIONS -> writeFunctions();
        }
        type.java().forEach(code -> out.gap().code(code));
        type.methods().forEach(method -> method(method).writeResultRecord());
        return out.close().toString();
    }

    private void writeInterface() {
        out.line("@org.osgi.annotation.versioning.ProviderType").open("public interface " + name);
        writeConstants();
        type.methods().stream()
                .filter(method -> !method.is(Method.Modifier.PRIVATE))
                .forEach(method -> method(method).writeDeclarations());
    }

    private void writeFunctions() {
        out.open("public final class " + name);
        writeConstants();
        out.gap().line("private " + name + "() {}");
        writeMethods();
    }

    private void writeClass() {
        List<Method> pure = Methods.pure(model, type);
        boolean isAbstract = type.declaredAbstract() || !pure.isEmpty();
        boolean closeable = model.isCloseable(type)
                && model.base(type).filter(model::isCloseable).isEmpty();
        List<String> interfaces = new ArrayList<>();
        model.mixins(type).forEach(mixin -> interfaces.add(mixin.heading().qualifiedName()));
        if (closeable) {
            interfaces.add("AutoCloseable");
        }
        out.line("@SuppressWarnings({\"this-escape\", \"overloads\"})");
        out.open("public %sclass %s extends %s%s"
                .formatted(
                        isAbstract ? "abstract " : "",
                        name,
                        model.base(type)
                                .map(base -> base.heading().qualifiedName())
                                .orElse("wx.core.NativeObject"),
                        interfaces.isEmpty() ? "" : " implements " + String.join(", ", interfaces)));
        List<Method> virtuals =
                model.declaredMethods(type).stream().filter(Method::isVirtual).toList();
        writeType(isAbstract ? "NativeImplementation" : name, virtuals);
        writeConstants();
        model.events(type).forEach(this::writeEventType);
        out.gap().doc("For generated subclasses; it makes no native object.");
        out.open("protected " + name + "(wx.core.ext.Unattached marker)")
                .line("super(marker);")
                .close();
        writeMethods();
        model.events(type).forEach(this::writeBinders);
        if (closeable && type.java().stream().noneMatch(code -> code.text().contains(" void close() {"))) {
            out.gap().doc("Frees the native object now, rather than when it is collected or its bundle stops.");
            out.line("@Override").open("public final void close()");
            out.line("wx.core.ext.ObjectRegistry.instance().close(this, \"" + name + ".close\");")
                    .close();
        }
        virtuals.forEach(method -> method(method).writeDispatcher(dispatcherOf(method)));
        if (isAbstract) {
            writeNativeImplementation(pure);
        }
    }

    private void writeType(String wrapperClass, List<Method> virtuals) {
        String lifetime = model.lifetime(type).replace("counted", "shared").toUpperCase(Locale.ROOT);
        var code =
                new StringBuilder("private static final wx.core.ext.NativeType<%s> TYPE = LIBRARY\n".formatted(name));
        code.append("        .type(%s.class, \"%s\", wx.core.ext.Lifetime.%s, %s::new)"
                .formatted(name, type.name(), lifetime, wrapperClass));
        if (table.has(type, FunctionTable.FREE)) {
            code.append("\n        .freedBy(" + table.numberOf(type, FunctionTable.FREE) + ")");
        }
        if (table.has(type, FunctionTable.REMOVE)) {
            code.append("\n        .removedBy(" + table.numberOf(type, FunctionTable.REMOVE) + ")");
        }
        if (model.allowsAnyThread(type)) {
            code.append("\n        .anyThread()");
        }
        virtuals.forEach(method -> code.append(
                "\n        .virtual(\"%s\", %s::%s)".formatted(types.signature(method), name, dispatcherOf(method))));
        if (Methods.needsNativeSubclass(model, type)) {
            code.append(Methods.virtuals(model, type).keySet().stream()
                    .collect(Collectors.joining("\", \"", "\n        .slots(\"", "\")")));
        }
        out.line(code + ";");
    }

    private void writeConstants() {
        for (Spec.Constant constant : type.constants()) {
            long value = Objects.requireNonNull(constants.get(constant.value()));
            if (value < Integer.MIN_VALUE || value > 0xFFFFFFFFL) {
                throw constant.at().error(constant.value() + " is " + value + ", which does not fit an int");
            }
            out.gap().doc(constant.doc());
            out.line("public static final int " + constant.javaName() + " = " + (int) value + ";");
        }
    }

    private void writeEventType(Spec.Event event) {
        out.gap().doc(event.doc());
        out.line("public static final wx.core.EventType<%s> %s =\n        LIBRARY.eventType(%d, \"%2$s\", %1$s.class);"
                .formatted(
                        types.name(event.eventClass()),
                        Names.withoutPrefix(event.type()),
                        table.numberOf(type, event)));
    }

    private void writeBinders(Spec.Event event) {
        String constant = Names.withoutPrefix(event.type());
        String handler = "java.util.function.Consumer<? super " + types.name(event.eventClass()) + "> handler)";
        String heading = "public final wx.core.Subscription " + event.method() + "(";
        out.gap().doc("Handles {@link #" + constant + "}. " + event.doc());
        out.open(heading + handler)
                .line("return bind(" + constant + ", handler);")
                .close();
        if (event.byId()) {
            out.gap().doc("Handles {@link #" + constant + "} for one id.");
            out.open(heading + "int id, " + handler)
                    .line("return bind(" + constant + ", id, handler);")
                    .close();
        }
    }

    private void writeMethods() {
        model.declaredMethods(type).forEach(method -> method(method).write(table.numberOf(type, method)));
    }

    private void writeNativeImplementation(List<Method> pure) {
        out.gap().doc("Wraps the objects of C++ subclasses.");
        out.open("private static final class NativeImplementation extends " + name);
        out.open("NativeImplementation(wx.core.ext.Unattached marker)")
                .line("super(marker);")
                .close();
        pure.forEach(method -> method(method).writeNativeImplementation(table.numberOf(type, method)));
        out.close();
    }

    private String dispatcherOf(Method method) {
        return "dispatch" + Names.capitalized(method.javaName()) + "_" + table.numberOf(type, method);
    }

    private JavaMethod method(Method method) {
        return new JavaMethod(model, types, type, method, out);
    }
}
