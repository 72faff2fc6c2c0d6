package wx.dialogs.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wx.core.Ui;
import wx.core.support.IoFailures;
import wx.core.support.TextDecoding;
import wx.dialogs.TipProvider;

/** Gives wx a file of tips in UTF-8. On its own it would misread other encodings, and only log that a file is missing. */
final class TipFiles {
    private TipFiles() {}

    static TipProvider open(Ui ui, Path file, int currentTip, @Nullable Charset encoding) {
        try {
            String text = TextDecoding.read(file, encoding)
                    .requireText()
                    .warnOfDoubt(file.toString())
                    .text();
            List<String> lines = text.lines().map(String::stripTrailing).toList();
            if (lines.stream().allMatch(line -> line.isEmpty() || line.startsWith("#"))) {
                throw new IOException("it has no tips, only comments and empty lines");
            }
            Path copy = Files.createTempFile("tips", ".txt");
            try {
                Files.write(copy, lines);
                return ui.call(() -> TipsNative.createFileTipProvider(copy, currentTip));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw IoFailures.of("Cannot read tips from " + file, e);
        }
    }
}
