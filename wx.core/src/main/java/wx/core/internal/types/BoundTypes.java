package wx.core.internal.types;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import wx.core.NativeObject;
import wx.core.ext.NativeType;

/** Finds the bound class for a Java class, and for a native object's class info. */
public final class BoundTypes {
    // A ClassValue is stored in the class itself, so it pins no class loader.
    private static final ClassValue<BoundType<?>> OF_CLASS = new ClassValue<>() {
        @Override
        protected BoundType<?> computeValue(Class<?> javaClass) {
            return declaredBy(javaClass);
        }
    };

    /** For each wxClassInfo, its name and those of its first bases. Libraries stay loaded, so this never goes stale. */
    private static final Map<Long, List<String>> LINEAGES = new ConcurrentHashMap<>();

    private BoundTypes() {}

    /** The nearest bound class at or above a Java class. */
    public static BoundType<?> of(Class<?> javaClass) {
        return OF_CLASS.get(javaClass);
    }

    public static BoundType<?> mostDerived(long classInfo, BoundType<?> declared) {
        if (classInfo == 0) {
            return declared;
        }
        for (String name : lineage(classInfo)) {
            if (name.equals(declared.nativeName())) {
                break;
            }
            for (Class<?> candidate : ClassIndex.javaClasses(name, declared.javaClass())) {
                if (declared.javaClass().isAssignableFrom(candidate)) {
                    return of(candidate);
                }
            }
        }
        return declared;
    }

    /** The {@code wxClassInfo} of an object that is said to be of a type, or zero if that has none. */
    public static long checkedClassInfo(long address, BoundType<?> type) {
        long classInfo = type.hasClassInfo() ? CoreNative.classInfoAt(address) : 0;
        if (classInfo != 0 && !CoreNative.mayBeKindOf(classInfo, type.nativeName())) {
            throw new ClassCastException("Expected a " + type.nativeName() + ", but the object is a "
                    + lineage(classInfo).get(0));
        }
        return classInfo;
    }

    private static List<String> lineage(long classInfo) {
        return LINEAGES.computeIfAbsent(classInfo, CoreNative::lineage);
    }

    private static BoundType<?> declaredBy(Class<?> javaClass) {
        if (javaClass == NativeObject.class || !NativeObject.class.isAssignableFrom(javaClass)) {
            throw new IllegalArgumentException(javaClass.getName() + " is not a bound class");
        }
        try {
            Field field = javaClass.getDeclaredField("TYPE");
            if (field.getType() == NativeType.class) {
                field.setAccessible(true);
                return (BoundType<?>) field.get(null);
            }
            return of(javaClass.getSuperclass());
        } catch (NoSuchFieldException ownSubclass) {
            return of(javaClass.getSuperclass());
        } catch (IllegalAccessException e) {
            throw new LinkageError("Cannot read the type of " + javaClass.getName(), e);
        }
    }
}
