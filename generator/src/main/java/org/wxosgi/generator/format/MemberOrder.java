package org.wxosgi.generator.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wxosgi.generator.spec.Token;

/** The order of a class's members: by kind, and methods and events by name, as in wx's manual. */
final class MemberOrder {
    private static final List<String> RULES =
            List.of("abstract", "lifetime", "thread", "remove", "usable", "neutral", "shares", "reshapable", "during");

    private enum Kind {
        RULE,
        CONSTANTS,
        CONSTRUCTOR,
        METHOD,
        EVENT,
        JAVA,
        LAST_COMMENTS
    }

    private MemberOrder() {}

    /** The members in paragraphs. Those that tie, such as overloads, keep their order. */
    static List<List<Statement>> paragraphs(List<Statement> members) {
        Map<Kind, List<Statement>> kinds = new TreeMap<>();
        for (Statement member : members) {
            refuseStrayDoc(member);
            kinds.computeIfAbsent(kindOf(member), kind -> new ArrayList<>()).add(member);
        }
        List<List<Statement>> paragraphs = new ArrayList<>();
        kinds.forEach((kind, ofKind) -> {
            List<Statement> sorted = new ArrayList<>();
            for (Statement member : ofKind) {
                // Comments that stand apart are about no one member, so they go to the head of their kind.
                List<Token> comments = member.comments();
                int apart = countCommentsApart(member);
                if (apart > 0) {
                    paragraphs.add(List.of(Statement.ofComments(comments.subList(0, apart))));
                }
                sorted.add(new Statement(
                        comments.subList(apart, comments.size()), member.tokens(), null, member.remark()));
            }
            sort(sorted, kind);
            if (kind == Kind.JAVA) {
                sorted.forEach(block -> paragraphs.add(List.of(block)));
            } else {
                paragraphs.add(sorted);
            }
        });
        return paragraphs;
    }

    private static Kind kindOf(Statement member) {
        return switch (member.keyword()) {
            case "" -> Kind.LAST_COMMENTS;
            case "constants" -> Kind.CONSTANTS;
            case "event" -> Kind.EVENT;
            case "java" -> Kind.JAVA;
            default -> {
                if (RULES.contains(member.keyword())) {
                    yield Kind.RULE;
                }
                yield wordBefore("(", member).equals("new") ? Kind.CONSTRUCTOR : Kind.METHOD;
            }
        };
    }

    private static void sort(List<Statement> members, Kind kind) {
        switch (kind) {
            case RULE -> members.sort(Comparator.comparingInt(rule -> RULES.indexOf(rule.keyword())));
            case METHOD -> members.sort(byWordBefore("("));
            case EVENT -> members.sort(byWordBefore("="));
            case CONSTANTS, CONSTRUCTOR, JAVA, LAST_COMMENTS -> {}
        }
    }

    private static Comparator<Statement> byWordBefore(String punctuation) {
        return Comparator.comparing(member -> wordBefore(punctuation, member), String.CASE_INSENSITIVE_ORDER);
    }

    private static String wordBefore(String punctuation, Statement member) {
        return member.tokens().stream()
                .takeWhile(token -> !token.is(punctuation))
                .filter(token -> !token.isComment())
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .text();
    }

    private static int countCommentsApart(Statement member) {
        List<Token> tokens = new ArrayList<>(member.comments());
        member.tokens().stream().limit(1).forEach(tokens::add);
        int apart = 0;
        for (int i = 1; i < tokens.size() && !tokens.get(i - 1).isDoc(); i++) {
            if (tokens.get(i - 1).isApartFrom(tokens.get(i))) {
                apart = i;
            }
        }
        return apart;
    }

    /** The parser gives such a doc to the next member, and sorting would change which that is. */
    private static void refuseStrayDoc(Statement member) {
        Token doc = null;
        Token lastWord = null;
        for (Token token : member.tokens()) {
            if (token.isDoc()) {
                doc = token;
            } else if (!token.isComment()) {
                boolean startsConstant = member.keyword().equals("constants")
                        && lastWord != null
                        && (lastWord.is("constants") || lastWord.is(","))
                        && !token.is(";");
                if (doc != null && !startsConstant) {
                    throw doc.at().error("a /// comment belongs above a member or a constant; move it, or write //");
                }
                doc = null;
                lastWord = token;
            }
        }
    }
}
