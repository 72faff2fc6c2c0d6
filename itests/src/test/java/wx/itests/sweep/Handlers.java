package wx.itests.sweep;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import wx.core.EventType;
import wx.core.EvtHandler;
import wx.itests.support.Journal;
import wx.widgets.Control;
import wx.widgets.Window;

/** Sweeps the events that edge values lead to, and calls back into the control at random from inside them. */
final class Handlers {
    private final Calls calls;
    private final long seed;
    private final Set<EventType<?>> swept = new HashSet<>();
    private final Map<EventType<?>, Random> choices = new HashMap<>();
    private String step = "";
    private boolean inHandler;

    Handlers(Calls calls, long seed) {
        this.calls = calls;
        this.seed = seed;
    }

    /** Each step and event type has random numbers of its own, so that the timing of a paint changes no other choice. */
    void beginStep(String name) {
        step = name;
        choices.clear();
    }

    void watch(Scene scene, Class<?> type) {
        if (!(scene.target() instanceof EvtHandler source)) {
            return;
        }
        List<Executable> own = new ArrayList<>(Subjects.members(type, seed));
        own.removeIf(member -> !Subjects.needsObject(member)
                || member.getName().startsWith("on")
                || (member.getDeclaringClass().isAssignableFrom(Control.class)
                        && !member.getName().equals("destroy")));
        Subjects.eventsOf(type).forEach((eventType, declarer) -> {
            boolean meddles = declarer != Window.class && !own.isEmpty();
            source.bind(eventType, event -> {
                event.skip();
                if (!inHandler) {
                    inHandler = true;
                    try {
                        if (swept.add(eventType)) {
                            calls.varyAll(eventType.eventClass(), event, scene, seed);
                        }
                        if (meddles) {
                            Random random = choices.computeIfAbsent(
                                    eventType, key -> new Random(31 * seed + (step + key.name()).hashCode()));
                            calls.journal().write(Journal.CALL, "(in a handler of " + eventType.name() + ")");
                            calls.attempt(own.get(random.nextInt(own.size())), source, scene, Calls.Variation.ORDINARY);
                        }
                    } finally {
                        inHandler = false;
                    }
                }
            });
        });
    }
}
