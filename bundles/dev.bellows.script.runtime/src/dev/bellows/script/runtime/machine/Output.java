package dev.bellows.script.runtime.machine;

/** Where a run's lines go. */
public interface Output {
    /** A line that a script printed. */
    void print(String line);

    /** A fault that did not stop the run. */
    void warn(ScriptError fault);
}
