package wx.core.internal.scopes;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wx.core.ClassInfo;
import wx.core.ClassInfoService;
import wx.core.NativeObject;
import wx.core.Subscription;
import wx.core.WxException;
import wx.core.WxObject;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.objects.Peer;
import wx.core.internal.types.BoundTypes;
import wx.core.internal.types.NamedClass;
import wx.core.internal.types.RegisteredClasses;
import wx.ffi.UiThread;

/** The class-info service as one scope sees it: what it creates and registers is that scope's. */
final class ScopedClassInfo implements ClassInfoService {
    private final OwnerScope scope;

    ScopedClassInfo(OwnerScope scope) {
        this.scope = scope;
    }

    @Override
    public Optional<ClassInfo> find(String name) {
        return NamedClass.find(Objects.requireNonNull(name, "name"));
    }

    @Override
    public List<ClassInfo> all() {
        return NamedClass.all();
    }

    @Override
    public Optional<ClassInfo> of(Object object) {
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            Optional<RegisteredClasses.Entry> registered = RegisteredClasses.forType(type);
            if (registered.isPresent()) {
                return Optional.of(new NamedClass(registered.get().name()));
            }
        }
        return object instanceof NativeObject wrapper ? Optional.of(ofWrapper(wrapper)) : Optional.empty();
    }

    private ClassInfo ofWrapper(NativeObject wrapper) {
        var bound = new NamedClass(BoundTypes.of(wrapper.getClass()).nativeName());
        if (!(wrapper instanceof WxObject object) || wrapper.isDestroyed()) {
            return bound;
        }
        boolean callable = UiThread.isCurrent() || Peer.of(wrapper).lock() != null;
        var actual =
                new NamedClass(callable ? object.getClassName() : scope.ui().call(object::getClassName));
        // A class without class info of its own answers with that of a base.
        return actual.isKindOf(bound) ? actual : bound;
    }

    @Override
    public <T> Optional<T> dynamicCast(@Nullable Object object, Class<T> type) {
        return Optional.ofNullable(object).filter(type::isInstance).map(type::cast);
    }

    @Override
    public <T> Optional<T> dynamicCast(@Nullable T object, String className) {
        ClassInfo wanted = require(className);
        return Optional.ofNullable(object)
                .filter(candidate -> wanted.javaClass()
                                .filter(type -> type.isInstance(candidate))
                                .isPresent()
                        || of(candidate).filter(info -> info.isKindOf(wanted)).isPresent());
    }

    @Override
    public Object create(String name, @Nullable Object... arguments) {
        Class<?> type = require(name)
                .javaClass()
                .orElseThrow(() -> new IllegalArgumentException("No installed bundle binds " + name));
        Optional<RegisteredClasses.Entry> registered = RegisteredClasses.named(name);
        Supplier<?> factory = registered.map(RegisteredClasses.Entry::factory).orElse(null);
        if (registered.isPresent() ? factory == null : Modifier.isAbstract(type.getModifiers())) {
            throw new IllegalArgumentException(name + " is abstract");
        }
        Supplier<?> maker = factory != null && arguments.length == 0 ? factory : constructor(name, type, arguments);
        boolean needsUi = NativeObject.class.isAssignableFrom(type)
                && !BoundTypes.of(type).allowsAnyThread();
        Object made = needsUi ? scope.ui().call(maker) : scope.call(maker);
        return Objects.requireNonNull(made, () -> "The factory of " + name + " returned null");
    }

    @Override
    public Subscription registerAbstract(String name, Class<?> type, String... baseNames) {
        return register(name, type, null, baseNames);
    }

    @Override
    public <T> Subscription registerDynamic(
            String name, Class<T> type, Supplier<? extends T> factory, String... baseNames) {
        return register(name, type, Objects.requireNonNull(factory, "factory"), baseNames);
    }

    private Subscription register(String name, Class<?> type, @Nullable Supplier<?> factory, String... baseNames) {
        Objects.requireNonNull(type, "type");
        if (name.isBlank()) {
            throw new IllegalArgumentException("name must not be blank");
        }
        if (baseNames.length > 2) {
            throw new IllegalArgumentException(name + " has " + baseNames.length + " bases, but two is the most");
        }
        if (find(name).isPresent() && RegisteredClasses.named(name).isEmpty()) {
            throw new IllegalArgumentException(name + " is the name of a native class");
        }
        Arrays.stream(baseNames).forEach(this::require);
        return RegisteredClasses.register(new RegisteredClasses.Entry(name, type, List.of(baseNames), factory, scope));
    }

    private ClassInfo require(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("There is no class named \"" + name + "\""));
    }

    private static Supplier<?> constructor(String name, Class<?> type, @Nullable Object[] arguments) {
        List<Constructor<?>> fitting = Arrays.stream(type.getConstructors())
                .filter(candidate -> accepts(candidate.getParameterTypes(), arguments))
                .toList();
        if (fitting.size() != 1) {
            throw new IllegalArgumentException((fitting.isEmpty() ? "No" : "More than one") + " constructor of " + name
                    + " takes " + Arrays.toString(arguments) + "; it has " + Arrays.toString(type.getConstructors()));
        }
        return () -> {
            try {
                return fitting.get(0).newInstance(arguments);
            } catch (ReflectiveOperationException e) {
                throw e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new WxException("Cannot create " + name, e);
            }
        };
    }

    private static boolean accepts(Class<?>[] parameters, @Nullable Object[] arguments) {
        return parameters.length == arguments.length
                && IntStream.range(0, parameters.length)
                        .allMatch(i -> arguments[i] == null
                                ? !parameters[i].isPrimitive()
                                : MethodType.methodType(parameters[i])
                                        .wrap()
                                        .returnType()
                                        .isInstance(arguments[i]));
    }
}
