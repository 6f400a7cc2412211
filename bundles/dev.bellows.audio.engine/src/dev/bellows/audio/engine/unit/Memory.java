package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What outlasts a single sound on a stage. Units look their cells up when they are made, off the render thread. */
public final class Memory {
    /** Which sample a bank played last. */
    static final class LastPick {
        int position = -1;
    }

    private record Bank(String project, String file, long id) {}

    private final Map<Bank, LastPick> picks = new ConcurrentHashMap<>();
    private final Map<Variable, VariableTally> tallies = new HashMap<>();
    private volatile VariableTally[] allTallies = {};

    LastPick lastPick(String project, NodeRef bank) {
        return picks.computeIfAbsent(new Bank(project, bank.file(), bank.id()), _ -> new LastPick());
    }

    synchronized VariableTally tally(Variable variable) {
        VariableTally tally = tallies.computeIfAbsent(variable, VariableTally::new);
        allTallies = tallies.values().toArray(VariableTally[]::new);
        return tally;
    }

    /** Makes what was fed to the variables during a block their value for the next. */
    public void closeBlock() {
        for (VariableTally tally : allTallies) {
            tally.close();
        }
    }
}
