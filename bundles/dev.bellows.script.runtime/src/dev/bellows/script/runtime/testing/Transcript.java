package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.ScriptError;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The output of a run of tests, which is also kept for the test that is under way. */
public final class Transcript implements Output {
    /** So that a test which prints in an endless loop does not fill the memory. */
    private static final int MOST_LINES = 2000;

    private final TestListener listener;
    private final Deque<String> lines = new ArrayDeque<>();
    private long dropped;

    public Transcript(TestListener listener) {
        this.listener = listener;
    }

    TestListener listener() {
        return listener;
    }

    @Override
    public void print(String line) {
        if (lines.size() == MOST_LINES) {
            lines.removeFirst();
            dropped++;
        }
        lines.add(line);
        listener.printed(line);
    }

    @Override
    public void warn(ScriptError fault) {
        print("error: " + fault.getMessage());
        fault.traceLines(Path.of("").toAbsolutePath()).forEach(line -> print("    " + line));
    }

    /** The lines since this was last called. */
    List<String> take() {
        List<String> taken = new ArrayList<>(lines);
        if (dropped > 0) {
            taken.addFirst("(" + dropped + " earlier lines are left out)");
        }
        lines.clear();
        dropped = 0;
        return taken;
    }
}
