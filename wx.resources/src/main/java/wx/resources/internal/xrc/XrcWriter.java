package wx.resources.internal.xrc;

/** Writes XRC as indented UTF-8 text. */
public final class XrcWriter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private XrcWriter() {}

    public static String write(Node document) {
        var writer = new XrcWriter();
        writer.element(document, "");
        return writer.out.toString();
    }

    private void element(Node node, String indent) {
        out.append(indent).append('<').append(node.tag());
        node.attributes().forEach((name, value) -> {
            out.append(' ').append(name).append("=\"");
            escape(value, true);
            out.append('"');
        });
        if (node.text().isEmpty() && node.children().isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append('>');
        text(node.text());
        if (!node.children().isEmpty()) {
            out.append('\n');
            node.children().forEach(child -> element(child, indent + "  "));
            out.append(indent);
        }
        out.append("</").append(node.tag()).append(">\n");
    }

    /** wx drops white space at the start of a text, except in a CDATA section. */
    private void text(String text) {
        boolean fitsCdata =
                !text.contains("]]>") && text.codePoints().allMatch(c -> c == '\t' || c == '\n' || isAllowedInXml(c));
        if (fitsCdata && !text.stripLeading().equals(text)) {
            out.append("<![CDATA[").append(text).append("]]>");
        } else {
            escape(text, false);
        }
    }

    private void escape(String text, boolean inAttribute) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append(inAttribute ? "&quot;" : "\"");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(isAllowedInXml(c) ? c : 0xFFFD);
            }
        });
    }

    private static boolean isAllowedInXml(int c) {
        return c >= ' ' && (c < 0xD800 || c > 0xDFFF) && c != 0xFFFE && c != 0xFFFF;
    }
}
