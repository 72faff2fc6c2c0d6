package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.itests.support.Child;
import wx.itests.support.Xrc;
import wx.testing.UiDriver;
import wx.widgets.CalendarCtrl;
import wx.widgets.DatePickerCtrl;
import wx.widgets.Frame;
import wx.widgets.SpinCtrlDouble;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;

/** Controls show and take dates and numbers as the user's region writes them. The program sees no difference. */
class RegionalFormatsTest {
    private static final LocalDate SHOWN = LocalDate.of(2026, 12, 19);

    // The format of Czech dates is one that wx cannot read.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LANG    | de_DE | 19.12.2026 | 03.04.2026 | MONDAY | \\d\\d:\\d\\d:\\d\\d       | ,
            LC_TIME | cs_CZ | 19.12.2026 | 3.4.2026   | MONDAY | \\d\\d:\\d\\d:\\d\\d       | .
            LC_ALL  | en_US | 12/19/2026 | 04/03/2026 | SUNDAY | \\d\\d:\\d\\d:\\d\\d [AP]M | .
            """)
    void controlsFollowTheRegion(
            String variable,
            String region,
            String shown,
            String typed,
            DayOfWeek firstDay,
            String time,
            String point,
            @TempDir Path locales)
            throws Exception {
        String locale = region + ".UTF-8";
        var compile = List.of("localedef", "-i", region, "-f", "UTF-8", locales + "/" + locale);
        assertThat(new Child(compile).run().exitCode()).isZero();
        Child child = Child.jvm(Form.class, shown, typed, firstDay.name(), time, point, locales.toString())
                .env("LOCPATH", locales + ":/usr/lib/locale")
                .env("LANG", "C.UTF-8");
        List.of("LC_ALL", "LC_TIME", "LC_NUMERIC").forEach(name -> child.env(name, null));
        Child.Result result = child.env(variable, locale).run();
        assertThat(result.exitCode()).as(result.out() + result.err()).isZero();
    }

    static final class Form {
        private final Scope scope = Scope.open("region");
        private final Ui ui = scope.ui();
        private final UiDriver driver = new UiDriver(scope);

        public static void main(String[] arguments) throws IOException {
            var form = new Form();
            form.dates(arguments[0], arguments[1]);
            form.weeks(DayOfWeek.valueOf(arguments[2]));
            form.times(arguments[3]);
            form.spinner(arguments[4]);
            form.grid(arguments[4]);
            form.dataView(arguments[4], Path.of(arguments[5]));
            assertThat(form.driver.takeFailures()).isEmpty();
        }

        private void dates(String shown, String typed) {
            int style = DatePickerCtrl.DP_SHOWCENTURY | DatePickerCtrl.DP_ALLOWNONE;
            DatePickerCtrl picker = show(frame -> new DatePickerCtrl(frame, SHOWN, style));
            TextCtrl text = textIn(picker);
            assertThat(ui.call(text::getValue)).isEqualTo(shown);
            replace(text, typed);
            driver.waitUntil(
                    "the date is taken", () -> picker.getValue().equals(Optional.of(LocalDate.of(2026, 4, 3))));
        }

        private void weeks(DayOfWeek firstDay) {
            CalendarCtrl calendar = show(frame -> new CalendarCtrl(frame, SHOWN));
            Size size = ui.call(calendar::getSize);
            driver.click(calendar, new Point(size.width() / 14, size.height() * 6 / 10));
            driver.waitUntil("a day is picked", () -> !calendar.getDate().equals(SHOWN));
            assertThat(ui.call(calendar::getDate).getDayOfWeek()).isEqualTo(firstDay);
        }

        private void times(String pattern) {
            String xrc = "<object class='wxPanel' name='panel'><object class='wxTimePickerCtrl'/></object>";
            Window panel = show(
                    frame -> Xrc.tableOf(scope, xrc).loadPanel(frame, "panel").value());
            assertThat(ui.call(textIn(panel)::getValue)).matches(pattern);
        }

        private void spinner(String point) {
            SpinCtrlDouble spinner = show(frame -> new SpinCtrlDouble(frame, 1.5, 0, 10, 0.01));
            assertThat(ui.call(spinner::getTextValue)).isEqualTo("1" + point + "50");
        }

        private void grid(String point) {
            List<String> announced = new ArrayList<>();
            Grid grid = show(frame -> {
                var made = new Grid(frame);
                made.createGrid(3, 3);
                made.setColFormatFloat(0, -1, 2);
                made.setCellValue(0, 0, "1.5");
                made.onCellChanging(e -> announced.add(e.getString()));
                return made;
            });
            ui.run(grid::enableCellEditControl);
            TextCtrl editor = textIn(grid);
            assertThat(ui.call(editor::getValue)).isEqualTo("1" + point + "50");
            replace(editor, "2" + point + "25\n");
            driver.waitUntil(
                    "the cell has changed", () -> !grid.getCellValue(0, 0).equals("1.5"));
            assertThat(ui.call(() -> grid.getCellValue(0, 0))).isEqualTo("2.25");
            assertThat(announced).containsExactly("2.25");
        }

        private void dataView(String point, Path folder) throws IOException {
            DataViewListCtrl list = show(frame -> {
                var made = new DataViewListCtrl(frame);
                made.setMinSize(new Size(200, 100));
                made.appendTextColumn("Amount");
                made.appendItems(List.of(List.of(1.5), List.of(7)));
                return made;
            });
            driver.screenshot(list, folder.resolve("numbers.png"));
            ui.run(() -> {
                list.setValue("1" + point + "5", 0, 0);
                list.setValue("7", 1, 0);
            });
            driver.screenshot(list, folder.resolve("texts.png"));
            assertThat(Files.mismatch(folder.resolve("numbers.png"), folder.resolve("texts.png")))
                    .isEqualTo(-1);
        }

        private <W extends Window> W show(Function<Frame, W> make) {
            W control = ui.call(() -> {
                var frame = new Frame(null, "Region");
                W made = make.apply(frame);
                frame.setClientSize(made.getBestSize());
                frame.show();
                return made;
            });
            driver.waitForIdle();
            return control;
        }

        private TextCtrl textIn(Window window) {
            return driver.findAll(window, TextCtrl.class).get(0);
        }

        private void replace(TextCtrl text, String typed) {
            driver.click(text);
            ui.run(text::selectAll);
            driver.type(typed);
        }
    }
}
