package wx.itests.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.widgets.Frame;
import wx.widgets.html.HtmlWindow;

/** HTML as a file and as text. The page is laid out, painted and selected. */
final class HtmlReader extends Reader {
    private static final List<String> TAGS = List.of(("a address area b big blockquote body br center cite code dd del"
                    + " div dl dt em font h1 h6 hr i img li map meta ol p pre s script small span strike strong style"
                    + " sub sup table td th title tr tt u ul")
            .split(" "));
    private static final List<String> ATTRIBUTES = List.of(("align alt bgcolor background border cellpadding"
                    + " cellspacing color colspan coords face height href id name noshade nowrap rowspan shape size src"
                    + " style usemap valign width")
            .split(" "));
    private static final List<String> VALUES = List.of(
            "",
            "left",
            "justify",
            "texttop",
            "#ff0000",
            "#",
            "rgb(1,2",
            "poly",
            "circle",
            "rect",
            "#map",
            "dot.png",
            "page.html",
            ".",
            "+7",
            "100%",
            "0%",
            "1,2,3",
            "font-size:%dpt",
            "font-family:f%d",
            "page-break-inside:avoid",
            "><!--",
            "%d%",
            "%d,%d,%d,%d",
            "%d",
            "%d",
            "%d");
    private static final Pattern TAG = Pattern.compile("<\\w+");

    @Override
    List<byte[]> seeds() {
        return inUtf8("""
                <html><head><title>A title</title><meta http-equiv="Content-Type" content="text/html; charset=utf-8">
                <style>p { color: red }</style><script>if (1 < 2) {}</script></head>
                <body bgcolor="#ffffee" background="dot.png" text=black link=blue>
                <h1 align=center>Größe &amp; &#x41;&#66;</h1>
                <p align=justify>Some <b>bold, <i>slanted</i></b> and <font size=+2 face="Sans,Serif">large</font>
                words,<br><span style="font-size: 14pt; color: #102030">a span</span>, H<sub>2</sub>O<sup>3</sup>.
                <!-- a <b> comment --><hr size=3 width="50%"><a name="end"></a><a href="#end">link</a></body></html>
                """, """
                <table border=1 cellspacing=2 cellpadding=3 width="90%">
                <tr><th colspan=2 width=40>Head</th><td rowspan=2 nowrap valign=top>tall</td></tr>
                <tr bgcolor=red><td width="20%">one<td><table><tr><td>inner</td></tr></table></td></tr>
                </table>
                """, """
                <ul><li>one<li><ol><li>two</li></ol></ul><dl><dt>term<dd>meaning</dl>
                <blockquote><pre>a\ttab
                line</pre></blockquote><div style="page-break-before:always"></div><div align=right>right</div>
                <div style="page-break-inside:avoid">together</div>
                <img src="dot.png" width=20 height=10 usemap="#map" alt="dot"><img src="missing.png" width="10%">
                <map name="map"><area shape=poly coords="0,0,9,0,9,9" href="a"><area shape=circle coords="5,5,3" href=b></map>
                """);
    }

    @Override
    List<String> tokens() {
        List<String> tokens =
                new ArrayList<>(List.of("<", ">", "</", "\"", "'", "=", "&", "&#", ";", "<!--", "-->", "\0"));
        TAGS.forEach(tag -> tokens.addAll(List.of(tag, "<" + tag + ">", "</" + tag + ">")));
        tokens.addAll(ATTRIBUTES);
        return tokens;
    }

    @Override
    byte[] mutate(byte[] seed, Mutator mutator) {
        var page = new StringBuilder(new String(seed, StandardCharsets.ISO_8859_1));
        for (int left = mutator.random().nextInt(4); left > 0; left--) {
            MatchResult tag = mutator.pick(TAG.matcher(page).results().toList());
            String value = Pattern.compile("%d")
                    .matcher(mutator.pick(VALUES))
                    .replaceAll(place -> String.valueOf(mutator.number()));
            switch (mutator.random().nextInt(5)) {
                case 0 -> page.insert(tag.end(), " " + mutator.pick(ATTRIBUTES) + "=\"" + value + "\"");
                case 1 -> page.replace(tag.start() + 1, tag.end(), mutator.pick(TAGS));
                case 3 ->
                    page.insert(
                            tag.start(),
                            "<img src=" + mutator.pick(Images.NAMES) + " "
                                    + mutator.pick(List.of("width", "height", "alt")) + "=" + value + ">");
                case 2 -> nest(page, tag.start(), mutator);
                default -> {
                    int quote = page.indexOf("=", tag.end());
                    page.insert(quote + 1, "\"" + value + "\" x=");
                }
            }
        }
        byte[] changed = page.toString().getBytes(StandardCharsets.ISO_8859_1);
        return mutator.random().nextInt(3) == 0 ? changed : mutator.mutate(changed);
    }

    private static void nest(StringBuilder page, int at, Mutator mutator) {
        List<String> names = mutator.random().nextInt(4) == 0
                ? mutator.pick(List.of(List.of("table", "tr", "td"), List.of("ul", "li")))
                : List.of(mutator.pick(TAGS));
        String opening = "";
        String closing = "";
        for (String name : names) {
            opening += "<" + name + ">";
            closing = "</" + name + ">" + closing;
        }
        int depth = 1 + mutator.random().nextInt(1 << mutator.random().nextInt(9));
        page.insert(at, opening.repeat(depth) + "deep" + closing.repeat(depth));
    }

    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(IllegalArgumentException.class, UncheckedIOException.class);
    }

    @Override
    int usualCount() {
        return 100;
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) throws IOException {
        Images.putInto(folder, scope.ui());
        Path page = Files.write(folder.resolve("page.html"), input);
        scope.ui().run(() -> {
            var frame = new Frame(null, "");
            var window = new HtmlWindow(frame);
            frame.show();
            window.setSize(0, 0, 300, 200);
            window.loadFile(page);
            window.capture().close();
            window.selectWord(new Point(20, 20));
            window.selectAll();
            window.selectionToText();
            window.setPage(new String(input, StandardCharsets.UTF_8));
            window.toText();
        });
    }
}
