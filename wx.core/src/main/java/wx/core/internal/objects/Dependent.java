package wx.core.internal.objects;

/** Something that ends with a scope or with a native object, whichever goes first. */
public interface Dependent {
    /** What it is counted as among a scope's live objects. */
    String kind();

    void endWithScope();

    /** The native object it depends on is gone. */
    void endWithObject();
}
