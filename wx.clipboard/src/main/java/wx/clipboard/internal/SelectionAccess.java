package wx.clipboard.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wx.clipboard.ClipboardFormat;
import wx.clipboard.OpenClipboard;
import wx.clipboard.Selection;
import wx.core.Subscription;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.Image;

/** Reads and writes one selection on behalf of a bundle, for as long as an opening is active. */
final class SelectionAccess implements OpenClipboard {
    private static final Set<String> PROTOCOL_TARGETS =
            Set.of("TARGETS", "TIMESTAMP", "MULTIPLE", "SAVE_TARGETS", "DELETE", "INCR");
    private static final List<String> IMAGE_TARGETS =
            List.of("image/png", "PNG", "image/bmp", "image/tiff", "image/jpeg", "image/gif");

    private final Ui ui;
    private final boolean primary;
    private final @Nullable Subscription opening;

    SelectionAccess(Ui ui, Selection selection, @Nullable Subscription opening) {
        this.ui = ui;
        this.primary = selection == Selection.PRIMARY;
        this.opening = opening;
    }

    @Override
    public List<ClipboardFormat> formats() {
        return call(() -> ClipboardNative.formats(primary)).stream()
                .filter(name -> !PROTOCOL_TARGETS.contains(name) && name.matches("[ -~]{1,1000}"))
                .distinct()
                .map(ClipboardFormat::new)
                .toList();
    }

    @Override
    public boolean isAvailable(ClipboardFormat format) {
        return format.equals(ClipboardFormat.TEXT)
                ? !TextFormats.among(formats()).isEmpty()
                : formats().contains(format);
    }

    // Each read looks at the formats first, since some programs answer any request with what they have.
    @Override
    public Optional<String> getText() {
        List<ClipboardFormat> offered = TextFormats.among(formats());
        for (ClipboardFormat format : offered) {
            Optional<String> text = TextFormats.isOfX11(format)
                    ? call(() -> ClipboardNative.text(primary, format.name()))
                    : fetch(format).map(content -> TextFormats.readPlain(format, content));
            if (text.isPresent()) {
                return text;
            }
        }
        return offered.isEmpty() ? Optional.empty() : Optional.of("");
    }

    @Override
    public Optional<Bitmap> getBitmap() {
        List<ClipboardFormat> offered = formats();
        return IMAGE_TARGETS.stream()
                .map(ClipboardFormat::new)
                .filter(offered::contains)
                .findFirst()
                .flatMap(this::fetch)
                .map(content -> call(() -> {
                    try (var image = new Image(content)) {
                        return new Bitmap(image);
                    }
                }));
    }

    @Override
    public List<Path> getFiles() {
        return getData(ClipboardFormat.FILES)
                .map(list -> UriLists.read(list, call(ClipboardNative::hostName)))
                .orElse(List.of());
    }

    @Override
    public Optional<byte[]> getData(ClipboardFormat format) {
        return formats().contains(Objects.requireNonNull(format, "format"))
                ? fetch(format).or(() -> Optional.of(new byte[0]))
                : Optional.empty();
    }

    @Override
    public void setText(String text) {
        setData(TextFormats.write(text));
    }

    @Override
    public void setBitmap(Bitmap bitmap) {
        run(() -> ClipboardNative.setBitmap(primary, bitmap));
    }

    @Override
    public void setFiles(List<Path> files) {
        setData(Map.of(ClipboardFormat.FILES, UriLists.write(files)));
    }

    @Override
    public void setData(Map<ClipboardFormat, byte[]> data) {
        var ordered = new LinkedHashMap<>(data);
        List<String> names =
                ordered.keySet().stream().map(ClipboardFormat::name).toList();
        if (names.stream().anyMatch(PROTOCOL_TARGETS::contains)) {
            throw new IllegalArgumentException("data must not have a format of the protocol: " + PROTOCOL_TARGETS);
        }
        run(() -> ClipboardNative.setData(primary, names, List.copyOf(ordered.values())));
    }

    @Override
    public void clear() {
        run(() -> ClipboardNative.clear(primary));
    }

    @Override
    public void close() {
        if (opening != null) {
            opening.close();
        }
    }

    private Optional<byte[]> fetch(ClipboardFormat format) {
        return call(() -> ClipboardNative.data(primary, format.name()));
    }

    private void run(Runnable step) {
        requireOpen();
        ui.run(step);
    }

    private <T> T call(Supplier<T> step) {
        requireOpen();
        return ui.call(step);
    }

    private void requireOpen() {
        if (opening != null && !opening.isActive()) {
            throw new IllegalStateException("The clipboard has been closed");
        }
    }
}
