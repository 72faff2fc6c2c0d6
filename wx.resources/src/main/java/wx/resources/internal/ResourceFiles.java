package wx.resources.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wx.resources.ResourceException;
import wx.resources.internal.wxr.Xpm;

/**
 * Serves wx the files that one resource names, wherever they are. Each gets a location of the form {@code
 * PREFIX/NUMBER/NAME}, so that a link in a page, which wx puts in the place of the name, still tells what it is beside.
 */
final class ResourceFiles extends XrcFiles {
    private final String prefix;
    private final Function<String, Origin> originOfFile;
    private final Function<String, Optional<byte[]>> registeredImages;
    private final Locations locations = new Locations();
    private final Map<Object, String> served = new HashMap<>();
    private final Map<String, Origin> byFolder = new HashMap<>();

    ResourceFiles(Function<String, Origin> originOfFile, Function<String, Optional<byte[]>> registeredImages) {
        // A counter would start again when this bundle is updated.
        this(
                "wxosgi-resource:"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "/",
                originOfFile,
                registeredImages);
    }

    private ResourceFiles(
            String prefix, Function<String, Origin> originOfFile, Function<String, Optional<byte[]>> registeredImages) {
        super(prefix);
        this.prefix = prefix;
        this.originOfFile = originOfFile;
        this.registeredImages = registeredImages;
    }

    /**
     * The locations of a file, or of several with semicolons between them. A name that is beside none of the resource
     * files stays, for wx to try in the working folder and to report.
     */
    String locate(String names, List<String> resourceFiles, Consumer<String> complaints) {
        try {
            return find(names, resourceFiles)
                    .orElseGet(() -> Stream.of(names.split(";", -1))
                            .map(name -> find(name, resourceFiles).orElse(name))
                            .collect(Collectors.joining(";")));
        } catch (ResourceException refused) {
            complaints.accept(refused.file() + ": " + refused.reason());
            return "";
        }
    }

    /** Puts the names that the user knows into a message of wx. */
    String withNamesOfFiles(String message) {
        return !message.contains(prefix)
                ? message
                : Pattern.compile(Pattern.quote(prefix) + "\\d+/[\\w%+.*-]*")
                        .matcher(message)
                        .replaceAll(location -> Matcher.quoteReplacement(
                                originAt(location.group()).map(Origin::name).orElse("")));
    }

    @Override
    public Optional<String> resolve(String location) {
        String anchor = Locations.anchorOf(location);
        String relative = location.substring(folderOf(location).length());
        try {
            return originAt(location)
                    .flatMap(base -> location.equals(serve(base) + anchor)
                            ? Optional.of(base)
                            : locations.follow(base, relative))
                    .map(this::serve);
        } catch (ResourceException refused) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<byte[]> read(String location) {
        return originAt(location).flatMap(origin -> {
            try {
                byte[] content = origin.read();
                return Xpm.ofXbmFile(content).or(() -> Optional.of(content));
            } catch (IOException | ResourceException unreadable) {
                // wx goes on to report the file, with the line that names it.
                return Optional.empty();
            }
        });
    }

    private Optional<String> find(String name, List<String> resourceFiles) {
        return registeredImages
                .apply(name)
                .map(image -> serve(new Origin.Registered(name, () -> new ByteArrayInputStream(image))))
                .or(() -> resourceFiles.stream()
                        .flatMap(file -> locations.follow(originOfFile.apply(file), name).stream())
                        .findFirst()
                        .map(origin -> serve(origin)
                                + (origin.name().endsWith(Locations.anchorOf(name)) ? "" : Locations.anchorOf(name))));
    }

    private String serve(Origin origin) {
        return served.computeIfAbsent(List.of(origin.getClass(), origin.name()), key -> {
            String folder = prefix + byFolder.size() + "/";
            byFolder.put(folder, origin);
            return folder + URLEncoder.encode(origin.name().replaceFirst("(?s)^.*[/:]", ""), UTF_8);
        });
    }

    private Optional<Origin> originAt(String location) {
        return Optional.ofNullable(byFolder.get(folderOf(location)));
    }

    private String folderOf(String location) {
        return location.substring(0, location.indexOf('/', prefix.length()) + 1);
    }
}
