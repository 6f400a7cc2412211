package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.machine.Action;

/** Watches a run statement by statement. */
public interface Observer {
    /** Gives what is to run in place of the statement at a point, when that is translated. */
    Action observe(Point point, Action statement);
}
