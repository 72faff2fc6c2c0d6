package wx.core;

/**
 * A handler or an override tried to change a control that wx is still using. Nothing was changed. Make the change in a
 * task for {@link EvtHandler#whenSettled}.
 */
public final class ReentrantChangeException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public ReentrantChangeException(String message) {
        super(message);
    }
}
