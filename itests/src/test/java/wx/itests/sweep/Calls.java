package wx.itests.sweep;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import wx.core.Event;
import wx.itests.support.Journal;

/** Makes single calls, noting each in the journal first. */
record Calls(Journal journal, Arguments arguments) {
    private static final String LONG = "long ".repeat(499);

    /** Which value one parameter gets. All others get their ordinary one. */
    record Variation(int parameter, int choice) {
        static final Variation ORDINARY = new Variation(0, 0);
    }

    List<Variation> variations(Executable member, Scene scene) {
        List<Variation> variations = new ArrayList<>(List.of(Variation.ORDINARY));
        Type[] types = member.getGenericParameterTypes();
        for (int parameter = 0; parameter < types.length; parameter++) {
            int choices = arguments.candidates(types[parameter], scene).size();
            for (int choice = 1; choice < choices; choice++) {
                variations.add(new Variation(parameter, choice));
            }
        }
        return variations;
    }

    /** Empty if earlier calls have left the scene unable to supply a value. */
    Optional<Object[]> valuesFor(Executable member, Scene scene, Variation variation) {
        Type[] types = member.getGenericParameterTypes();
        Object[] values = new Object[types.length];
        try {
            for (int i = 0; i < values.length; i++) {
                int choice = i == variation.parameter() ? variation.choice() : 0;
                values[i] = arguments.candidates(types[i], scene).get(choice).get();
            }
            return Optional.of(values);
        } catch (RuntimeException unavailable) {
            return Optional.empty();
        }
    }

    /** Returns whether the call returned. Any unchecked exception is as good an outcome, but an error is a fault. */
    boolean attempt(Executable member, Object target, Scene scene, Variation variation) {
        return valuesFor(member, scene, variation)
                .filter(values -> !Subjects.takesTooLong(member, target))
                .map(values -> attempt(member, target, values))
                .orElse(false);
    }

    /** False also if the member has none. */
    boolean attemptGoodCall(Executable member, Object subject, Scene scene) {
        return GoodCalls.of(member)
                .map(maker -> maker.apply(new GoodCalls.Given(subject, scene.panel())))
                .map(call -> attempt(member, call.target(), call.argumentsOf(member)))
                .orElse(false);
    }

    /** Varies one number among those that a small control has an item for. */
    void attemptWithSmallValues(Executable member, Scene scene, Random random) {
        int parameter = random.nextInt(Math.max(1, member.getParameterCount()));
        boolean varies =
                member.getParameterCount() > 0 && Arguments.hasSmallValues(member.getParameterTypes()[parameter]);
        var variation = new Variation(parameter, varies ? random.nextInt(2) : 0);
        attempt(member, scene.target(), scene, variation);
    }

    boolean attempt(Executable member, Object target, Object[] values) {
        Optional<Throwable> failure = failureOf(member, target, values);
        failure.filter(thrown -> !(thrown instanceof RuntimeException) || thrown instanceof ClassCastException)
                .ifPresent(thrown -> journal.write(Journal.FAULT, member + " threw " + thrown));
        return failure.isEmpty();
    }

    /** Calls all methods of an object that is usable only now, with each variation of their arguments. */
    void varyAll(Class<?> type, Object target, Scene scene, long seed) {
        List<Executable> members = new ArrayList<>(Subjects.members(type, seed));
        // Getters come before a setter can spoil what they read, and the object ends last.
        members.sort(
                Comparator.comparing(Subjects::endsObject).thenComparing(member -> !Subjects.looksLikeGetter(member)));
        for (Executable member : members) {
            // Those of Event would change what becomes of the event, and are swept on one that Java makes.
            if (Subjects.needsObject(member) && member.getDeclaringClass() != Event.class) {
                vary(member, target, scene);
            }
        }
    }

    void vary(Executable member, Object target, Scene scene) {
        boolean returned = false;
        for (Variation variation : variations(member, scene)) {
            returned |= attempt(member, target, scene, variation);
        }
        journal.write(Journal.SWEPT, returned + " " + member);
    }

    void expect(Class<? extends Throwable> expected, Executable member, Object target, Object[] values) {
        Optional<Throwable> failure = failureOf(member, target, values);
        if (failure.filter(expected::isInstance).isEmpty()) {
            journal.write(Journal.FAULT, member + " must throw " + expected.getSimpleName() + ", but gave " + failure);
        }
    }

    private Optional<Throwable> failureOf(Executable member, Object target, Object[] values) {
        String shown = Arrays.deepToString(values).replace(LONG, "long…");
        journal.write(Journal.CALL, target.getClass().getSimpleName() + ": " + Subjects.nameOf(member) + shown);
        try {
            if (member instanceof Method method) {
                method.invoke(target, values);
            } else {
                ((Constructor<?>) member).newInstance(values);
            }
            return Optional.empty();
        } catch (InvocationTargetException e) {
            return Optional.of(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(member.toString(), e);
        }
    }
}
