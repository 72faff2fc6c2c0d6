package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.CalendarCtrl;
import wx.widgets.DatePickerCtrl;
import wx.widgets.Panel;

@WxTest
class CalendarCtrlTest {
    @Test
    void aCalendarReportsTheDayThatIsClicked(Ui ui, UiDriver driver) {
        List<String> seen = new CopyOnWriteArrayList<>();
        Stage.show(ui, frame -> {
            var panel = new Panel(frame);
            var calendar = new CalendarCtrl(panel, LocalDate.of(2024, 2, 1));
            calendar.setSize(0, 0, 280, 200);
            calendar.onSelectionChanged(
                    e -> seen.add("month " + e.getDate().orElseThrow().getMonth()));
            return panel;
        });

        driver.click(driver.find(CalendarCtrl.class));

        driver.waitUntil("a day is picked", () -> seen.contains("month FEBRUARY"));
    }

    @Test
    void aCalendarAndADatePickerKeepTheirDay(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            for (LocalDate day :
                    List.of(LocalDate.of(2024, 2, 29), LocalDate.of(1969, 12, 31), LocalDate.of(2100, 3, 1))) {
                assertThat(new CalendarCtrl(panel, day).getDate()).isEqualTo(day);
                assertThat(new DatePickerCtrl(panel, day).getValue()).contains(day);
            }
            assertThatThrownBy(() -> new CalendarCtrl(panel, LocalDate.MAX))
                    .hasMessageContaining("value must be in a year");
        });
    }
}
