package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.clipboard.internal.ScopedClipboard;
import wx.core.ext.Scope;
import wx.itests.support.Child;

/** An owner that hangs is among the tests of wx.clipboard. */
class ClipboardExitTest {
    @Test
    void aProcessThatOwnsTheClipboardExitsWithoutAManager() throws Exception {
        assertThat(Child.jvm(ClipboardExitTest.class).run()).isEqualTo(new Child.Result(5, "copied\n", ""));
    }

    public static void main(String[] arguments) {
        var clipboard = new ScopedClipboard(Scope.open("child"));
        clipboard.setText("copied");
        System.out.println(clipboard.getText().orElseThrow());
        System.exit(5);
    }
}
