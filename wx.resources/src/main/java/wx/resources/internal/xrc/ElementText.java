package wx.resources.internal.xrc;

/**
 * The text of an element as wx sees it: the first run of characters or the first CDATA section. wx's parser delivers a
 * run in pieces, which end at line ends and at references, and wx drops the pieces of white space that come first.
 */
final class ElementText {
    private enum State {
        BLANK,
        IN_RUN,
        ENDED
    }

    private final StringBuilder text = new StringBuilder(0);
    private State state = State.BLANK;
    private boolean isCdata;
    private boolean hasRest;
    private boolean lastCameAlone;

    void append(char[] characters, int start, int length) {
        // The JDK's parser delivers the character of a reference alone, but also ends a delivery before these two.
        boolean comesAlone = length == 1;
        if ((comesAlone || lastCameAlone)
                && length > 0
                && characters[start] != ']'
                && !Character.isSurrogate(characters[start])) {
            endPiece();
        }
        lastCameAlone = comesAlone;
        for (int at = start; at < start + length; at++) {
            char next = characters[at];
            boolean isBlank = next == ' ' || next == '\t' || next == '\n' || next == '\r';
            if (state == State.ENDED) {
                hasRest |= !isBlank;
                continue;
            }
            text.append(next);
            if (!isBlank) {
                state = State.IN_RUN;
            } else if (next == '\n') {
                endPiece();
            }
        }
    }

    private void endPiece() {
        if (state == State.BLANK) {
            text.setLength(0);
        }
    }

    void endRun() {
        endPiece();
        if (state == State.IN_RUN) {
            state = State.ENDED;
        }
    }

    void startCdata() {
        endRun();
        if (state == State.BLANK) {
            state = State.IN_RUN;
            isCdata = true;
        }
    }

    String value() {
        return state == State.BLANK ? "" : text.toString();
    }

    boolean isCdata() {
        return isCdata;
    }

    /** Whether more than white space came after the text. */
    boolean hasRest() {
        return hasRest;
    }
}
