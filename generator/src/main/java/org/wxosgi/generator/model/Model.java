package org.wxosgi.generator.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;
import org.wxosgi.generator.spec.Spec.Declaration;
import org.wxosgi.generator.spec.Spec.Kind;
import org.wxosgi.generator.spec.SpecParser;
import org.wxosgi.generator.spec.TypeRef;

/** Everything that a bundle's specs can name: their own declarations, and those of the bundles it builds on. */
public final class Model {
    private final Map<String, Declaration> declarations = new HashMap<>();
    private final Map<String, Spec> origins = new HashMap<>();

    public Model(List<Spec> specs) {
        Stream.concat(Stream.of(builtins()), specs.stream()).forEach(spec -> {
            for (Declaration declaration : spec.declarations()) {
                Declaration earlier = declarations.put(declaration.name(), declaration);
                if (earlier != null) {
                    throw declaration
                            .heading()
                            .at()
                            .error(declaration.name() + " is already declared at "
                                    + earlier.heading().at());
                }
                origins.put(declaration.name(), spec);
            }
        });
    }

    /** Whether the type is a bound class, rather than a value. */
    public boolean isObject(TypeRef type) {
        return lookUp(type.name()).orElse(null) instanceof ClassType;
    }

    public Optional<Declaration> lookUp(String name) {
        return Optional.ofNullable(declarations.get(name));
    }

    public Declaration find(String name, Location usedAt) {
        return lookUp(name)
                .orElseThrow(() -> usedAt.error("unknown type " + name
                        + "; declare it as a class, record, enum or type, here or in a dependency"));
    }

    public ClassType find(String name, Kind kind, Location usedAt) {
        if (find(name, usedAt) instanceof ClassType type && type.kind() == kind) {
            return type;
        }
        throw usedAt.error(name + " is not a " + (kind == Kind.MIXIN ? "mixin" : "class"));
    }

    public List<String> headersOf(Declaration declaration) {
        return Objects.requireNonNull(origins.get(declaration.name())).headers();
    }

    /** The qualified names of all generated Java types. */
    public Set<String> javaNames() {
        return declarations.values().stream()
                .filter(declaration -> !(declaration instanceof Spec.TypeMap))
                .map(declaration -> declaration.heading().qualifiedName())
                .collect(Collectors.toSet());
    }

    public Optional<ClassType> base(ClassType type) {
        return Optional.ofNullable(type.base())
                .map(name -> find(name, Kind.CLASS, type.heading().at()));
    }

    /** The class, then its bases. */
    public List<ClassType> lineage(ClassType type) {
        List<ClassType> lineage = new ArrayList<>();
        for (var next = Optional.of(type); next.isPresent(); next = base(next.get())) {
            if (lineage.size() > declarations.size()) {
                throw type.heading().at().error(type.name() + " derives from itself");
            }
            lineage.add(next.get());
        }
        return lineage;
    }

    /** The class whose address identifies an object. */
    public ClassType root(ClassType type) {
        List<ClassType> lineage = lineage(type);
        return lineage.get(lineage.size() - 1);
    }

    public boolean derivesFrom(ClassType type, String base) {
        return lineage(type).stream().anyMatch(ancestor -> ancestor.name().equals(base));
    }

    /** As a spec writes it, or {@code none}. */
    public String lifetime(ClassType type) {
        return lineage(type).stream()
                .flatMap(ancestor -> Stream.ofNullable(ancestor.lifetime()))
                .findFirst()
                .orElse("none");
    }

    public boolean isCloseable(ClassType type) {
        return Set.of("owned", "container", "shared", "counted").contains(lifetime(type));
    }

    /** Whether a pointer that native code goes on owning can be handed to Java safely. */
    public boolean isSafeToRefer(ClassType type) {
        String lifetime = lifetime(type);
        return lifetime.equals("counted")
                || derivesFrom(type, "wxEvtHandler")
                || (derivesFrom(type, "wxObject")
                        && Set.of("parent", "container", "none").contains(lifetime));
    }

    /** What must hold of an object of the class before wx may see it. */
    public List<Method.Check> usability(ClassType type) {
        return lineage(type).stream()
                .flatMap(ancestor -> Stream.ofNullable(ancestor.usable()))
                .toList();
    }

    public boolean allowsAnyThread(ClassType type) {
        return lineage(type).stream().anyMatch(ClassType::anyThread);
    }

    public List<ClassType> mixins(ClassType type) {
        return type.mixins().stream()
                .map(name -> find(name, Kind.MIXIN, type.heading().at()))
                .toList();
    }

    /** A class's own methods and those of its mixins. */
    public List<Method> declaredMethods(ClassType type) {
        return withMixins(type).flatMap(part -> part.methods().stream()).toList();
    }

    public List<Spec.Event> events(ClassType type) {
        return withMixins(type).flatMap(part -> part.events().stream()).toList();
    }

    private Stream<ClassType> withMixins(ClassType type) {
        return Stream.concat(Stream.of(type), mixins(type).stream());
    }

    private static Spec builtins() {
        try (InputStream in = Objects.requireNonNull(Model.class.getResourceAsStream("builtin.wxspec"))) {
            return SpecParser.parse("builtin.wxspec", new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
