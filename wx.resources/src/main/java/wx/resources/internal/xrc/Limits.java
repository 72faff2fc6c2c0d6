package wx.resources.internal.xrc;

import wx.resources.ResourceException;

/** What a resource file may ask for, in either format. */
public final class Limits {
    public static final int BYTES = 32 << 20;
    public static final int NESTING = 256;
    public static final int INCLUDE_DEPTH = 16;
    public static final int OBJECTS = 100_000;
    /** In all ranges of a file. wx's table of names gets slower with each, and never shrinks. */
    public static final int IDS = 10_000;

    private Limits() {}

    public static ResourceException tooLarge(String file) {
        return new ResourceException(file, 0, 0, "the file is larger than the limit of 32 MB");
    }

    public static ResourceException tooDeep(String file, int line) {
        return new ResourceException(file, line, 0, "nested deeper than the limit of " + NESTING);
    }

    public static ResourceException tooManyObjects(String file, int line) {
        return new ResourceException(file, line, 0, "more than the limit of 100,000 objects");
    }
}
