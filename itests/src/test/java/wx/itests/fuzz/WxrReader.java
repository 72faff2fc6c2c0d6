package wx.itests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import wx.core.ext.Scope;
import wx.resources.ResourceException;
import wx.resources.ResourceInfo;
import wx.resources.ResourceTable;
import wx.resources.internal.ResourcesComponent;
import wx.widgets.Frame;
import wx.widgets.Window;

/** A WXR file, whose resources are built and painted, and which is converted and read again as XRC. */
final class WxrReader extends Reader {
    /** GTK takes milliseconds for each control, so thousands of sound ones would look like a hang. */
    private static final int MOST_BUILT = 300;

    private static final List<String> XPM = List.of("2 1 1 1", "r c red", "rr");
    private static final List<byte[]> SEEDS = Encoded.seedsOf("""
            #include "ids.h"
            #define ID_NAME (ID_BASE + 1) /* Größe */
            static const char *ask = "dialog(name = 'ask', title = 'Gr\\366\\xDFe', style = 'wxCAPTION | wxSYSTEM_MENU',\\
                x = 5, y = 5, width = 220, height = 90, use_dialog_units = 1, background_colour = 'C0C0C0',\\
                font = [10, 'wxSWISS', 'wxITALIC', 'wxBOLD', 1, 'Sans'],\\
                control = [ID_NAME, wxTextCtrl, '', 'wxTE_PASSWORD', 'name', 10, 10, 200, -1, 'Ada'],\\
                control = [wxMessage, 'It\\'s &here', 'wxALIGN_RIGHT', 'text', 1, 2, 30, 10, '', [12, 'wxROMAN']],"
                "control = [5100, wxButton, 'OK', '0', 'ok', 130, 50, 80, -1, 'dot']).";
            char dot[] = wxT("bitmap(name = 'dot', bitmap = ['dot.xpm', wxBITMAP_TYPE_XPM, 'X', 16]).");
            """, """
            panel(name = 'p', style = 'wxSUNKEN_BORDER', width = 300, height = 200,
                control = [1, wxListBox, '', 'wxLB_SORT', 'l', 0, 0, 50, 50, ['b', 'a'], 'wxLB_MULTIPLE'],
                control = [2, wxRadioBox, 'R', 'wxRA_SPECIFY_ROWS', 'r', 0, 0, 50, 50, ['a', 'b', 'c'], 2],
                control = [3, wxComboBox, '', 'wxCB_READONLY', 'c', 0, 0, 50, 20, 'a', ['a']],
                control = [4, wxSlider, '', 'wxSL_LABELS | wxSL_AUTOTICKS', 's', 0, 0, 90, 40, 5, 1, 10],
                control = [5, wxGauge, '', 'wxGA_VERTICAL', 'g', 0, 0, 9, 40, 5, 10],
                control = [6, wxScrollBar, '', '0', 'b', 0, 0, 90, 9, 1, 2, 10, 2],
                control = [7, wxCheckBox, 'C', '0', 'k', 0, 0, 9, 9, 1]).
            """, """
            char *m = "menu(name = 'm', menu = [['&File', 1, '', ['&Open\\tCtrl+O', 2, 'Help', 1], [], ['More', 3, ['é', wxID_EXIT]]]]).";
            char *i = "icon(name = 'i', icon = ['red', wxBITMAP_TYPE_XPM_DATA], icon = ['a.ico', wxBITMAP_TYPE_ICO, 'WINDOWS']).";
            """);
    private static final List<String> CLASSES = List.of(("wxButton wxBitmapButton wxStaticText wxStaticBitmap wxText"
                    + " wxMultiText wxCheckBox wxRadioButton wxGroupBox wxListBox wxChoice wxComboBox wxRadioBox wxGauge"
                    + " wxSlider wxScrollBar")
            .split(" "));
    private static final List<String> STYLES = List.of(("wxTE_MULTILINE wxTE_PASSWORD wxTE_READONLY wxHSCROLL wxVSCROLL"
                    + " wxLB_MULTIPLE wxLB_EXTENDED wxLB_SORT wxCB_SORT wxCB_SIMPLE wxCB_READONLY wxRA_SPECIFY_COLS"
                    + " wxRA_SPECIFY_ROWS wxRB_GROUP wxSL_VERTICAL wxSL_HORIZONTAL wxSL_AUTOTICKS wxSL_LABELS wxSL_LEFT"
                    + " wxSL_TOP wxGA_HORIZONTAL wxGA_VERTICAL wxSB_VERTICAL wxVERTICAL wxHORIZONTAL wxBU_AUTODRAW"
                    + " wxSIMPLE_BORDER wxRAISED_BORDER wxNO_BORDER wxALIGN_CENTRE wxSTAY_ON_TOP wxDIALOG_MODAL")
            .split(" "));
    private static final Pattern CLASS = Pattern.compile("wx[A-Z][a-z]\\w+");
    private static final Pattern QUOTED = Pattern.compile("'[^'\n]*'");
    private static final Pattern NUMBER = Pattern.compile("(?<= )-?\\d+");

