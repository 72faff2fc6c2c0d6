package org.wxosgi.generator.spec;

/** A line of a spec file. */
public record Location(String file, int line) {
    public SpecException error(String cause) {
        return new SpecException(this + ": " + cause);
    }

    /** Without its folder. */
    public String fileName() {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
