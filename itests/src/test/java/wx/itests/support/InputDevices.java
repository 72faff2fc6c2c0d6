package wx.itests.support;

import wx.core.Ui;
import wx.gdi.Point;

/** The mouse and keyboard of one system, for {@link RawInput}. Buttons and keys go by their numbers and names in X11. */
interface InputDevices {
    void move(Point onScreen);

    void button(int button, boolean down);

    void key(String name, boolean down);

    /** Asked on the UI thread. */
    boolean isAnyWaiting();

    /** Has the toolkit pass on what it holds back, and tells whether there may have been any. */
    boolean releaseHeldInput(Ui ui);
}
