package wx.core.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wx.core.WxObject;
import wx.core.ext.Call;
import wx.core.ext.Callback;
import wx.core.ext.Transfer;

/** What a {@code wxosgi::Callback} calls. */
public final class CallbackHandler extends Handler {
    private final Callback callback;

    public CallbackHandler(Callback callback) {
        this.callback = callback;
    }

    /** Reads the arguments, each of which begins with its type, and passes them on. */
    public void accept(Call call) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (int left = call.readInt(); left > 0; left--) {
            arguments.add(readTagged(call));
        }
        callback.accept(Collections.unmodifiableList(arguments));
    }

    private static @Nullable Object readTagged(Call call) {
        int tag = call.readInt();
        return switch (tag) {
            case 'Z' -> call.readBoolean();
            case 'I' -> call.readInt();
            case 'J' -> call.readLong();
            case 'D' -> call.readDouble();
            case 'S' -> call.readString();
            case 'O' -> call.readNullable(WxObject.class, Transfer.LENT);
            default -> throw new IllegalStateException("Unknown argument type " + tag);
        };
    }
}
