package org.wxosgi.generator.model;

import java.util.Map;
import java.util.stream.Collectors;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.Declaration;
import org.wxosgi.generator.spec.TypeRef;

/** How Java names, puts and reads each type, in the code of one class. Names are qualified. */
public record JavaTypes(Model model, String enclosingClass) {
    private static final Map<String, String> BOXES =
            Map.of("boolean", "Boolean", "int", "Integer", "long", "Long", "double", "Double", "char", "Character");

    public String name(TypeRef type) {
        return switch (type.name()) {
            case "list" -> "java.util.List<" + boxed(type.item()) + ">";
            case "optional" -> "java.util.Optional<" + boxed(type.item()) + ">";
            case "std::shared_ptr" -> name(type.item());
            default -> {
                Declaration declaration = model.find(type.name(), type.at());
                if (declaration instanceof Spec.TypeMap map) {
                    yield map.via() != null && !map.templates().containsKey("java")
                            ? name(map.via())
                            : fill(Templates.required(map, "java", type.at()), "", "");
                }
                yield declaration.heading().qualifiedName();
            }
        };
    }

    /** With its nullness. */
    public String annotated(TypeRef type) {
        return (type.nullable() ? "@org.jspecify.annotations.Nullable " : "") + name(type);
    }

    /** The name and the erased, simple parameter types of the overload with that many inputs. */
    public String signature(Method method, int inputs) {
        return method.inputs().stream()
                .limit(inputs)
                .map(p -> name(p.type()).replaceAll("<.*>", "").replaceAll("^.*\\.", ""))
                .collect(Collectors.joining(",", method.javaName() + "(", ")"));
    }

    public String signature(Method method) {
        return signature(method, method.inputs().size());
    }

    /** Statements that put a value, without the last semicolon. */
    public String put(TypeRef type, String value, String name) {
        String quoted = '"' + name + '"';
        if (type.name().equals("std::shared_ptr")) {
            return putObject(type, value, quoted);
        } else if (type.argument() != null) {
            String item = value.replaceAll("\\W", "") + "Item";
            String putItem = put(type.item(), item, name).replace("\n", " ");
            return "call.put%s(%s, %s, %s -> %s)"
                    .formatted(
                            type.name().equals("list") ? "List" : "Optional",
                            value,
                            quoted,
                            item,
                            putItem.contains(";") ? "{ " + putItem + "; }" : putItem);
        }
        Declaration declaration = model.find(type.name(), type.at());
        if (declaration instanceof Spec.TypeMap map) {
            return map.via() == null
                    ? fill(Templates.required(map, "put", type.at()), value, name)
                    : put(map.via(), fill(map.templates().getOrDefault("toVia", "$"), value, name), name);
        } else if (declaration instanceof Spec.RecordType record) {
            return record.fields().stream()
                    .map(field -> put(field.type(), value + "." + field.name() + "()", name + "." + field.name()))
                    .collect(Collectors.joining(";\n", "call.required(" + value + ", " + quoted + ");\n", ""));
        }
        return declaration instanceof Spec.EnumType
                ? "call.putEnum(" + value + ", " + quoted + ")"
                : putObject(type, value, quoted);
    }

    /** An expression that reads a value. The transfer is a constant of {@code Transfer}, for objects. */
    public String read(TypeRef type, String transfer) {
        switch (type.name()) {
            case "list" -> {
                TypeRef item = type.item();
                return model.isObject(item)
                        ? readObject("Objects", item, transfer)
                        : "call.readList(() -> " + read(item, transfer) + ")";
            }
            case "optional" -> {
                return "call.readOptional(() -> " + read(type.item(), transfer) + ")";
            }
            case "std::shared_ptr" -> {
                return readObject(type.nullable() ? "Nullable" : "Object", type.item(), "CALLER");
            }
            default -> {}
        }
        Declaration declaration = model.find(type.name(), type.at());
        if (declaration instanceof Spec.TypeMap map) {
            return map.via() == null
                    ? fill(Templates.required(map, "read", type.at()), "", "")
                    : fill(map.templates().getOrDefault("fromVia", "$"), read(map.via(), transfer), "");
        } else if (declaration instanceof Spec.RecordType record) {
            return record.fields().stream()
                    .map(field -> read(field.type(), "NONE"))
                    .collect(Collectors.joining(", ", "new " + name(type) + "(", ")"));
        }
        return declaration instanceof Spec.EnumType
                ? name(type) + ".values()[call.readInt()]"
                : readObject(type.nullable() ? "Nullable" : "Object", type, transfer);
    }

    private String readObject(String variant, TypeRef type, String transfer) {
        String terms = CppTypes.isCopied(type, transfer) ? "CALLER" : transfer;
        return "call.read%s(%s.class, wx.core.ext.Transfer.%s)".formatted(variant, name(type), terms);
    }

    private static String putObject(TypeRef type, String value, String quotedName) {
        return "call.put%s(%s, %s)".formatted(type.nullable() ? "Nullable" : "Object", value, quotedName);
    }

    private String boxed(TypeRef type) {
        String name = name(type);
        return BOXES.getOrDefault(name, name);
    }

    private String fill(String template, String value, String name) {
        return Templates.fill(template.replace("$class", enclosingClass), value, name);
    }
}