    @Override
    List<byte[]> seeds() {
        return SEEDS;
    }

    @Override
    List<String> tokens() {
        return Encoded.withTokens(
                "[",
                "]",
                "(",
                ")",
                ",",
                "'",
                "\"",
                "\\",
                "\\x",
                "\\0",
                "=",
                ".",
                ";",
                "/*",
                "*/",
                "//",
                "&",
                "%s",
                "1e9",
                "[],",
                "['a',1],",
                "'a',",
                "|",
                "wxID_",
                "wxID_SEPARATOR",
                "wxT(",
                "\\\n",
                "dialog",
                "menubar",
                "icon",
                "#include \"a.wxr\"\n",
                "#define A ",
                "control = [wxButton],",
                "../",
                "#zip:",
                "<");
    }

    /** Blind changes mostly end in a syntax error, so most go to the values. */
    @Override
    byte[] mutate(byte[] seed, Mutator mutator) {
        var text = new StringBuilder(new String(seed, ISO_8859_1));
        for (int left = mutator.random().nextInt(5); left > 0; left--) {
            switch (mutator.random().nextInt(4)) {
                case 0 -> replaceOne(text, CLASS, mutator.pick(CLASSES), mutator);
                case 1 ->
                    replaceOne(text, QUOTED, "'" + mutator.pick(STYLES) + "|" + mutator.pick(STYLES) + "'", mutator);
                default -> replaceOne(text, NUMBER, String.valueOf(mutator.number()), mutator);
            }
        }
        byte[] changed = text.toString().getBytes(ISO_8859_1);
        return mutator.random().nextInt(3) == 0 ? changed : mutator.mutate(changed);
    }

    private static void replaceOne(StringBuilder text, Pattern pattern, String replacement, Mutator mutator) {
        List<MatchResult> places = pattern.matcher(text).results().toList();
        if (!places.isEmpty()) {
            MatchResult place = mutator.pick(places);
            text.replace(place.start(), place.end(), replacement);
        }
    }

    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(ResourceException.class, UncheckedIOException.class);
    }

    @Override
    int usualCount() {
        return 100;
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.wxr"), input);
        Files.writeString(folder.resolve("ids.h"), "#define ID_BASE 100\n");
        Files.writeString(
                folder.resolve("dot.xpm"),
                "/* XPM */\nstatic char *dot[] = {\"" + String.join("\",\n\"", XPM) + "\"};\n");
        var resources = new ResourcesComponent(scope);
        ResourceTable table = resources.table();
        table.registerBitmapData("red", XPM);
        Encoded.nameFor(input, SEEDS).ifPresent(table::setEncoding);
        table.parseFile(file);
        if (CLASS.matcher(new String(input, ISO_8859_1).replace("\0", ""))
                        .results()
                        .count()
                <= MOST_BUILT) {
            scope.ui().run(() -> table.resources().forEach(resource -> build(table, resource)));
        }

        Path converted = folder.resolve("converted.xrc");
        resources.convert(file, converted);
        try {
            resources.newTable().load(converted);
        } catch (ResourceException e) {
            throw new AssertionError("The converted file cannot be read", e);
        }
    }

    private static void build(ResourceTable table, ResourceInfo resource) {
        var frame = new Frame(null, "");
        if (table.loadObject(frame, resource).value() instanceof Window window) {
            frame.show();
            window.show();
            window.update();
        }
    }
}
