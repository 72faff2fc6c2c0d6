package wx.itests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;

/** Sees and uses the windows of another process, with xdotool. */
public final class Desktop {
    private final Child program;

    public Desktop(Child program) {
        this.program = program;
    }

    public boolean shows(String title) {
        return !find(title).isEmpty();
    }

    /** Returns the window's X id. */
    public String await(String title) throws InterruptedException {
        var found = new AtomicReference<String>();
        program.await("the window \"" + title + "\" is shown", () -> {
            found.set(find(title));
            return !found.get().isEmpty();
        });
        return found.get();
    }

    /** Gives a window the keyboard. */
    public void focus(String title) throws InterruptedException {
        require("windowfocus", "--sync", await(title));
    }

    public boolean hasFocus(String title) throws InterruptedException {
        return xdotool("getwindowfocus").out().strip().equals(await(title));
    }

    public void awaitGone(String title) throws InterruptedException {
        program.await("the window \"" + title + "\" is gone", () -> !shows(title));
    }

    public void click(String title, int x, int y, int button) throws InterruptedException {
        require(
                "mousemove",
                "--window",
                await(title),
                String.valueOf(x),
                String.valueOf(y),
                "sleep",
                "0.2",
                "click",
                String.valueOf(button));
    }

    public void type(String title, String text) throws InterruptedException {
        require("windowfocus", "--sync", await(title), "sleep", "0.3", "type", text);
    }

    public void press(String title, String keys) throws InterruptedException {
        require("windowfocus", "--sync", await(title), "sleep", "0.3", "key", keys);
    }

    private String find(String title) {
        String pid = String.valueOf(program.process().pid());
        String name = "^" + Pattern.compile("\\p{Punct}").matcher(title).replaceAll(".") + "$";
        Child.Result search;
        // xdotool gives up its walk if any window of the display goes meanwhile, which says nothing of this one.
        do {
            search = xdotool("search", "--all", "--onlyvisible", "--pid", pid, "--name", name);
        } while (search.err().contains("BadWindow"));
        return search.out().lines().findFirst().orElse("");
    }

    private static void require(String... arguments) {
        Child.Result result = xdotool(arguments);
        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    private static Child.Result xdotool(String... arguments) {
        try {
            var command = new ArrayList<>(List.of("xdotool"));
            command.addAll(List.of(arguments));
            return new Child(command).run();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("xdotool cannot be run", e);
        }
    }
}
