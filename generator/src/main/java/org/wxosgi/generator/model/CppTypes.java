package org.wxosgi.generator.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;
import org.wxosgi.generator.spec.Spec.Declaration;
import org.wxosgi.generator.spec.TypeRef;

/** How C++ names, reads and writes each type. It notes the headers and helpers that its answers need. */
public final class CppTypes {
    // So that the message about a field's value begins "rect.width".
    private static final String NAME_THE_RECORD = """
            } catch (wxosgi::Failure& failure) {
                failure.message.Prepend(wxString(recordName) + ".");
                throw;
            }
            """;

    private final Model model;
    private final Set<String> headers = new LinkedHashSet<>();
    private final Map<String, String> helpers = new LinkedHashMap<>();

    public CppTypes(Model model) {
        this.model = model;
    }

    public Set<String> headers() {
        return headers;
    }

    /** Definitions, each after those it uses. */
    public String helpers() {
        return String.join("\n", helpers.values());
    }

    /** An object that is not behind a pointer reaches Java as a copy, unless the spec says how long it lives. */
    static boolean isCopied(TypeRef type, String transfer) {
        return !type.isPointer() && (transfer.equals("NONE") || transfer.equals("CALLER"));
    }

    /** As in a signature. */
    public String name(TypeRef type) {
        String bare = switch (type.name()) {
            case "void", "self" -> "void";
            case "list" -> "std::vector<" + name(type.item()) + ">";
            case "optional" -> "std::optional<" + name(type.item()) + ">";
            case "std::shared_ptr" -> "std::shared_ptr<" + name(type.item()) + ">";
            default ->
                use(type.name(), type.at()) instanceof Spec.TypeMap map
                        ? map.templates().getOrDefault("cpp", type.name())
                        : type.name();
        };
        return (type.constant() ? "const " : "") + bare + type.suffix();
    }

    /** The template arguments that identify an object: its class, and its root unless that goes without saying. */
    public String withRoot(ClassType type) {
        use(type.name(), type.heading().at());
        String root = model.root(type).name();
        return root.equals("wxObject") || root.equals(type.name()) ? type.name() : type.name() + ", " + root;
    }

    public String read(TypeRef type, String name) {
        switch (type.name()) {
            case "list" -> {
                return "call.readList([&] { return " + read(type.item(), name) + "; })";
            }
            case "optional" -> {
                return "call.readOptional([&] { return " + read(type.item(), name) + "; })";
            }
            case "std::shared_ptr" -> {
                return "wxosgi::readShared<" + withRoot(sharedClass(type)) + ">(call)";
            }
            default -> {}
        }
        Declaration declaration = use(type.name(), type.at());
        if (declaration instanceof ClassType object) {
            return (type.isPointer() ? "" : "*") + "call.readObject<" + withRoot(object) + ">()";
        } else if (declaration instanceof Spec.TypeMap map) {
            if (map.via() == null) {
                return Templates.fill(Templates.required(map, "cppRead", type.at()), "", name);
            }
            String convert = map.templates().getOrDefault("cppFromVia", "static_cast<" + name(type.bare()) + ">($)");
            return Templates.fill(convert, read(map.via(), name), name);
        } else if (declaration instanceof Spec.RecordType record) {
            return recordReader(record) + "(call, \"" + name + "\")";
        }
        return "wxosgi::enumAt(" + enumTable((Spec.EnumType) declaration) + ", call.readInt())";
    }

    /** A statement without its semicolon. The transfer is as for {@link JavaTypes#read}. */
    public String write(TypeRef type, String value, String transfer) {
        if (type.name().equals("std::shared_ptr")) {
            return "wxosgi::writeShared<" + withRoot(sharedClass(type)) + ">(call, " + value + ")";
        } else if (type.argument() != null) {
            return "call.write%s(%s, [&](const auto& item) { %s; })"
                    .formatted(
                            type.name().equals("list") ? "List" : "Optional",
                            value,
                            write(type.item(), "item", transfer));
        }
        Declaration declaration = use(type.name(), type.at());
        if (declaration instanceof ClassType object) {
            return writeObject(object, type, value, transfer);
        } else if (declaration instanceof Spec.TypeMap map) {
            return map.via() == null
                    ? Templates.fill(Templates.required(map, "cppWrite", type.at()), value, "")
                    : write(
                            map.via(),
                            Templates.fill(map.templates().getOrDefault("cppToVia", "$"), value, ""),
                            transfer);
        } else if (declaration instanceof Spec.RecordType record) {
            return recordWriter(record) + "(call, " + value + ")";
        }
        return "call.writeInt(wxosgi::ordinalOf(%s, %s, \"%s\"))"
                .formatted(
                        enumTable((Spec.EnumType) declaration),
                        value,
                        declaration.heading().javaName());
    }

