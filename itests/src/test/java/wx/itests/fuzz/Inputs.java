package wx.itests.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;

/** The numbered inputs of a reader for one seed: first its own, and then mutated ones. Each can be made again alone. */
final class Inputs {
    private final Reader reader;
    private final long seed;
    private final List<byte[]> own;
    private final List<String> tokens;

    Inputs(Reader reader, long seed) throws IOException {
        this.reader = reader;
        // Seeds that lie close together must not share inputs.
        this.seed = new SplittableRandom(seed).nextLong();
        this.own = reader.seeds();
        this.tokens = reader.tokens();
    }

    int unchanged() {
        return own.size();
    }

    byte[] get(long number) {
        if (number < own.size()) {
            return own.get((int) number);
        }
        var mutator = new Mutator(seed + number, own, tokens);
        return reader.mutate(mutator.pick(own), mutator);
    }
}
