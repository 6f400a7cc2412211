package dev.bellows.script.runtime.machine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A fault that stops a script. The machine adds the script's stack trace where it catches it. */
public final class ScriptError extends RuntimeException {
    /** What kind of fault it is. */
    public enum Cause {
        FAULT,
        /** The script needs a part of the engine that Bellows lacks. */
        MISSING_NATIVE,
        DOES_NOT_COMPILE,
        TIMEOUT,
        /** The user ended the run. */
        CANCELLED
    }

    private static final int SHOWN_FRAMES = 24;

    private final Cause cause;
    private @Nullable List<Location> trace;

    public ScriptError(String message) {
        this(Cause.FAULT, message);
    }

    public ScriptError(Cause cause, String message) {
        super(message, null, false, false);
        this.cause = cause;
    }

    public static ScriptError badIndex(int index, int size, String holder) {
        return new ScriptError("index " + index + " is out of bounds: the " + holder + " has " + size
                + (size == 1 ? " element" : " elements"));
    }

    /** @param written the expression that gave null */
    public static ScriptError nullAccess(String written) {
        return new ScriptError("null access: '" + written + "' is null");
    }

    /** What a failure of the Java machine, or of a native, means to the script. */
    public static ScriptError of(Throwable failure) {
        return switch (failure) {
            case ScriptError error -> error;
            case StackOverflowError _ -> new ScriptError("stack overflow: the calls or objects nest too deeply");
            case OutOfMemoryError _ -> new ScriptError("out of memory");
            default -> {
                ScriptError error = new ScriptError("the interpreter failed here: " + failure);
                error.setStackTrace(failure.getStackTrace());
                yield error;
            }
        };
    }

    public Cause cause() {
        return cause;
    }

    /** Innermost first. */
    public List<Location> trace() {
        List<Location> known = trace;
        return known == null ? List.of() : known;
    }

    /** Gives the error its trace, unless it has one. */
    public ScriptError at(List<Location> frames) {
        if (trace == null) {
            trace = frames;
        }
        return this;
    }

    /** The lines of the trace. Repeats are folded, and the middle of a long one is left out. */
    public List<String> traceLines(Path folder) {
        List<String> lines = new ArrayList<>();
        List<Location> frames = trace();
        int at = 0;
        while (at < frames.size()) {
            int end = at + 1;
            while (end < frames.size() && frames.get(end).equals(frames.get(at))) {
                end++;
            }
            lines.add("at " + frames.get(at).describe(folder) + (end - at > 1 ? ", " + (end - at) + " times" : ""));
            at = end;
        }
        if (lines.size() > SHOWN_FRAMES) {
            List<String> middle = lines.subList(SHOWN_FRAMES / 2, lines.size() - SHOWN_FRAMES / 2);
            int left = middle.size();
            middle.clear();
            middle.add("... " + left + " more");
        }
        return lines;
    }
}
