package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** For the controls with editable text. The model is the text. */
abstract class EditedText extends Subject {
    private static final List<String> WORDS =
            List.of("", "a", "é😀", "two words ", "http://a.example/x ", "{\n  b;\n}\n");

    String model = "";

    abstract String text();

    abstract void setText(String text);

    abstract void replace(int from, int to, String text);

    abstract void select(int from, int to);

    /** The caret and the ends of the selection. */
    abstract List<Integer> places();

    abstract boolean takesLines();

    abstract List<Change> otherChanges();

    @Override
    List<Change> changes() {
        List<Change> changes = new ArrayList<>(otherChanges());
        changes.add(change("set the text", random -> {
            String text = word(random) + word(random) + word(random);
            setText(text);
            model = text;
        }));
        changes.add(change("replace a range", random -> {
            String text = text();
            int from = index(text, random);
            int to = from + index(text.substring(from), random);
            String word = word(random);
            replace(from, to, word);
            model = text.substring(0, from) + word + text.substring(to);
        }));
        changes.add(change("select", random -> select(index(text(), random), index(text(), random))));
        return changes;
    }

    @Override
    void check(boolean exact) {
        String text = text();
        if (exact) {
            assertThat(text).isEqualTo(model);
        }
        assertThat(places()).as("the places in '%s'", text).allMatch(place -> place >= 0 && place <= text.length());
        model = text;
    }

    final String word(Random random) {
        String word = pick(WORDS, random);
        return takesLines() ? word : word.replace('\n', ' ');
    }

    static int index(String text, Random random) {
        return text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
    }
}
