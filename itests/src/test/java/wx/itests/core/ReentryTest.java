package wx.itests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import wx.core.Event;
import wx.core.Ids;
import wx.core.ReentrantChangeException;
import wx.core.Subscription;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.itests.internal.Rack;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.Window;

/** What a handler may do to a control, by the marks of its spec, and how it waits for the rest. */
@WxTest
class ReentryTest {
    private static final int VISIT = 0;
    private static final int DONE = 1;
    private static final int GROWING = 2;
    private static final int FROZEN = 3;

    private final List<String> log = new CopyOnWriteArrayList<>();
    private Window other;
    private Rack rack;

    @BeforeEach
    void makeRack(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Rack");
            other = new Panel(frame);
            other.setSize(0, 0, 20, 20);
            rack = new Rack(frame);
            rack.setSize(30, 0, 100, 100);
        });
    }

    @Test
    void aMethodThatNobodyMarkedIsRefusedInAnEventThatNobodyMarked(Ui ui) {
        List<Throwable> refusals = new ArrayList<>();
        ui.run(() -> {
            rack.add();
            rack.onVisit(event -> refusals.add(catchThrowable(rack::clear)));
            rack.send(VISIT);
        });

        assertThat(refusals.get(0))
                .isInstanceOf(ReentrantChangeException.class)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("Rack.clear", "onVisit", "whenSettled");
        assertThat(ui.call(rack::count)).isOne();
    }

    @Test
    void eachEventAllowsWhatItDeclares(Ui ui) {
        ui.run(() -> {
            rack.onVisit(event -> log.add(allowed()));
            rack.onDone(event -> log.add(allowed()));
            rack.onGrowing(event -> log.add(allowed()));
            rack.onFrozen(event -> log.add(allowed()));
            List.of(VISIT, DONE, GROWING, FROZEN).forEach(rack::send);
        });

        assertThat(log).containsExactly("count polish", "count polish add clear", "count polish add", "count");
    }

    @Test
    void anInnerEventAllowsNoMoreThanAnOuter(Ui ui) {
        ui.run(() -> {
            rack.onVisit(event -> rack.send(DONE));
            rack.onDone(event -> log.add(allowed()));
            rack.send(VISIT);
        });

        assertThat(log).containsExactly("count polish");
    }

    @Test
    void anotherControlIsFree(Ui ui) {
        ui.run(() -> {
            var second = new Rack(rack.getParent());
            second.onFrozen(event -> log.add(allowed()));
            second.send(FROZEN);
        });

        assertThat(log).containsExactly("count polish add clear");
    }

    @Test
    void anEventOfAnyWindowComesBeforeTheControlsCode(Ui ui) {
        ui.run(() -> {
            rack.onSize(event -> log.add(allowed()));
            rack.setSize(50, 50);
        });

        assertThat(log).containsOnly("count polish add clear");
    }

    @Test
    void aControlIsHeldWhileItsMethodWaitsForTheHandlerOfAnotherWindow(Ui ui) {
        ui.run(() -> {
            other.onShow(event -> log.add(allowed()));
            rack.poke(other);
        });

        assertThat(log).containsExactly("count polish");
    }

    @Test
    void andWhileItsOwnHandlerOfRealInputDoes(Ui ui, UiDriver driver) {
        ui.run(() -> {
            other.onShow(event -> log.add(allowed()));
            rack.getParent().show();
        });

        driver.click(rack);

        driver.waitUntil("the other window is hidden", () -> !other.isShown());
        assertThat(log).containsExactly("count polish");
    }

    @Test
    void anOverrideCannotReshapeButCanCallItsSuper(Ui ui) {
        ui.run(() -> {
            rack = new Rack(rack.getParent()) {
                @Override
                public int weight() {
                    log.add(catchThrowable(this::clear).getMessage());
                    log.add("weighs " + super.weight());
                    return 1;
                }
            };
            rack.weigh();
        });

        assertThat(log).hasSize(2).endsWith("weighs 0").first().asString().contains("the override of weight");
    }

    @Test
    void tasksForASettledControlWaitUnderItsHandlersDialogWherePostedOnesDoNot(Ui ui, UiDriver driver) {
        ui.post(() -> {
            rack.onVisit(event -> {
                rack.whenSettled(() -> log.add("first: " + allowed()));
                rack.whenSettled(() -> log.add("second"));
                other.whenSettled(() -> log.add("other"));
                ui.post(() -> log.add("posted: " + allowed()));
                new Dialog(null, "Sure?").showModal();
                log.add("answered");
            });
            rack.send(VISIT);
        });
        driver.findModalDialog();
        driver.waitForIdle();

        driver.answerDialog(Ids.OK);

        driver.waitUntil("all have run", () -> log.size() == 5);
        assertThat(log)
                .containsExactly(
                        "other", "posted: count polish", "answered", "first: count polish add clear", "second");
    }

    @Test
    void aDialogIsSettledWhileItIsShown(Ui ui, UiDriver driver) {
        ui.post(() -> {
            var dialog = new Dialog(null, "Waits");
            dialog.whenSettled(() -> dialog.endModal(Ids.YES));
            log.add("answer " + (dialog.showModal() == Ids.YES));
        });

        driver.waitUntil("the dialog has ended", () -> log.contains("answer true"));
    }

    @Test
    void aWaitingTaskEndsWithItsControlOrItsBundle(Ui ui, UiDriver driver) {
        ui.run(() -> {
            try (Scope brief = Scope.open("brief")) {
                brief.ui().run(() -> other.whenSettled(() -> log.add("stopped")));
            }
            rack.whenSettled(() -> log.add("destroyed"));
            rack.destroy();
            other.whenSettled(() -> log.add("alive"));
        });

        driver.waitUntil("a task has run", () -> !log.isEmpty());
        driver.waitForIdle();
        assertThat(log).containsExactly("alive");
    }

    @Test
    void aHandlerMayUnbindOthersAndThenCauseAnotherEvent(Ui ui) {
        ui.run(() -> {
            List<Subscription> early = new ArrayList<>();
            for (int count = 0; count < 5; count++) {
                early.add(rack.onGrowing(Event::skip));
            }
            for (String name : List.of("last", "second")) {
                rack.onVisit(event -> {
                    log.add(name);
                    event.skip();
                });
            }
            rack.onVisit(event -> {
                log.add("first");
                early.forEach(Subscription::close);
                rack.send(DONE);
                event.skip();
            });

            rack.send(VISIT);
        });

        assertThat(log).containsExactly("first", "second", "last");
    }

    private String allowed() {
        List<String> names = new ArrayList<>();
        attempt("count", rack::count, names);
        attempt("polish", rack::polish, names);
        attempt("add", rack::add, names);
        attempt("clear", rack::clear, names);
        return String.join(" ", names);
    }

    private static void attempt(String name, Runnable call, List<String> allowed) {
        try {
            call.run();
            allowed.add(name);
        } catch (ReentrantChangeException refused) {
            // It is left out.
        }
    }
}
