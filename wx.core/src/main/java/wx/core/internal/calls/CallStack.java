package wx.core.internal.calls;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wx.core.internal.objects.ThreadState;
import wx.core.internal.threads.WeakThreadLocal;
import wx.ffi.FrameStack;
import wx.ffi.UiThread;

/** The calls that one thread is in the middle of, and those that it keeps for reuse. */
final class CallStack {
    private static final WeakThreadLocal<CallStack> OF_THREAD = new WeakThreadLocal<>(CallStack::new);
    private static @Nullable CallStack ofUiThread;

    final FrameStack frames = FrameStack.current();
    final ThreadState thread = ThreadState.current();

    private DoorCall[] calls = new DoorCall[0];
    private int depth;

    private CallStack() {}

    static CallStack current() {
        return UiThread.isCurrent() ? ofUiThread() : OF_THREAD.get();
    }

    /** Only for the UI thread. */
    static CallStack ofUiThread() {
        CallStack stack = ofUiThread;
        if (stack == null) {
            stack = ofUiThread = new CallStack();
        }
        return stack;
    }

    DoorCall push() {
        if (depth == calls.length) {
            calls = Arrays.copyOf(calls, depth + 1);
            calls[depth] = new DoorCall(this);
        }
        return calls[depth++];
    }

    void pop() {
        depth--;
    }
}
