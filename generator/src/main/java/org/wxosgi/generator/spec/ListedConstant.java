package org.wxosgi.generator.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a module's list of constants.
 *
 * @param values the one that Java has, and then those that some ports have instead
 */
public record ListedConstant(String expression, List<Integer> values, Location at) {
    private static final Pattern LINE = Pattern.compile("(.+) = (-?\\d+(?: or -?\\d+)*)");

    /** By expression. The file's name is for messages. */
    public static Map<String, ListedConstant> parse(String file, String text) {
        Map<String, ListedConstant> constants = new LinkedHashMap<>();
        List<String> lines = text.replaceFirst("^\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = onOneLine(lines.get(i));
            if (!line.isEmpty() && !line.startsWith("//")) {
                ListedConstant constant = parseLine(line, new Location(file, i + 1));
                ListedConstant earlier = constants.put(constant.expression, constant);
                if (earlier != null) {
                    throw constant.at.error(constant.expression + " is already listed at " + earlier.at);
                }
            }
        }
        return constants;
    }

    /** An expression as the list has it, however a spec wraps it. */
    public static String onOneLine(String expression) {
        return expression.strip().replaceAll("\\s+", " ");
    }

    private static ListedConstant parseLine(String line, Location at) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw at.error("write NAME = 1, or NAME = 1 or 2 for a constant that differs between ports");
        }
        List<Integer> values = new ArrayList<>();
        for (String number : parts.group(2).split(" or ", -1)) {
            try {
                values.add(Integer.parseInt(number));
            } catch (NumberFormatException e) {
                throw at.error(number + " does not fit an int");
            }
        }
        return new ListedConstant(parts.group(1), values, at);
    }
}
