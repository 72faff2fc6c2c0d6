package org.wxosgi.generator.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Text that is broken where it is too wide. Each space has a rank, and those of a higher rank are used only in a part
 * that is still too wide after those of the lower ones.
 */
final class Line {
    static final int WIDTH = 120;
    static final String INDENT = "    ";

    /** The line always ends here. */
    static final int FORCED = 0;

    /** The line ends at all these or at none. At the higher ranks it is filled. */
    static final int CLAUSE = 1;

    static final int ITEM = 2;

    private record Piece(int rank, String text) {}

    private final List<Piece> pieces = new ArrayList<>();
    private boolean endsInComment;

    /** Adds a space at which the line may be broken. */
    Line space(int rank) {
        pieces.add(new Piece(endsInComment ? FORCED : rank, ""));
        endsInComment = false;
        return this;
    }

    /** Adds a space at which the line is not broken. */
    Line space() {
        return endsInComment ? this : attach(" ");
    }

    Line attach(String text) {
        if (pieces.isEmpty() || endsInComment) {
            space(FORCED);
        }
        Piece last = pieces.remove(pieces.size() - 1);
        pieces.add(new Piece(last.rank(), last.text() + text));
        return this;
    }

    void addComment(String comment, boolean onOwnLine) {
        if (onOwnLine || pieces.isEmpty()) {
            space(FORCED);
        } else {
            space();
        }
        attach(comment);
        endsInComment = true;
    }

    /** The lines, of which the first and the others have these beginnings. */
    List<String> wrapped(String first, String others) {
        return wrap(pieces, first, others);
    }

    static boolean fits(String line) {
        return line.codePointCount(0, line.length()) <= WIDTH;
    }

    private static List<String> wrap(List<Piece> pieces, String first, String others) {
        int rank = lowestRank(pieces);
        if (pieces.size() <= 1 || (rank != FORCED && fits(first + joined(pieces)))) {
            return List.of(first + joined(pieces));
        }
        List<String> lines = new ArrayList<>();
        boolean mayFill = false;
        for (List<Piece> part : split(pieces, rank)) {
            int last = lines.size() - 1;
            if (mayFill && fits(lines.get(last) + " " + joined(part))) {
                lines.set(last, lines.get(last) + " " + joined(part));
                continue;
            }
            List<String> ofPart = lines.isEmpty()
                    ? wrap(part, first, others)
                    : wrap(part, others, rank == FORCED ? others : others + INDENT);
            lines.addAll(ofPart);
            mayFill = rank > CLAUSE && ofPart.size() == 1;
        }
        return lines;
    }

    private static int lowestRank(List<Piece> pieces) {
        return pieces.stream().skip(1).mapToInt(Piece::rank).min().orElse(Integer.MAX_VALUE);
    }

    private static List<List<Piece>> split(List<Piece> pieces, int rank) {
        List<List<Piece>> parts = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= pieces.size(); end++) {
            if (end == pieces.size() || pieces.get(end).rank() == rank) {
                parts.add(pieces.subList(start, end));
                start = end;
            }
        }
        return parts;
    }

    private static String joined(List<Piece> pieces) {
        return pieces.stream().map(Piece::text).collect(Collectors.joining(" "));
    }
}
