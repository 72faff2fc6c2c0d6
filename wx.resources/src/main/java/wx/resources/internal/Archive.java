package wx.resources.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import wx.resources.ResourceException;
import wx.resources.internal.xrc.Limits;

/** A zip file, unpacked in memory. wx's own reader would unpack any amount. */
public final class Archive {
    /** Stands between the names of an archive and of its entry, as in wx. */
    static final String SEPARATOR = "#zip:";

    private final String name;
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    Archive(String name, byte[] content) {
        this.name = name;
        int left = Limits.BYTES;
        try (var zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readNBytes(left + 1);
                left -= bytes.length;
                if (left < 0) {
                    throw new ResourceException(name, 0, 0, "the archive unpacks to more than the limit of 32 MB");
                }
                entries.putIfAbsent(nameOf(entry), bytes);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new ResourceException(name, 0, 0, "the zip archive cannot be unpacked: " + e.getMessage());
        }
    }

    static boolean isZip(byte[] content) {
        return new String(content, 0, Math.min(4, content.length), ISO_8859_1).equals("PK\3\4");
    }

    /** Not every program that writes names in UTF-8 says so. */
    private static String nameOf(ZipEntry entry) {
        String name = entry.getName().replace('\\', '/');
        String decoded = new String(name.getBytes(ISO_8859_1), UTF_8);
        return ISO_8859_1.newEncoder().canEncode(name) && decoded.indexOf('\uFFFD') < 0 ? decoded : name;
    }

    String name() {
        return name;
    }

    /** The files that wx loads of an archive: those named *.xrc that are in no folder. */
    List<Origin> resourceFiles() {
        return entries.keySet().stream()
                .filter(entry -> entry.endsWith(".xrc") && !entry.contains("/"))
                .<Origin>map(entry -> new Origin.InArchive(this, entry))
                .toList();
    }

    InputStream open(String entry) throws FileNotFoundException {
        byte[] content = entries.get(entry);
        if (content == null) {
            throw new FileNotFoundException("the archive has no such entry");
        }
        return new ByteArrayInputStream(content);
    }
}
