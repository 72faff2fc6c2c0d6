package wx.resources.internal.wxr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wx.core.Ids;
import wx.core.support.IoFailures;
import wx.resources.Problem;
import wx.resources.internal.Origin;
import wx.resources.internal.ResourceText;
import wx.resources.internal.wxr.Value.Clause;
import wx.resources.internal.xrc.Limits;

/** The resources and identifiers of a WXR file and of the headers that it includes. */
public final class WxrFile {
    private static final Set<String> KINDS = Set.of("dialog", "panel", "menu", "menubar", "bitmap", "icon");
    private static final Pattern INCLUDE = Pattern.compile("include\\s*+\"([^\"]++)\"");
    private static final Pattern DEFINE =
            Pattern.compile("define\\s++(\\w++)\\s[\\s(]*+(-?+\\w++)(?:\\s*+([-+])\\s*+(\\w++))?+[\\s)]*+");

    private final List<Clause> resources = new ArrayList<>();
    private final Map<String, Integer> identifiers = new HashMap<>();
    private final List<Problem> problems;
    private final List<Object> including = new ArrayList<>();
    private final Set<Object> included = new HashSet<>();
    private final ResourceText content;
    private long length;

    private WxrFile(ResourceText content, List<Problem> problems) {
        this.content = content;
        this.problems = problems;
    }

    /** Takes C declarations or bare clauses. */
    public static WxrFile read(Origin origin, ResourceText content, List<Problem> problems) {
        var file = new WxrFile(content, problems);
        var source = new SourceText(origin.name(), content.text());
        CSource c = file.enter(origin, source);
        ClauseText clauses = c.holdsBareClauses() ? ClauseText.of(source) : c.readDeclarations();
        content.judgeEscapesIn(clauses.text);
        for (Clause clause : new ClauseParser(clauses).clauses()) {
            if (KINDS.contains(clause.kind()) && clause.text("name").isEmpty()) {
                problems.add(new Problem(clause.file(), clause.line(), "this " + clause.kind() + " has no name"));
            } else if (KINDS.contains(clause.kind())) {
                file.resources.add(clause);
            }
        }
        return file;
    }

    public List<Clause> resources() {
        return resources;
    }

    public Map<String, Integer> identifiers() {
        return identifiers;
    }

    private CSource enter(Origin origin, SourceText source) {
        length += source.text().length();
        if (length > Limits.BYTES) {
            throw Limits.tooLarge(origin.name());
        }
        including.add(origin.identity());
        return new CSource(source, content::decodeEscapes, (line, offset) -> {
            Matcher include = INCLUDE.matcher(line);
            Matcher define = DEFINE.matcher(line);
            if (include.lookingAt()) {
                include(origin, include.group(1), source, offset);
            } else if (define.matches()) {
                define(define);
            }
        });
    }

    private void include(Origin includer, String name, SourceText from, int offset) {
        try {
            Origin header = includer.sibling(name.replace('\\', '/'));
            if (including.contains(header.identity())) {
                throw from.error(offset, "including \"" + name + "\" makes a cycle");
            } else if (including.size() > Limits.INCLUDE_DEPTH) {
                throw from.error(offset, "includes are nested deeper than the limit of " + Limits.INCLUDE_DEPTH);
            } else if (included.add(header.identity())) {
                String text = content.decodeHeader(header.read());
                enter(header, new SourceText(header.name(), text)).readDirectivesOnly();
                including.remove(including.size() - 1);
            }
        } catch (IOException e) {
            problems.add(new Problem(
                    from.file(), from.line(offset), "cannot include \"" + name + "\": " + IoFailures.reason(e)));
        }
    }

    /** Takes a number, an earlier name, or the sum or difference of two. Headers define much else, which is no id. */
    private void define(Matcher define) {
        try {
            int value = valueOf(define.group(2));
            if (define.group(3) != null) {
                value += (define.group(3).equals("-") ? -1 : 1) * valueOf(define.group(4));
            }
            identifiers.put(define.group(1), value);
        } catch (NumberFormatException notAnId) {
            identifiers.remove(define.group(1));
        }
    }

    private int valueOf(String term) {
        Integer known = term.equals("wxID_HIGHEST") ? Integer.valueOf(Ids.HIGHEST) : identifiers.get(term);
        if (known != null) {
            return known;
        }
        // Decimal even after a zero, as the run-time reader had it.
        String digits = term.replaceFirst("[uUlL]{1,3}$", "");
        return digits.matches("-?0[xX].*") ? Integer.decode(digits) : Integer.parseInt(digits);
    }
}
