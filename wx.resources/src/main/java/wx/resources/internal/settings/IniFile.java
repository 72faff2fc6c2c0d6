package wx.resources.internal.settings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wx.core.support.AtomicFile;
import wx.core.support.Diagnostics;
import wx.core.support.Encodings;
import wx.core.support.IoFailures;
import wx.core.support.ReplacementLock;
import wx.core.support.TextDecoding;

/**
 * The file behind a {@code FileConfig}, and the changes that have yet to reach it. wx's own reading guesses fewer
 * encodings, and its writing changes the umask and undoes what other processes have written.
 */
public final class IniFile {
    private final Path path;
    private final @Nullable Charset encoding;
    private final TextDecoding opened;
    private final IniText current;
    private final Map<IniChange, IniChange> unsaved = new LinkedHashMap<>();
    private final LastSave lastSave;

    private IniFile(Path path, @Nullable Charset encoding, Class<?> caller) throws IOException {
        this.path = path;
        this.encoding = encoding;
        this.opened = Files.notExists(path) ? TextDecoding.decode(new byte[0], encoding) : decode();
        this.current = new IniText(opened.text());
        this.lastSave = new LastSave(path, caller);
    }

    /** A file that does not exist is empty. */
    public static IniFile read(Path file, @Nullable Charset encoding, Class<?> caller) {
        try {
            // So that it is written where it was read, even if the working directory changes in between.
            var read = new IniFile(file.toAbsolutePath(), encoding, caller);
            read.warn();
            return read;
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + file, e);
        }
    }

    public IniValues values() {
        return new IniValues(path);
    }

    /** The content with all changes. */
    public synchronized String forWx() {
        return current.forWx();
    }

    /** The group is a path from the root, as wx has resolved it. */
    public void put(String group, String name, String value) {
        make(new IniChange(IniLine.resolve(group), name, value));
    }

    public void deleteEntry(String group, String name) {
        make(new IniChange(IniLine.resolve(group), name, null));
    }

    public void deleteGroup(String group) {
        make(new IniChange(IniLine.resolve(group), null, null));
    }

    /** Makes the changes to the file as it is now. If that fails, they stay for the next try. */
    @SuppressWarnings("try") // the lock is only held
    public synchronized void flush() {
        try {
            if (!unsaved.isEmpty() || Files.notExists(path)) {
                Files.createDirectories(path.resolveSibling(""));
                try (var lock = ReplacementLock.take(path)) {
                    byte[] content = Files.notExists(path) ? opened.encode(current.text()) : merged();
                    AtomicFile.write(path, out -> out.write(content));
                }
            }
            forgetChanges();
        } catch (IOException e) {
            throw IoFailures.of("Cannot write " + path, e);
        }
    }

    /** The last try, if there are changes. */
    public synchronized void finish() {
        try {
            if (!unsaved.isEmpty()) {
                flush();
            }
        } finally {
            forgetChanges();
        }
    }

    private synchronized void make(IniChange change) {
        change.applyTo(current);
        unsaved.remove(change.subject());
        unsaved.put(change.subject(), change);
        if (!lastSave.arrange(this::finish)) {
            finish();
        }
    }

    private void forgetChanges() {
        unsaved.clear();
        lastSave.cancel();
    }

    private byte[] merged() throws IOException {
        TextDecoding saved = decode().requireText();
        var text = new IniText(saved.text());
        // A character of the real encoding may end in a backslash, and the entries below then seem to be another
        // group's.
        if (saved.isDoubtful()
                && text.mistakes().filter(IniText.Mistakes::includeHeader).isPresent()) {
            throw new IOException("its sections cannot be told apart; " + Encodings.HOW_TO_NAME);
        }
        unsaved.values().forEach(change -> change.applyTo(text));
        return saved.encode(text.text());
    }

    /** wx reads past the zero bytes that a power cut leaves, but they are rarely the only control characters of a binary file. */
    private TextDecoding decode() throws IOException {
        TextDecoding saved = TextDecoding.read(path, encoding);
        return saved.text().chars().anyMatch(c -> c > 0 && c < '\t') ? saved.requireText() : saved;
    }

    private void warn() {
        opened.warnOfDoubt(path.toString());
        Optional<IniText.Mistakes> found = current.mistakes();
        // A garbled file has its warning, which names the cause.
        if (found.isPresent() && !opened.isDoubtful()) {
            IniText.Mistakes mistakes = found.get();
            Diagnostics.warnOnce(path + ": line " + mistakes.line() + " is ignored, since " + mistakes.reason()
                    + (mistakes.count() > 1 ? ". In all, " + mistakes.count() + " lines are ignored" : ""));
        }
    }
}
