package wx.itests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import wx.core.ext.Scope;

/** A format to fuzz. {@link FuzzTest} finds each class here whose name ends in "Reader", and gives it a JVM. */
abstract class Reader {
    /** Inputs that the product accepts. All others are made of these. */
    abstract List<byte[]> seeds() throws IOException;

    /** Pieces that mean something in the format. Each character stands for one byte. */
    abstract List<String> tokens();

    /** The kinds of exception by which the product may refuse an input. */
    abstract Set<Class<? extends Exception>> refusals();

    /**
     * Feeds an input through the product to the native code. It runs outside the UI thread.
     *
     * @param scope is new for this input, and is closed afterwards
     * @param folder is the same for all inputs
     */
    abstract void read(byte[] input, Scope scope, Path folder) throws Exception;

    /** For a format that few blind changes leave readable. */
    byte[] mutate(byte[] seed, Mutator mutator) {
        return mutator.mutate(seed);
    }

    /** How many mutated inputs an ordinary run takes: those of two seconds or so. */
    int usualCount() {
        return 300;
    }

    static List<byte[]> inUtf8(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }
}
