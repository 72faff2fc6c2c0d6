package wx.resources.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import wx.resources.Problem;
import wx.resources.ResourceException;
import wx.resources.ResourceInfo;
import wx.resources.internal.wxr.WxrFile;
import wx.resources.internal.wxr.WxrTable;
import wx.resources.internal.xrc.IdRanges;
import wx.resources.internal.xrc.Node;
import wx.resources.internal.xrc.References;
import wx.resources.internal.xrc.XrcReader;

/** The files of one table, in both formats. It gives out resources as XRC that is ready for wx, and is not synchronised. */
final class Catalogue {
    /** The version from which XRC text has today's escapes. */
    static final String CURRENT_VERSION = "2.5.3.0";

    /** An XRC file. Its id ranges need defining once, since each definition gives out new ids. */
    static final class Document {
        final Origin origin;
        final Node root;
        final IdRanges idRanges;
        boolean idRangesDefined;

        Document(Origin origin, Node root) {
            this.origin = origin;
            this.root = root;
            this.idRanges = IdRanges.of(root);
        }
    }

    /** One resource, with references expanded. */
    record Resource(Node node, Document document, List<Problem> problems) {}

    final WxrTable wxr = new WxrTable();
    private Map<String, Document> documents = new LinkedHashMap<>();
    private Map<ResourceInfo, Resource> xrc = new LinkedHashMap<>();

    static boolean isXml(String text) {
        return text.stripLeading().startsWith("<");
    }

    List<Problem> add(Origin origin, ResourceText content, boolean wxrOnly) {
        return content.explaining(origin.name(), () -> read(origin, content, wxrOnly));
    }

    private List<Problem> read(Origin origin, ResourceText content, boolean wxrOnly) {
        String text = content.text();
        List<Problem> problems = new ArrayList<>();
        if (text.isBlank()) {
            throw new ResourceException(origin.name(), 0, 0, "the file is empty");
        } else if (isXml(text)) {
            var document = new Document(origin, XrcReader.read(origin.name(), text, problems));
            if (wxrOnly) {
                throw new ResourceException(origin.name(), 0, 0, "this is XRC, not WXR");
            }
            Map<String, Document> changed = new LinkedHashMap<>(documents);
            changed.put(origin.name(), document);
            setDocuments(changed);
            wxr.remove(origin.name());
        } else {
            WxrFile file = WxrFile.read(origin, content, problems);
            if (!(origin instanceof Origin.InMemory)) {
                remove(origin.name());
            }
            wxr.add(file, origin);
        }
        return List.copyOf(problems);
    }

    /** Takes all of its XRC files, or none. */
    List<Problem> addArchive(Archive archive, Map<Origin, ResourceText> texts) {
        if (texts.isEmpty()) {
            throw new ResourceException(
                    archive.name(), 0, 0, "the archive has no file named *.xrc outside its folders");
        }
        List<Problem> problems = new ArrayList<>();
        Map<String, Document> changed = documentsWithout(archive.name());
        texts.forEach((origin, content) -> {
            String file = origin.name();
            changed.put(
                    file,
                    new Document(
                            origin, content.explaining(file, () -> XrcReader.read(file, content.text(), problems))));
        });
        setDocuments(changed);
        wxr.remove(archive.name());
        return List.copyOf(problems);
    }

    boolean remove(String file) {
        Map<String, Document> rest = documentsWithout(file);
        boolean known = rest.size() < documents.size();
        if (known) {
            setDocuments(rest);
        }
        return wxr.remove(file) || known;
    }

    private Map<String, Document> documentsWithout(String fileOrArchive) {
        Map<String, Document> rest = new LinkedHashMap<>(documents);
        rest.keySet()
                .removeIf(name -> name.equals(fileOrArchive) || name.startsWith(fileOrArchive + Archive.SEPARATOR));
        return rest;
    }

    /** A reference may lead into any file, so all are expanded anew. If one is refused, nothing changes. */
    private void setDocuments(Map<String, Document> changed) {
        var references = new References(
                changed.values().stream().map(document -> document.root).toList());
        Map<ResourceInfo, Resource> resources = new LinkedHashMap<>();
        for (Document document : changed.values()) {
            for (Node node : references.expandDocument(document.root).objects()) {
                resources.putIfAbsent(
                        new ResourceInfo(node.name(), node.className()), new Resource(node, document, List.of()));
            }
        }
        documents = changed;
        xrc = resources;
    }

    List<Document> documents() {
        return List.copyOf(documents.values());
    }

    List<ResourceInfo> resources() {
        return Stream.concat(
                        xrc.keySet().stream(),
                        wxr.entries().stream()
                                .map(entry -> new ResourceInfo(
                                        entry.name(), entry.classNames().get(0))))
                .distinct()
                .toList();
    }

    Resource find(ResourceInfo wanted) {
        return Optional.ofNullable(xrc.get(wanted)).or(() -> translate(wanted)).orElseThrow(() -> {
            List<String> others = resources().stream()
                    .filter(resource -> resource.name().equals(wanted.name()))
                    .map(ResourceInfo::className)
                    .toList();
            return new NoSuchElementException("There is no " + wanted.className() + " named \"" + wanted.name() + "\""
                    + (others.isEmpty() ? "" : "; that is a " + others.get(0)));
        });
    }

    private Optional<Resource> translate(ResourceInfo wanted) {
        return wxr.find(wanted.name())
                .filter(entry -> entry.classNames().contains(wanted.className()))
                .map(entry -> {
                    List<Problem> problems = new ArrayList<>();
                    Node node = wxr.translate(entry, wanted.className(), problems);
                    var root = new Node("resource", Map.of("version", CURRENT_VERSION), "", List.of(), node.file(), 1);
                    return new Resource(node, new Document(entry.origin(), root), problems);
                });
    }
}
