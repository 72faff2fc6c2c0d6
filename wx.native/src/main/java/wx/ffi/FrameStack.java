package wx.ffi;

import java.lang.ref.Cleaner;

/** The frames of one thread. They nest, since handlers call back. */
public final class FrameStack {
    /** Far above what programs need, and far below what would overflow the stack inside native code. */
    public static final int MAX_DEPTH = 200;

    private static final Cleaner CLEANER = Cleaner.create();
    private static final ThreadLocal<FrameStack> OF_THREAD = ThreadLocal.withInitial(FrameStack::new);
    private static final FrameStack OF_UI_THREAD = new FrameStack();

    private final Frame[] down = new Frame[MAX_DEPTH];
    private final Frame[] up = new Frame[2 * MAX_DEPTH];
    private int downDepth;
    private int upDepth;

    private FrameStack() {
        Frame[] owned = down;
        CLEANER.register(this, () -> {
            for (int i = 0; i < owned.length && owned[i] != null; i++) {
                owned[i].free();
            }
        });
    }

    public static FrameStack current() {
        return UiThread.isCurrent() ? OF_UI_THREAD : OF_THREAD.get();
    }

    /** An empty frame for a call down, to be given back with {@link #pop}. */
    public Frame push() {
        if (downDepth == MAX_DEPTH) {
            throw new IllegalStateException("Calls into wx are nested " + MAX_DEPTH
                    + " deep. A handler probably causes the event that it handles.");
        }
        Frame frame = down[downDepth];
        if (frame == null) {
            frame = down[downDepth] = Frame.allocate();
        }
        downDepth++;
        return frame;
    }

    public void pop() {
        down[--downDepth].trim();
    }

    Frame enterUpcall(long address) {
        Frame frame = up[upDepth];
        if (frame == null || frame.address() != address) {
            frame = up[upDepth] = new Frame(address);
        }
        frame.receive();
        upDepth++;
        return frame;
    }

    void leaveUpcall() {
        upDepth--;
    }
}
