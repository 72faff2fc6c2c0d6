package wx.resources.internal.xrc;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import wx.resources.Problem;
import wx.resources.ResourceException;

/** Parses XRC, so that wx's own parser, which has no limits, never sees a file. */
public final class XrcReader extends DefaultHandler2 {
    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^>]*+>");
    private static final Pattern FOR_THIS_PLATFORM = Pattern.compile("(^|[ |])unix($|[ |])");

    private record Open(String tag, Map<String, String> attributes, ElementText text, List<Node> children, int line) {}

    private final String file;
    private final String source;
    private final List<Problem> problems;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Node> roots = new ArrayList<>();
    private @Nullable Locator locator;
    private int objects;

    private XrcReader(String file, String source, List<Problem> problems) {
        this.file = file;
        this.source = source;
        this.problems = problems;
    }

    /** Returns the {@code resource} element, less what is meant for other platforms. */
    public static Node read(String file, String text, List<Problem> problems) {
        var reader = new XrcReader(file, text, problems);
        try {
            reader.parser().parse(new InputSource(new StringReader(withoutDeclaration(text))), reader);
        } catch (SAXParseException e) {
            throw new ResourceException(file, e.getLineNumber(), e.getColumnNumber(), String.valueOf(e.getMessage()));
        } catch (SAXException | IOException e) {
            throw new ResourceException(file, reader.line(), 0, "the XML is malformed: " + e.getMessage());
        }
        return reader.roots.get(0);
    }

    /** The text is decoded already, and blank lines before the declaration are a common slip. */
    private static String withoutDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        return declaration.lookingAt()
                ? declaration.group().replaceAll("[^\n]", " ") + text.substring(declaration.end())
                : text;
    }

    private SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // The JDK's own limits differ from one release to the next.
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            parser.setProperty("jdk.xml.entityExpansionLimit", "64000");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", String.valueOf(Limits.BYTES));
            parser.setProperty("jdk.xml.totalEntitySizeLimit", String.valueOf(Limits.BYTES));
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be made safe", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        if (open.isEmpty() && !tag.equals("resource")) {
            throw new ResourceException(
                    file,
                    line(),
                    0,
                    tag.equals("rss") && source.contains("wordpress.org")
                            ? "this is a WordPress export, which shares the extension .wxr with wx's resource files"
                            : "this is XML, but not XRC: the root element is <" + tag + "> rather than <resource>");
        }
        if (open.size() > Limits.NESTING) {
            throw Limits.tooDeep(file, line());
        }
        if (tag.startsWith("object") && ++objects > Limits.OBJECTS) {
            throw Limits.tooManyObjects(file, line());
        }
        tell(ElementText::endRun);
        Map<String, String> values = attributes.getLength() == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        open.push(new Open(tag, values, new ElementText(), new ArrayList<>(), line()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    @Override
    public void startCDATA() {
        tell(ElementText::startCdata);
    }

    @Override
    public void endCDATA() {
        tell(ElementText::endRun);
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        tell(ElementText::endRun);
    }

    @Override
    public void processingInstruction(String target, String data) {
        tell(ElementText::endRun);
    }

    private void tell(Consumer<ElementText> news) {
        if (!open.isEmpty()) {
            news.accept(open.element().text());
        }
    }

    @Override
    public void skippedEntity(String name) {
        problems.add(new Problem(file, line(), "the external entity \"" + name + "\" is not read"));
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        Open element = open.pop();
        ElementText text = element.text();
        if (text.hasRest() && element.children().isEmpty() && !tag.startsWith("object")) {
            problems.add(new Problem(
                    file,
                    element.line(),
                    "the text of <" + tag + "> ends at a comment or at the edge of a CDATA section, as in wx"));
        }
        var node = new Node(
                tag,
                element.attributes(),
                text.value(),
                text.isCdata() ? "" : null,
                List.copyOf(element.children()),
                file,
                element.line());
        String platforms = node.attributes().get("platform");
        if (open.isEmpty()) {
            roots.add(node);
        } else if (platforms == null || FOR_THIS_PLATFORM.matcher(platforms).find()) {
            open.element().children().add(node);
        }
    }

    private int line() {
        return locator == null ? 0 : locator.getLineNumber();
    }
}
