package org.wxosgi.generator.spec;

import java.util.ArrayList;
import java.util.List;

/**
 * Says that a constructor makes its window as wx's constructors usually do, from a parent and an id.
 *
 * @param arguments the C++ that follows the id, with {@link #GEOMETRY} for the position and the size
 */
public record WindowClause(List<String> arguments, Location at) {
    public static final String GEOMETRY = "geometry";

    /** The parameter that takes the place of {@code wxID_ANY}. */
    public static final String ID = "id";

    /** What a body calls to make the window. */
    public static final String CREATE = "create";

    /** The position and the size come before the style, or last if there is none. */
    static WindowClause inUsualOrder(List<Method.Parameter> parameters, Location at) {
        List<String> arguments = new ArrayList<>(parameters.stream()
                .skip(1)
                .map(Method.Parameter::name)
                .filter(name -> !name.equals(ID))
                .toList());
        int style = arguments.indexOf("style");
        arguments.add(style < 0 ? arguments.size() : style, GEOMETRY);
        return new WindowClause(arguments, at);
    }
}
