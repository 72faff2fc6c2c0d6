package org.wxosgi.generator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wxosgi.generator.compile.NativeBuild;
import org.wxosgi.generator.emit.CppConstants;
import org.wxosgi.generator.spec.ListedConstant;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.SpecException;

/**
 * Finds the values that Java gets for a bundle's constants.
 *
 * @param source the file for the C++ that this takes
 */
record ConstantValues(CppConstants cpp, NativeBuild build, Path source) {
    private static final String LIST = "constants.txt";

    /** By expression: from the list in the folder of specs, or else from the headers. */
    Map<String, Long> find(Path specs) throws IOException {
        String list = Folders.read(specs, LIST).get(LIST);
        return list == null ? fromHeaders() : fromList(specs + "/" + LIST, list);
    }

    private Map<String, Long> fromList(String file, String text) throws IOException {
        Map<String, ListedConstant> listed = ListedConstant.parse(file, text);
        Map<String, Long> values = new HashMap<>();
        for (Spec.Constant constant : cpp.all()) {
            ListedConstant line = listed.get(ListedConstant.onOneLine(constant.value()));
            if (line == null) {
                throw missing(constant, file, listed.keySet());
            }
            values.put(constant.value(), (long) line.values().get(0));
        }
        Set<String> used =
                values.keySet().stream().map(ListedConstant::onOneLine).collect(Collectors.toSet());
        for (ListedConstant line : listed.values()) {
            if (!used.contains(line.expression())) {
                throw line.at().error("no spec has the constant " + line.expression() + "; remove this line");
            }
        }
        build.compile(written(cpp.assertions(listed.values())));
        return values;
    }

    private SpecException missing(Spec.Constant first, String file, Set<String> listed) throws IOException {
        String lines = fromHeaders().entrySet().stream()
                .filter(constant -> !listed.contains(ListedConstant.onOneLine(constant.getKey())))
                .map(constant ->
                        "\n" + ListedConstant.onOneLine(constant.getKey()) + " = " + inJava(constant.getValue()))
                .distinct()
                .sorted()
                .collect(Collectors.joining());
        return first.at().error(first.value() + " is not listed; add these lines to " + file + lines + "\n");
    }

    /** The highest of 32 bits is Java's sign. A wider value stays as it is, and so is refused. */
    private static long inJava(long value) {
        return value >>> Integer.SIZE == 0 ? (int) value : value;
    }

    private Map<String, Long> fromHeaders() throws IOException {
        List<Spec.Constant> constants = cpp.all();
        Map<String, Long> values = new HashMap<>();
        if (!constants.isEmpty()) {
            Optional<List<Long>> compiled = fromObjectFile(constants.size());
            List<Long> numbers = compiled.isPresent() ? compiled.get() : fromProgram();
            for (int i = 0; i < constants.size(); i++) {
                values.put(constants.get(i).value(), numbers.get(i));
            }
        }
        return values;
    }

    /** Empty if the compiler does not know a value, or leaves the code to the linker. */
    private Optional<List<Long>> fromObjectFile(int count) throws IOException {
        ByteBuffer object = ByteBuffer.wrap(Files.readAllBytes(build.compile(written(cpp.table()))))
                .order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.rangeClosed(0, object.limit() - (count + 1) * Long.BYTES)
                .filter(start -> object.getLong(start) == CppConstants.TABLE_START)
                .mapToObj(start -> IntStream.rangeClosed(1, count)
                        .mapToObj(index -> object.getLong(start + index * Long.BYTES))
                        .toList())
                .findFirst()
                .filter(values -> !values.contains(CppConstants.UNKNOWN));
    }

    private List<Long> fromProgram() throws IOException {
        return build.outputOf(written(cpp.printer()))
                .lines()
                .limit(cpp.all().size())
                .map(Long::valueOf)
                .toList();
    }

    private Path written(String code) throws IOException {
        Folders.write(source, code.getBytes(StandardCharsets.UTF_8));
        return source;
    }
}
