package wx.core.internal.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import wx.core.ReentrantChangeException;
import wx.core.WrongThreadException;
import wx.core.WxAssertionException;
import wx.core.WxException;
import wx.core.WxUnavailableException;
import wx.ffi.NativeFailure;
import wx.ffi.UiThread;

/** The exceptions of a refused or failed call. Each names class and method. */
public final class Failures {
    private Failures() {}

    public static void requireUiThread(String method) {
        if (!UiThread.isCurrent()) {
            throw wrongThread(method);
        }
    }

    private static WrongThreadException wrongThread(String method) {
        return new WrongThreadException(method + " was called on the thread \""
                + Thread.currentThread().getName() + "\", but needs the UI thread. Use Ui.run, call or post.");
    }

    public static RuntimeException translate(String method, NativeFailure failure) {
        String message = method + ": " + failure.getMessage();
        return switch (failure.kind()) {
            case ARGUMENT -> new IllegalArgumentException(message);
            case INDEX -> new IndexOutOfBoundsException(message);
            case STATE -> new IllegalStateException(message);
            case IO -> new UncheckedIOException(failure.getMessage(), new IOException(message));
            case UNAVAILABLE -> unavailable(failure);
            case REENTRY -> new ReentrantChangeException(message);
            case ASSERTION -> new WxAssertionException(message);
            case UNSUPPORTED -> new UnsupportedOperationException(message);
            case OTHER -> new WxException(message);
        };
    }

    public static WxUnavailableException unavailable(NativeFailure failure) {
        return new WxUnavailableException(String.valueOf(failure.getMessage()), failure.getCause());
    }
}
