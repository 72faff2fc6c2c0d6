package org.wxosgi.generator.emit;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wxosgi.generator.model.Reentry;
import org.wxosgi.generator.spec.Allowance;
import org.wxosgi.generator.spec.Allowance.Effect;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.Method;
import org.wxosgi.generator.spec.Names;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.ClassType;

/** Writes what the runtime needs to know of a class, to refuse a change in the middle of its native code. */
record CppReentry(Reentry reentry, ClassType type, Source out) {
    /** At the start of a method's function, once {@code self} is known. */
    void writeCheck(Method method) {
        if (!reentry.isChecked(type, method)) {
            return;
        }
        describe(method);
        var sharers = reentry.sharers(type);
        if (sharers.isEmpty()) {
            out.line("wxosgi::Changing wxosgiChanging(self, kWxosgiMethod);");
        } else {
            out.open("wxosgi::Changing wxosgiChanging(self, kWxosgiMethod, [&]() -> std::vector<wxosgi::Control>")
                    .cpp(sharers.get())
                    .close(");");
        }
        if (Reentry.effect(method) == Effect.RESHAPES) {
            for (Method.Check condition : reentry.conditions(type)) {
                List<String> arguments = condition.arguments();
                out.from(condition.at())
                        .line("if (!(%s)) wxosgi::fail(wxosgi::Fault::State, %s);"
                                .formatted(arguments.get(0), arguments.get(1)));
            }
        }
    }

    /** In an override, once its {@code call} names the object. */
    void writeOverride(Method method) {
        describe(method);
        out.line("wxosgi::Overriding wxosgiOverriding(call, kWxosgiMethod);");
    }

    /** In a function that has the vector {@code permits}. */
    void writePermits() {
        boolean neutral = reentry.isNeutral(type);
        for (Spec.Event event : reentry.model().events(type)) {
            Allowance allowance = event.allowance();
            writePermit(event.type(), '"' + event.method() + '"', neutral && allowance == null, allowance, event.at());
        }
        for (Spec.Permit permit : type.reentry().permits()) {
            for (String event : permit.eventTypes()) {
                String number = event.equals("others") ? "wxosgi::Permit::kOthers" : event;
                writePermit(
                        number,
                        "nullptr",
                        false,
                        permit.allowance(),
                        permit.allowance().at());
            }
        }
    }

    private void writePermit(String event, String binder, boolean neutral, @Nullable Allowance allowance, Location at) {
        out.from(at)
                .line("permits.push_back({wxosgi::isInstance<%s>, %d, %s, %s, %b, %s});"
                        .formatted(
                                type.name(),
                                reentry.model().lineage(type).size(),
                                event,
                                binder,
                                neutral,
                                literal(allowance == null ? new Allowance(Effect.SETS, List.of(), at) : allowance)));
    }

    private void describe(Method method) {
        Allowance allowance = method.allowance();
        if (allowance != null) {
            out.line("static constexpr wxosgi::Allowance kWxosgiAllowance" + literal(allowance) + ";");
        }
        out.line("static constexpr wxosgi::Change kWxosgiMethod{\"%s\", %s, %b, %s};"
                .formatted(
                        method.javaName(),
                        literal(Reentry.effect(method)),
                        allowance == null && reentry.isNeutral(type, method),
                        allowance == null ? "nullptr" : "&kWxosgiAllowance"));
    }

    private String literal(Allowance allowance) {
        return "{%s, \",%s,\"}"
                .formatted(literal(allowance.most()), String.join(",", reentry.javaNames(type, allowance)));
    }

    private static String literal(Effect effect) {
        return "wxosgi::Effect::" + Names.capitalized(effect.name().toLowerCase(Locale.ROOT));
    }
}
