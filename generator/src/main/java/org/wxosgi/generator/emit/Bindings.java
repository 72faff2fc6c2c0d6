package org.wxosgi.generator.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wxosgi.generator.model.JavaTypes;
import org.wxosgi.generator.model.Model;
import org.wxosgi.generator.model.Reentry;
import org.wxosgi.generator.model.Rules;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;

/** All that is generated for one bundle. The C++ comes first, since Java needs the values of the constants. */
public final class Bindings {
    private final List<Spec> specs;
    private final Model model;
    private final Reentry reentry;
    private final FunctionTable table = new FunctionTable();
    private final Map<String, String> cpp = new LinkedHashMap<>();

    /** Checks the bundle's own specs, which may use those of its dependencies. */
    public Bindings(List<Spec> specs, List<Spec> dependencies) {
        this.specs = specs;
        this.model =
                new Model(Stream.concat(dependencies.stream(), specs.stream()).toList());
        specs.forEach(spec -> Rules.check(model, spec));
        reentry = Reentry.of(model, specs);
        specs.forEach(spec -> cpp.put(spec.name() + ".cpp", new CppFile(reentry, spec, table).write()));
        if (!specs.isEmpty()) {
            cpp.put("wxosgi_library.cpp", library());
        }
    }

    /** The classes that go unchecked against re-entrant change, since none of the bundle's specs has a mark. */
    public List<String> uncheckedControls() {
        return specs.stream()
                .flatMap(Spec::classes)
                .filter(type -> !reentry.isMarked() && reentry.isControl(type))
                .map(ClassType::name)
                .toList();
    }

    /** By file name. */
    public Map<String, String> cppSources() {
        return cpp;
    }

    public CppConstants constants() {
        return new CppConstants(specs);
    }

    /** The lines of the index from which wx.core learns which Java class binds which native one. */
    public String classIndex() {
        return specs.stream()
                .flatMap(Spec::classes)
                .filter(type -> type.kind() == Spec.Kind.CLASS)
                .map(type -> type.name() + " " + type.heading().qualifiedName() + "\n")
                .collect(Collectors.joining());
    }

    /** By path. The class that holds the library goes into the given package. */
    public Map<String, String> javaSources(String libraryName, String internalPackage, Map<String, Long> constants) {
        Map<String, String> sources = new LinkedHashMap<>();
        String holder = internalPackage + ".BundleBindings";
        Set<String> generated = model.javaNames();
        for (Spec spec : specs) {
            for (Spec.Declaration declaration : spec.declarations()) {
                if (!(declaration instanceof Spec.TypeMap)) {
                    Spec.Heading heading = declaration.heading();
                    String file = new JavaFile(heading.javaPackage(), generated)
                            .write(heading.at().fileName(), holder, javaType(declaration, constants));
                    if (sources.put(pathOf(heading.qualifiedName()), file) != null) {
                        throw heading.at().error("there is already a Java type " + heading.qualifiedName());
                    }
                }
            }
        }
        if (!specs.isEmpty()) {
            var out = new Source().doc("This bundle's native library.").open("public final class BundleBindings");
            out.line("public static final wx.core.ext.Library LIBRARY = wx.core.ext.Library.of(BundleBindings.class, \""
                    + libraryName + "\");");
            out.gap().line("private BundleBindings() {}").close();
            sources.put(
                    pathOf(holder),
                    new JavaFile(internalPackage, generated).write("the specs", holder, out.toString()));
        }
        return sources;
    }

    private String javaType(Spec.Declaration declaration, Map<String, Long> constants) {
        if (declaration instanceof ClassType type) {
            return new JavaClass(model, type, table, constants).write();
        }
        Spec.Heading heading = declaration.heading();
        var out = new Source().doc(heading.doc().isEmpty() ? "Binds {@code " + heading.name() + "}." : heading.doc());
        if (declaration instanceof Spec.RecordType record) {
            var types = new JavaTypes(model, heading.qualifiedName());
            out.open(record.fields().stream()
                    .map(field -> types.annotated(field.type()) + " " + field.name())
                    .collect(Collectors.joining(", ", "public record " + heading.javaName() + "(", ")")));
            record.java().forEach(code -> out.gap().code(code));
        } else if (declaration instanceof Spec.EnumType type) {
            out.open("public enum " + heading.javaName());
            type.constants().forEach(constant -> out.doc(constant.doc()).line(constant.javaName() + ","));
        }
        return out.close().toString();
    }

    private String library() {
        List<String> entries = new ArrayList<>();
        for (Spec spec : specs) {
            int earlier = entries.indexOf(CppFile.entryOf(spec));
            if (earlier >= 0) {
                throw new Location(spec.name() + Spec.EXTENSION, 1)
                        .error("in C++ this name is the same as "
                                + specs.get(earlier).name() + "; rename one of them");
            }
            entries.add(CppFile.entryOf(spec));
        }
        var out = new Source().line("// Generated: the library's one exported function.");
        out.line("#include <wxosgi/binding.h>").gap();
        entries.forEach(entry -> out.line("void " + entry + "" + CppFile.ENTRY_PARAMETERS + ";"));
        out.gap().open("WXOSGI_EXPORT void wxosgi_library(wxosgi::Frame& call)");
        out.line("std::vector<wxosgi::Function> table;").line("std::vector<wxosgi::Permit> permits;");
        entries.forEach(entry -> out.line(entry + "(table, permits);"));
        return out.line("wxosgi::openLibrary(call, table, permits);").close().toString();
    }

    private static String pathOf(String qualifiedName) {
        return qualifiedName.replace('.', '/') + ".java";
    }
}
