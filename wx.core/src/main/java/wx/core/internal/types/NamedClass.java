package wx.core.internal.types;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import wx.core.ClassInfo;

/** A class by name alone, so that keeping one pins no bundle. Answers come from what is installed at the time. */
public record NamedClass(String name) implements ClassInfo {
    public static Optional<ClassInfo> find(String name) {
        loadLibraries();
        boolean known = RegisteredClasses.named(name).isPresent()
                || CoreNative.baseNames(name).isPresent()
                || ClassIndex.nativeNames().contains(name);
        return known ? Optional.of(new NamedClass(name)) : Optional.empty();
    }

    public static List<ClassInfo> all() {
        loadLibraries();
        Set<String> names = new TreeSet<>(CoreNative.classNames());
        names.addAll(ClassIndex.nativeNames());
        names.addAll(RegisteredClasses.names());
        return names.stream().<ClassInfo>map(NamedClass::new).toList();
    }

    /** wx knows a class once the library that has it is loaded. */
    private static void loadLibraries() {
        for (String name : ClassIndex.oneNameEach()) {
            new NamedClass(name).boundType().ifPresent(BoundType::loadLibrary);
        }
    }

    @Override
    public List<ClassInfo> bases() {
        return RegisteredClasses.named(name)
                .map(RegisteredClasses.Entry::baseNames)
                .or(() -> CoreNative.baseNames(name))
                .or(() -> boundType().map(BoundType::base).map(base -> List.of(base.nativeName())))
                .orElse(List.of())
                .stream()
                .<ClassInfo>map(NamedClass::new)
                .toList();
    }

    @Override
    public boolean isKindOf(ClassInfo other) {
        return reaches(other.name(), new HashSet<>());
    }

    // Registering a name anew can close a cycle.
    private boolean reaches(String wanted, Set<String> seen) {
        return name.equals(wanted)
                || (seen.add(name)
                        && bases().stream().anyMatch(base -> new NamedClass(base.name()).reaches(wanted, seen)));
    }

    @Override
    public Optional<Class<?>> javaClass() {
        return RegisteredClasses.named(name)
                .<Class<?>>map(RegisteredClasses.Entry::type)
                .or(() -> boundType().map(BoundType::javaClass));
    }

    @Override
    public boolean isDynamic() {
        return RegisteredClasses.named(name)
                .map(entry -> entry.factory() != null)
                .orElseGet(() -> javaClass()
                        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                        .filter(type -> Arrays.stream(type.getConstructors()).anyMatch(c -> c.getParameterCount() == 0))
                        .isPresent());
    }

    Optional<BoundType<?>> boundType() {
        return ClassIndex.javaClasses(name, NamedClass.class).stream()
                .findFirst()
                .map(BoundTypes::of);
    }

    @Override
    public String toString() {
        return name;
    }
}
