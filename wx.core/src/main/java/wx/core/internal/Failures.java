package wx.core.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import wx.core.DestroyedObjectException;
import wx.core.NativeObject;
import wx.core.ReentrantChangeException;
import wx.core.WrongThreadException;
import wx.core.WxAssertionException;
import wx.core.WxException;
import wx.core.WxUnavailableException;
import wx.ffi.NativeFailure;
import wx.ffi.UiThread;

/** The exceptions of a refused or failed call. Each names class and method. */
final class Failures {
    private Failures() {}

    static void requireUiThread(String method) {
        if (!UiThread.isCurrent()) {
            throw wrongThread(method);
        }
    }

    private static WrongThreadException wrongThread(String method) {
        return new WrongThreadException(method + " was called on the thread \""
                + Thread.currentThread().getName() + "\", but needs the UI thread. Use Ui.run, call or post.");
    }

    /** The role is {@code this} or the name of an argument. */
    static DestroyedObjectException destroyed(String method, String role, NativeObject object) {
        String kind = Types.of(object.getClass()).javaClass().getSimpleName();
        String subject = role.equals("this") ? "this " + kind : role + " (" + kind + ")";
        return new DestroyedObjectException(method + ": " + subject
                + (Peer.of(object).lent ? " was valid only until its handler returned" : " has been destroyed"));
    }

    static RuntimeException translate(String method, NativeFailure failure) {
        String message = method + ": " + failure.getMessage();
        return switch (failure.kind()) {
            case ARGUMENT -> new IllegalArgumentException(message);
            case INDEX -> new IndexOutOfBoundsException(message);
            case STATE -> new IllegalStateException(message);
            case IO -> new UncheckedIOException(failure.getMessage(), new IOException(message));
            case UNAVAILABLE -> unavailable(failure);
            case REENTRY -> new ReentrantChangeException(message);
            case ASSERTION -> new WxAssertionException(message);
            case OTHER -> new WxException(message);
        };
    }

    static WxUnavailableException unavailable(NativeFailure failure) {
        return new WxUnavailableException(String.valueOf(failure.getMessage()), failure.getCause());
    }
}
