package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import wx.widgets.CalendarCtrl;
import wx.widgets.DatePickerCtrl;
import wx.widgets.RadioBox;
import wx.widgets.Slider;
import wx.widgets.SpinCtrl;
import wx.widgets.Window;

/** A control whose value is a number in a range, which is the model: a spin control, a slider, a radio box or a date. */
final class NumberSubject extends Subject {
    private static final LocalDate ORIGIN = LocalDate.of(2024, 1, 15);
    private static final int MOST = 5;

    private IntSupplier getter;
    private IntConsumer setter;
    private IntConsumer limiter = most -> {};
    private int model;

    @Override
    Window make(Window parent, Random random) {
        switch (random.nextInt(5)) {
            case 0 -> {
                var spin = new SpinCtrl(parent, 0, 0, MOST);
                limiter = most -> spin.setRange(0, most);
                return reach(spin, spin::getValue, spin::setValue);
            }
            case 1 -> {
                var slider = new Slider(parent, 0, 0, MOST);
                limiter = most -> slider.setRange(0, most);
                return reach(slider, slider::getValue, slider::setValue);
            }
            case 2 -> {
                var box = new RadioBox(parent, "Pick", List.of("0", "1", "2", "3", "4", "5"), 2);
                return reach(box, box::getSelection, box::setSelection);
            }
            case 3 -> {
                var calendar = new CalendarCtrl(parent, ORIGIN);
                limiter = most -> calendar.setDateRange(ORIGIN, ORIGIN.plusDays(most));
                limiter.accept(MOST);
                return reach(calendar, () -> dayOf(calendar.getDate()), day -> calendar.setDate(ORIGIN.plusDays(day)));
            }
            default -> {
                var picker = new DatePickerCtrl(parent, ORIGIN);
                limiter = most -> picker.setRange(ORIGIN, ORIGIN.plusDays(most));
                limiter.accept(MOST);
                return reach(
                        picker,
                        () -> dayOf(picker.getValue().orElseThrow()),
                        day -> picker.setValue(ORIGIN.plusDays(day)));
            }
        }
    }

    private static int dayOf(LocalDate date) {
        return Math.toIntExact(date.toEpochDay() - ORIGIN.toEpochDay());
    }

    private Window reach(Window control, IntSupplier newGetter, IntConsumer newSetter) {
        getter = newGetter;
        setter = newSetter;
        return control;
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("set the value", random -> {
                    int value = random.nextInt(MOST + 1);
                    setter.accept(value);
                    model = value;
                }),
                change("widen the range and put it back", random -> {
                    limiter.accept(MOST + 1 + random.nextInt(40));
                    limiter.accept(MOST);
                }));
    }

    @Override
    void check(boolean exact) {
        int value = getter.getAsInt();
        assertThat(value).isBetween(0, MOST);
        if (exact) {
            assertThat(value).isEqualTo(model);
        }
        model = value;
    }
}
