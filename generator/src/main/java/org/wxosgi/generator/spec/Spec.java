package org.wxosgi.generator.spec;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One spec file, or several that are compiled together.
 *
 * @param name the file's path in its module's folder of specs, without the extension
 * @param host what the line {@code compile with} names
 */
public record Spec(
        String name, @Nullable Code host, List<String> headers, List<Code> cpp, List<Declaration> declarations) {
    public static final String EXTENSION = ".wxspec";

    public Stream<ClassType> classes() {
        return declarations.stream().filter(ClassType.class::isInstance).map(ClassType.class::cast);
    }

    /** Something with a name that other specs can use. */
    public sealed interface Declaration {
        Heading heading();

        default String name() {
            return heading().name();
        }
    }

    /** What all declarations have. The name is the C++ one. */
    public record Heading(String name, String javaPackage, String javaName, String doc, Location at) {
        public String qualifiedName() {
            return javaPackage + "." + javaName;
        }
    }

    /** A type map: templates by key, and perhaps another type that carries the value through the door. */
    public record TypeMap(
            Heading heading,
            Map<String, String> templates,
            @Nullable TypeRef via) implements Declaration {}

    /** A value, copied field by field. */
    public record RecordType(
            Heading heading,
            List<Method.Parameter> fields,
            @Nullable Code make,
            List<Code> java) implements Declaration {}

    public record EnumType(Heading heading, List<Constant> constants) implements Declaration {}

    /** The keyword that declares a {@link ClassType}, in lower case. */
    public enum Kind {
        CLASS,
        MIXIN,
        FUNCTIONS
    }

    /** A class, a second base that classes share, or a group of free functions. */
    public record ClassType(
            Heading heading,
            Kind kind,
            @Nullable String base,
            List<String> mixins,
            @Nullable String lifetime,
            boolean anyThread,
            boolean declaredAbstract,
            @Nullable Code remove,
            Method.@Nullable Check usable,
            ReentryRules reentry,
            List<Method> methods,
            List<Event> events,
            List<Constant> constants,
            List<Code> java)
            implements Declaration {}

    /** The lines of a class that are about re-entrant change. */
    public record ReentryRules(
            boolean neutral, List<Permit> permits, @Nullable Code sharers, Method.@Nullable Check reshapable) {
        public static final ReentryRules NONE = new ReentryRules(false, List.of(), null, null);
    }

    /** The types are C++, or {@code others}. */
    public record Permit(List<String> eventTypes, Allowance allowance) {}

    /** The value is a C++ expression. */
    public record Constant(String javaName, String value, String doc, Location at) {}

    /** An event type, and the method that binds a handler to it. */
    public record Event(
            String method,
            String type,
            TypeRef eventClass,
            boolean byId,
            @Nullable Allowance allowance,
            String doc,
            Location at) {}
}
