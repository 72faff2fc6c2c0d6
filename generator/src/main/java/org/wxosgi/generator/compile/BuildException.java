package org.wxosgi.generator.compile;

/** A tool is missing or failed. The message holds what it printed. */
public final class BuildException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BuildException(String message) {
        super(message);
    }
}
