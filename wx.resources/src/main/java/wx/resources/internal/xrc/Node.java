package wx.resources.internal.xrc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wx.resources.Problem;
import wx.resources.ResourceException;

/**
 * An XRC element, and where it came from. It never changes, so expanded references can share it.
 *
 * @param behindCdata null unless the text is a CDATA section; then the plain text that merging has put behind it
 */
public record Node(
        String tag,
        Map<String, String> attributes,
        String text,
        @Nullable String behindCdata,
        List<Node> children,
        String file,
        int line) {
    /** Carries a WXR control's number. XRC has no place for both that and a name, and stock wx ignores this. */
    public static final String NUMERIC_ID = "wxr-id";
    /** Carries the name of a WXR control whose XRC name has to be that of a stock id. */
    public static final String WINDOW_NAME = "wxr-name";
    /** Tells whose font gives a WXR window its dialog units: {@code own} or {@code parent}. */
    public static final String UNITS = "wxr-units";

    /** Carries the file of the target that a reference was expanded from. No XML name can clash with it. */
    static final String TARGET_FILE = "target file";

    public Node(String tag, Map<String, String> attributes, String text, List<Node> children, String file, int line) {
        this(tag, attributes, text, null, children, file, line);
    }

    public boolean isObject() {
        return tag.equals("object") || isReference();
    }

    public boolean isReference() {
        return tag.equals("object_ref");
    }

    /** Empty if it is absent. */
    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    public String name() {
        return attribute("name");
    }

    public String className() {
        return attribute("class");
    }

    /** The files that the element's text and attributes come from. */
    public Stream<String> files() {
        return Stream.concat(Stream.ofNullable(attributes.get(TARGET_FILE)), Stream.of(file));
    }

    public Optional<Node> child(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).findFirst();
    }

    public List<Node> objects() {
        return children.stream().filter(Node::isObject).toList();
    }

    public Node with(List<Node> newChildren) {
        return new Node(tag, attributes, text, behindCdata, newChildren, file, line);
    }

    public Node with(String attribute, String value) {
        Map<String, String> changed = new LinkedHashMap<>(attributes);
        changed.put(attribute, value);
        return new Node(tag, changed, text, behindCdata, children, file, line);
    }

    /** A new object that has this one's place in the file. */
    public Node object(String className, List<Node> content) {
        return new Node("object", Map.of("class", className), "", content, file, line);
    }

    /** A new element that has this one's place in the file. */
    public Node property(String propertyTag, String value) {
        return new Node(propertyTag, Map.of(), value, List.of(), file, line);
    }

    public Problem problem(String message) {
        return new Problem(file, line, message);
    }

    public ResourceException refusal(String cause) {
        return new ResourceException(file, line, 0, cause);
    }
}
