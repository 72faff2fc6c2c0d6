package wx.itests.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Changes that leave XRC well formed, so that they get as far as wx's handlers. */
final class XrcMutations {
    private static final int MOST_ELEMENTS = 1000;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");
    private static final List<String> TEXTS =
            List.of("", "\\", "_", "%s%n", "nan", "1e30", "0.001", "dot.png;dot.png", "page.html", ".", "a|b|c");
    private static final List<String> WINDOW_STYLES =
            List.of("wxVSCROLL", "wxHSCROLL", "wxALWAYS_SHOW_SB", "wxBORDER_NONE", "wxBORDER_SIMPLE");

    private final DocumentBuilder parser;
    private final Transformer writer;
    private final Element samples;
    private final List<Element> parts;

    XrcMutations(InputStream resources) throws IOException {
        try {
            parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
            writer = TransformerFactory.newDefaultInstance().newTransformer();
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
        samples = parse(resources).getDocumentElement();
        parts = below(samples);
    }

    /** Each resource as a file of its own. */
    List<byte[]> documents() {
        List<byte[]> documents = new ArrayList<>();
        for (Element resource : parts.stream()
                .filter(part -> samples.equals(part.getParentNode()))
                .toList()) {
            Document document = parser.newDocument();
            Element root = (Element) document.appendChild(document.createElement("resource"));
            root.setAttribute("version", "2.5.3.0");
            Element range = (Element) root.appendChild(document.createElement("ids-range"));
            range.setAttribute("name", "r");
            range.setAttribute("size", "3");
            range.setAttribute("start", "0");
            root.appendChild(document.importNode(resource, true));
            documents.add(write(document));
        }
        return documents;
    }

    byte[] mutate(byte[] seed, Mutator mutator) {
        Document document = parse(new ByteArrayInputStream(seed));
        for (int left = 1 + mutator.random().nextInt(6); left > 0; left--) {
            List<Element> all = below(document.getDocumentElement());
            if (all.size() < MOST_ELEMENTS && all.stream().anyMatch(XrcMutations::isObject)) {
                change(all, mutator);
            }
        }
        return write(document);
    }

    private void change(List<Element> all, Mutator mutator) {
        Element object = pick(all, XrcMutations::isObject, mutator);
        Element any = mutator.pick(all);
        Document document = any.getOwnerDocument();
        switch (mutator.random().nextInt(17)) {
            case 0, 1, 2, 3 -> renumber(pick(all, XrcMutations::hasNumber, mutator), mutator);
            case 4, 5, 6 -> restyle(pick(all, element -> element.hasAttribute("styles"), mutator), mutator);
            case 7 -> pick(all, element -> !isObject(element), mutator).setTextContent(mutator.pick(TEXTS));
            case 8 -> any.getParentNode().removeChild(any);
            case 9 ->
                object.setAttribute(
                        "class", pick(parts, XrcMutations::isObject, mutator).getAttribute("class"));
            case 10 ->
                any.insertBefore(
                        document.importNode(pick(parts, XrcMutations::isObject, mutator), true), any.getFirstChild());
            case 11 ->
                object.getParentNode()
                        .insertBefore(pick(all, XrcMutations::isObject, mutator).cloneNode(true), object);
            case 12 -> {
                Node property = document.importNode(pick(parts, XrcMutations::hasNumber, mutator), true);
                renumber((Element) object.insertBefore(property, object.getFirstChild()), mutator);
            }
            case 13 -> {
                Element size = document.createElement(mutator.pick(List.of("size", "pos", "minsize")));
                size.setTextContent(mutator.number() + "," + mutator.number());
                object.insertBefore(size, object.getFirstChild());
            }
            case 15 ->
                pick(all, element -> element.getTextContent().startsWith("dot."), mutator)
                        .setTextContent(mutator.pick(Images.NAMES));
            case 14 -> nest(object, mutator);
            default -> {
                Element reference = document.createElement("object_ref");
                object.setAttribute(
                        "name", mutator.pick(List.of("target", "r[" + mutator.number() + "]", "" + mutator.number())));
                reference.setAttribute("ref", object.getAttribute("name"));
                reference.appendChild(document.importNode(mutator.pick(parts), true));
                any.appendChild(reference);
            }
        }
    }

    private static void renumber(Element element, Mutator mutator) {
        List<Node> places = Stream.of(
                        element.getFirstChild(),
                        element.getAttributeNode("size"),
                        element.getAttributeNode("start"),
                        element.getAttributeNode("default_size"))
                .filter(place -> place != null && place.getNodeValue() != null)
                .toList();
        for (Node place : places) {
            long count = NUMBER.matcher(place.getNodeValue()).results().count();
            place.setNodeValue(NUMBER.matcher(place.getNodeValue())
                    .replaceAll(old -> mutator.random().nextLong(count) < 2 ? "" + mutator.number() : old.group()));
        }
    }

    private static void restyle(Element object, Mutator mutator) {
        List<String> own = List.of(object.getAttribute("styles").split("\\s+"));
        List<Element> items = below(object).stream()
                .filter(item -> item.getAttribute("class").equals("sizeritem"))
                .toList();
        boolean ofItem = object.getAttribute("class").endsWith("Sizer") && !items.isEmpty();
        Element style = object.getOwnerDocument()
                .createElement(ofItem ? mutator.pick(List.of("flag", "flag", "orient")) : "style");
        style.setTextContent(IntStream.range(0, 1 + mutator.random().nextInt(4))
                .mapToObj(i -> mutator.pick(mutator.random().nextInt(6) == 0 ? WINDOW_STYLES : own))
                .collect(Collectors.joining("|")));
        Element owner = style.getTagName().equals("flag") ? mutator.pick(items) : object;
        owner.insertBefore(style, owner.getFirstChild());
    }

    /** Puts an object into one of its own parts, again and again. */
    private static void nest(Element object, Mutator mutator) {
        List<Element> inside = below(object);
        int place = inside.isEmpty() ? -1 : inside.indexOf(pick(inside, XrcMutations::isObject, mutator));
        Element original = (Element) object.cloneNode(true);
        Element innermost = object;
        int most = Math.max(1, Math.min(1 << mutator.random().nextInt(7), 300 / (inside.size() + 1)));
        for (int left = 1 + mutator.random().nextInt(most); left > 0; left--) {
            Element copy = (Element) original.cloneNode(true);
            if (place < 0) {
                innermost.appendChild(copy);
            } else {
                Element replaced = below(innermost).get(place);
                replaced.getParentNode().replaceChild(copy, replaced);
            }
            innermost = copy;
        }
    }

    private static boolean isObject(Element element) {
        return element.getTagName().equals("object");
    }

    private static boolean hasNumber(Element element) {
        return element.hasAttribute("size")
                || element.hasAttribute("default_size")
                || (below(element).isEmpty()
                        && NUMBER.matcher(element.getTextContent()).find());
    }

    /** Any element, if none is of the kind. */
    private static Element pick(List<Element> elements, Predicate<Element> kind, Mutator mutator) {
        List<Element> fitting = elements.stream().filter(kind).toList();
        return mutator.pick(fitting.isEmpty() ? elements : fitting);
    }

    private static List<Element> below(Element parent) {
        NodeList nodes = parent.getElementsByTagName("*");
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private Document parse(InputStream xml) {
        try {
            return parser.parse(xml);
        } catch (IOException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    private byte[] write(Document document) {
        var out = new ByteArrayOutputStream();
        try {
            writer.transform(new DOMSource(document), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
        return out.toByteArray();
    }
}
