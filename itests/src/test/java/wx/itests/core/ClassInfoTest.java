package wx.itests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import wx.core.ClassInfo;
import wx.core.ClassInfoService;
import wx.core.Timer;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Control;
import wx.widgets.Frame;

@WxTest
class ClassInfoTest {
    private interface Shape {}

    private interface Named {}

    private static final class Circle implements Shape, Named {}

    private static final class Ticker extends Timer {}

    @Test
    void nativeClassesAreFoundWithTheirBases(Scope scope) {
        ClassInfoService classes = scope.classInfo();
        ClassInfo button = classes.find("wxButton").orElseThrow();
        assertThat(button.javaClass()).contains(Button.class);
        assertThat(button.bases()).extracting(ClassInfo::name).containsExactly("wxControl");
        assertThat(button.isKindOf(classes.find("wxWindow").orElseThrow())).isTrue();
        assertThat(button.isKindOf(classes.find("wxFrame").orElseThrow())).isFalse();
        assertThat(classes.find("wxNoSuchClass")).isEmpty();
        assertThat(classes.all())
                .extracting(ClassInfo::name)
                .contains("wxButton", "wxTimer")
                .isSorted();
    }

    @Test
    void objectsAreCreatedByNameAndCast(Scope scope, Ui ui) {
        ClassInfoService classes = scope.classInfo();
        Frame frame = (Frame) classes.create("wxFrame", null, "Title");
        Object made = classes.create("wxButton", frame, "OK");
        assertThat(ui.call(((Button) made)::getLabel)).isEqualTo("OK");
        ui.run(() -> {
            assertThat(classes.dynamicCast(made, "wxControl")).containsSame(made);
            assertThat(classes.dynamicCast(made, "wxFrame")).isEmpty();
            assertThat(classes.dynamicCast(made, Frame.class)).isEmpty();
            assertThat(classes.dynamicCast(made, Control.class)).containsSame((Control) made);
            assertThat(classes.dynamicCast(null, "wxFrame")).isEmpty();
        });
        assertThatThrownBy(() -> classes.create("wxButton", 1.5))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("wxButton");
    }

    @Test
    void javaClassesAreTreatedAlikeUntilTheirBundleStops(Scope scope) {
        ClassInfoService classes = scope.classInfo();
        try (Scope bundle = Scope.open("shapes")) {
            bundle.classInfo().registerAbstract("Shape", Shape.class, "wxObject");
            bundle.classInfo().registerAbstract("Named", Named.class);
            bundle.classInfo().registerDynamic("Circle", Circle.class, Circle::new, "Shape", "Named");
            bundle.classInfo().registerDynamic("Ticker", Ticker.class, Ticker::new, "wxTimer");

            assertThat(classes.find("Circle").orElseThrow().bases())
                    .extracting(ClassInfo::name)
                    .containsExactly("Shape", "Named");
            assertThatThrownBy(() -> classes.create("Shape")).hasMessageContaining("abstract");
            Object circle = classes.create("Circle");
            assertThat(Stream.of("Shape", "Named", "wxObject", "wxTimer")
                            .map(base -> classes.dynamicCast(circle, base).isPresent()))
                    .containsExactly(true, true, true, false);
            assertThat(classes.dynamicCast(classes.create("Ticker"), "wxEvtHandler"))
                    .containsInstanceOf(Ticker.class);
        }
        assertThat(classes.find("Circle")).isEmpty();
    }
}
