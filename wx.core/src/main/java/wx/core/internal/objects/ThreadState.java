package wx.core.internal.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.internal.threads.WeakThreadLocal;
import wx.ffi.UiThread;

/** What one thread is in the middle of: the scope it works for, and what it has borrowed. */
public final class ThreadState {
    private static final WeakThreadLocal<ThreadState> OF_THREAD = new WeakThreadLocal<>(ThreadState::new);
    private static @Nullable ThreadState ofUiThread;

    public @Nullable OwnerScope scope;

    @Nullable
    Consumer<NativeObject> constructionObserver;

    private final List<Peer> borrowed = new ArrayList<>();

    private ThreadState() {}

    public static ThreadState current() {
        return UiThread.isCurrent() ? ofUiThread() : OF_THREAD.get();
    }

    /** Only for the UI thread. */
    public static ThreadState ofUiThread() {
        ThreadState state = ofUiThread;
        if (state == null) {
            state = ofUiThread = new ThreadState();
        }
        return state;
    }

    /** For other threads, which may see it a little late. */
    public static @Nullable OwnerScope scopeOfUiThread() {
        ThreadState state = ofUiThread;
        return state == null ? null : state.scope;
    }

    /** Tells whoever observes this thread's constructions that an object has its native side. */
    public void constructed(NativeObject object) {
        if (constructionObserver != null) {
            constructionObserver.accept(object);
        }
    }

    /** Begins an activation, which is a task or a call up. Pass the result to {@link #endActivation}. */
    public int beginActivation() {
        return borrowed.size();
    }

    void endWithActivation(Peer peer) {
        borrowed.add(peer);
    }

    public void endActivation(int begun) {
        while (borrowed.size() > begun) {
            Ownership.letGo(borrowed.remove(borrowed.size() - 1));
        }
    }
}
