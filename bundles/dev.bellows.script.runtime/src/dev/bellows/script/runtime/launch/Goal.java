package dev.bellows.script.runtime.launch;

import dev.bellows.script.runtime.testing.TestFilter;

/** What a run is for. */
public sealed interface Goal {
    /** See {@link ScriptRun#run}. */
    record Entry(String name) implements Goal {}

    /** See {@link ScriptRun#test}. */
    record Tests(TestFilter filter) implements Goal {}
}