    private String writeObject(ClassType object, TypeRef type, String value, String transfer) {
        String lifetime = model.lifetime(object);
        if (lifetime.equals("counted") && type.isPointer()) {
            return "wxosgi::writeShared<%s>(call, wxosgi::%sCounted(const_cast<%s*>(static_cast<const %3$s*>(%s))))"
                    .formatted(withRoot(object), transfer.equals("CALLER") ? "adopt" : "retain", object.name(), value);
        } else if (lifetime.equals("shared") || lifetime.equals("counted")) {
            throw type.at()
                    .error(object.name() + " reaches Java only as "
                            + (lifetime.equals("shared") ? "std::shared_ptr<" + object.name() + ">" : "a pointer"));
        }
        String pointer = type.isPointer() ? value : "&" + value;
        if (isCopied(type, transfer)) {
            if (!lifetime.equals("owned") && !lifetime.equals("collected")) {
                throw type.at().error("Java cannot own a copy of " + object.name() + "; return a pointer");
            }
            pointer = "new " + object.name() + "(" + value + ")";
        } else if (transfer.equals("NONE") && !model.isSafeToRefer(object)) {
            throw type.at()
                    .error("the death of a " + object.name()
                            + " cannot be observed; return a copy, or mark the method new, part, lent or forever");
        }
        return "call.writeObject<" + withRoot(object) + ">(" + pointer + ")";
    }

    private ClassType sharedClass(TypeRef pointer) {
        ClassType type = model.find(pointer.item().name(), Spec.Kind.CLASS, pointer.at());
        if (!model.lifetime(type).equals("shared")) {
            throw pointer.at().error(type.name() + " needs \"lifetime shared\" to be held by std::shared_ptr");
        }
        return type;
    }

    private String recordReader(Spec.RecordType record) {
        String function = "read" + record.heading().javaName();
        if (!helpers.containsKey(function)) {
            var code = new StringBuilder(
                    record.name() + " " + function + "(wxosgi::Frame& call, const char* recordName) try {\n");
            record.fields()
                    .forEach(field -> code.append("    %s %s = %s;\n"
                            .formatted(name(field.type()), field.name(), read(field.type(), field.name()))));
            String make = record.make() != null
                    ? record.make().text().strip()
                    : record.fields().stream()
                            .map(field -> field.name())
                            .collect(Collectors.joining(", ", "return {", "};"));
            helpers.put(function, code + "    " + make + "\n" + NAME_THE_RECORD);
        }
        return function;
    }

    private String recordWriter(Spec.RecordType record) {
        String function = "write" + record.heading().javaName();
        if (!helpers.containsKey(function)) {
            var code = new StringBuilder(
                    "void " + function + "(wxosgi::Frame& call, const " + record.name() + "& value) {\n");
            for (var field : record.fields()) {
                String getter = field.defaultValue() != null ? field.defaultValue() : "value." + field.name();
                code.append("    " + write(field.type(), getter, "NONE") + ";\n");
            }
            helpers.put(function, code + "}\n");
        }
        return function;
    }

    private String enumTable(Spec.EnumType type) {
        String table = "k" + type.heading().javaName() + "Values";
        helpers.putIfAbsent(
                table,
                type.constants().stream()
                        .map(Spec.Constant::value)
                        .collect(Collectors.joining(", ", "const " + type.name() + " " + table + "[] = {", "};\n")));
        return table;
    }

    private Declaration use(String name, Location at) {
        Declaration declaration = model.find(name, at);
        if (declaration instanceof ClassType type && type.kind() != Spec.Kind.CLASS) {
            throw at.error(name + " is not a class, so it cannot be passed or returned");
        }
        headers.addAll(model.headersOf(declaration));
        return declaration;
    }
}
