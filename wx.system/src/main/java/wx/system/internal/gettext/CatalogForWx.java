package wx.system.internal.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes a domain as one plain catalog that wx can trust. It has no plural forms, which no bound part of wx asks for. */
public final class CatalogForWx {
    private static final String HEADER = "Content-Type: text/plain; charset=UTF-8\n";

    private CatalogForWx() {}

    public static byte[] of(Domain domain, Consumer<String> warn) {
        Map<String, String> messages = new LinkedHashMap<>(Map.of("", HEADER));
        boolean isOfWx = domain.name().startsWith("wxstd");
        for (Catalog catalog : domain.catalogs()) {
            List<String> unfit = new ArrayList<>();
            catalog.forms().forEach((key, forms) -> {
                String original = key.substring(key.indexOf(Catalog.END_OF_CONTEXT) + 1);
                if (key.isEmpty()
                        || PrintfFormats.canReplace(original, forms.get(0))
                        || !(isOfWx || TextsOfWx.mayInclude(original))) {
                    messages.putIfAbsent(key, forms.get(0));
                } else {
                    unfit.add(original);
                }
            });
            if (!unfit.isEmpty()) {
                warn.accept("wx does not use " + unfit.size() + " of the translations in " + catalog.source()
                        + ", whose % directives do not fit their texts, such as that of \"" + unfit.get(0)
                        + "\"");
            }
        }
        return compiled(messages);
    }

    // wx needs neither sorted texts nor a hash table.
    private static byte[] compiled(Map<String, String> messages) {
        int tableBytes = messages.size() * MoReader.ROW_BYTES;
        ByteBuffer tables = ByteBuffer.allocate(MoReader.HEADER_BYTES + 2 * tableBytes)
                .order(ByteOrder.nativeOrder())
                .putInt(MoReader.MAGIC)
                .putInt(0)
                .putInt(messages.size())
                .putInt(MoReader.HEADER_BYTES)
                .putInt(MoReader.HEADER_BYTES + tableBytes)
                .position(MoReader.HEADER_BYTES);
        var texts = new ByteArrayOutputStream();
        Stream.concat(messages.keySet().stream(), messages.values().stream()).forEachOrdered(text -> {
            byte[] bytes = text.getBytes(UTF_8);
            tables.putInt(bytes.length).putInt(tables.capacity() + texts.size());
            texts.writeBytes(bytes);
            texts.write(0);
        });
        return ByteBuffer.allocate(tables.capacity() + texts.size())
                .put(tables.array())
                .put(texts.toByteArray())
                .array();
    }
}
