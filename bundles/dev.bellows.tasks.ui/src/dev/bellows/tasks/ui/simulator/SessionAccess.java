package dev.bellows.tasks.ui.simulator;

import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.scenario.StepForm;
import dev.bellows.tasks.simulator.LiveTask;
import java.util.function.Consumer;
import java.util.function.Function;

/** How the parts of a view reach the session that it shows at the moment. */
interface SessionAccess {
    /** Does nothing while the view shows none. */
    void with(Consumer<Session> action);

    /** Plays a step on the chosen task, if there is one. */
    default void play(Function<LiveTask, Instruction> step) {
        with(session -> session.task().map(step).ifPresent(session::play));
    }

    /** The chosen player takes the chosen task, or leaves it if they have it. */
    default void takeOrLeave() {
        with(session -> session.player()
                .ifPresent(player -> play(task -> session.system().access().has(player, task)
                        ? StepForm.UNASSIGN.with(player, task.id())
                        : StepForm.ASSIGN.with(task.id(), player))));
    }
}
