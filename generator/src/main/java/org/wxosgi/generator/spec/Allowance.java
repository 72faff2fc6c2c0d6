package org.wxosgi.generator.spec;

import java.util.List;

/**
 * What Java may do to a control while that waits for a handler or an override.
 *
 * @param methods what is allowed beyond that effect, by the names in the spec
 */
public record Allowance(Effect most, List<String> methods, Location at) {
    /** What a method does to its control, from least to most. A spec writes these in lower case. */
    public enum Effect {
        READS,
        SETS,
        RESHAPES
    }
}
