package wx.resources.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wx.core.WxObject;
import wx.core.ext.ObjectRegistry;
import wx.resources.Loaded;
import wx.resources.Problem;
import wx.resources.ResourceNode;
import wx.resources.internal.xrc.Node;
import wx.widgets.Window;
import wx.widgets.WindowDestroyEvent;

/** Has wx build one resource, and answers what it asks on the way: for files, and for Java's classes. */
final class Builder extends XrcLoader {
    private record Request(Node node, @Nullable Window parent) implements ResourceNode {
        @Override
        public String name() {
            return node.name();
        }

        @Override
        public Optional<String> property(String element) {
            return node.child(element).map(Node::text);
        }
    }

    private final Catalogue.Resource resource;
    private final Map<String, Function<ResourceNode, ? extends Window>> factories;
    private final ResourceFiles files;
    private final Set<Problem> problems;
    private List<Node> nodes = List.of();
    private List<String> filesInUse = List.of();
    private boolean showsPage;

    Builder(
            String domain,
            Catalogue.Resource resource,
            Map<String, Function<ResourceNode, ? extends Window>> factories,
            ResourceFiles files) {
        super(domain);
        this.resource = resource;
        this.factories = factories;
        this.files = files;
        this.problems = new LinkedHashSet<>(resource.problems());
    }

    /** It closes the files: at once, or with the window if that has an HTML page, whose links need them. */
    <T> Loaded<T> build(Node node, @Nullable Window parent, Class<T> type) {
        boolean handedOver = false;
        try {
            Loaded<T> loaded = make(node, parent, type);
            if (showsPage && loaded.value() instanceof Window window) {
                window.onDestroy(closing(files));
                handedOver = true;
            }
            return loaded;
        } finally {
            if (!handedOver) {
                files.close();
            }
        }
    }

    private static Consumer<WindowDestroyEvent> closing(ResourceFiles files) {
        return event -> files.close();
    }

    private <T> Loaded<T> make(Node node, @Nullable Window parent, Class<T> type) {
        problems.addAll(resource.document().idRanges.problems());
        load(resource.document().root.with(List.of(node)));
        WxObject object = create(parent, node.name(), node.className());
        if (!type.isInstance(object)) {
            if (object instanceof Window window) {
                window.destroy();
            }
            throw node.refusal("wx could not make " + node.className() + " \"" + node.name() + "\""
                    + problems.stream().limit(3).map(p -> "; " + p.message()).collect(Collectors.joining()));
        }
        return new Loaded<>(type.cast(object), List.copyOf(problems));
    }

    private void load(Node root) {
        var document = new FlatDocument(root);
        nodes = document.nodes;
        filesInUse = nodes.stream().flatMap(Node::files).distinct().toList();
        load(document.strings, document.counts);
    }

    @Override
    public void complain(int node, String message) {
        Node place = node > 0 && node < nodes.size() ? nodes.get(node) : resource.node();
        problems.add(place.problem(files.withNamesOfFiles(message)));
    }

    @Override
    public String locate(int node, String names) {
        Node property = nodes.get(node);
        showsPage |= property.tag().equals("url");
        List<String> near = Stream.concat(Stream.of(property.file()), filesInUse.stream())
                .distinct()
                .toList();
        return files.locate(names, near, reason -> complain(node, reason));
    }

    @Override
    public boolean hasFactories() {
        return !factories.isEmpty();
    }

    @Override
    public boolean hasFactory(String className) {
        return factories.containsKey(className);
    }

    @Override
    public @Nullable Window runFactory(String className, int node, @Nullable Window parent) {
        Function<ResourceNode, ? extends Window> factory = factories.get(className);
        if (factory == null) {
            return null;
        }
        try {
            return ObjectRegistry.instance()
                    .observeConstruction(
                            made -> {
                                if (made instanceof Window window) {
                                    finishCreation(window);
                                }
                            },
                            () -> factory.apply(new Request(nodes.get(node), parent)));
        } catch (RuntimeException e) {
            complain(node, "the factory of \"" + className + "\" threw " + e);
            return null;
        }
    }
}
