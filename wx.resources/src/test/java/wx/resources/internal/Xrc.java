package wx.resources.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import wx.core.ext.Scope;
import wx.resources.Problem;
import wx.resources.ResourceTable;

/** Shorthand for the tests. */
final class Xrc {
    private Xrc() {}

    static ResourceTable table(Scope scope) {
        return new ResourcesComponent(scope).table();
    }

    /** The content starts on line 2. */
    static String document(String content) {
        return "<resource version=\"2.5.3.0\">\n" + content + "</resource>";
    }

    static List<Problem> load(ResourceTable table, String text) {
        return table.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test.xrc");
    }

    /** An XPM file of one row. */
    static byte[] image(int width) {
        return "/* XPM */\n{\"%d 1 1 1\",\n\"a c red\",\n\"%s\"};\n"
                .formatted(width, "a".repeat(width))
                .getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, byte[]> entries) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static ResourceTable tableOf(Scope scope, String content) {
        ResourceTable table = table(scope);
        load(table, document(content));
        return table;
    }
}
