package wx.resources.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wx.core.support.AtomicFile;
import wx.core.support.IoFailures;
import wx.resources.Problem;
import wx.resources.ResourceException;
import wx.resources.ResourceInfo;
import wx.resources.internal.xrc.Node;
import wx.resources.internal.xrc.XrcWriter;

/** Writes a WXR file as XRC. */
final class Conversion {
    private final Path input;
    private final Path output;
    private final List<Problem> problems = new ArrayList<>();

    private Conversion(Path input, Path output) {
        this.input = input;
        this.output = output;
    }

    static List<Problem> convert(Path wxr, Path xrc, @Nullable Charset encoding) {
        return new Conversion(wxr, xrc).run(encoding);
    }

    private List<Problem> run(@Nullable Charset encoding) {
        var origin = new Origin.InFolder(input);
        var catalogue = new Catalogue();
        problems.addAll(catalogue.add(origin, ResourceText.of(origin, encoding), true));
        if (catalogue.resources().isEmpty()) {
            throw new ResourceException(origin.name(), 0, 0, "the file has no resources");
        }
        List<Node> resources = new ArrayList<>();
        for (ResourceInfo info : catalogue.resources()) {
            Catalogue.Resource resource = catalogue.find(info);
            problems.addAll(resource.problems());
            resources.add(withImagesSeenFromOutput(resource.node()));
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("xmlns", "http://www.wxwidgets.org/wxxrc");
        attributes.put("version", Catalogue.CURRENT_VERSION);
        try {
            write(XrcWriter.write(new Node("resource", attributes, "", resources, origin.name(), 1)));
        } catch (IOException e) {
            throw IoFailures.of("Cannot write " + output, e);
        }
        return List.copyOf(problems);
    }

    private Node withImagesSeenFromOutput(Node node) {
        boolean isImage = node.tag().equals("bitmap") || node.className().matches("wxBitmap|wxIcon");
        if (!isImage || node.text().isEmpty()) {
            return node.with(
                    node.children().stream().map(this::withImagesSeenFromOutput).toList());
        }
        String name = node.text();
        try {
            Path image = input.toAbsolutePath().resolveSibling(name).normalize();
            if (!Files.isRegularFile(image)) {
                problems.add(node.problem("the image \"" + name + "\" is missing"));
            } else if (!name.startsWith("/")) {
                name = output.toAbsolutePath()
                        .resolveSibling("")
                        .normalize()
                        .relativize(image)
                        .toString();
            }
        } catch (InvalidPathException e) {
            problems.add(node.problem("\"" + name + "\" is no file name"));
        }
        return new Node(node.tag(), node.attributes(), name, List.of(), node.file(), node.line());
    }

    private void write(String text) throws IOException {
        if (Files.exists(output) && Files.isSameFile(input, output)) {
            throw new IOException("it is the input file");
        }
        AtomicFile.write(output, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
