package dev.bellows.tasks.ui.simulator;

import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.scenario.Playthrough;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.tasks.ui.editor.TaskEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the simulator's views share about one editor: the mission being played, and the chosen player and task. */
public final class Session {
    private final TaskEditor editor;
    private final List<Runnable> listeners = new ArrayList<>();
    private TaskDocument document = PlanDocument.parse("");
    private Playthrough playthrough = new Playthrough(document);
    private Optional<Executor> player = Optional.empty();
    private Supplier<String> taskId = () -> "";

    public Session(TaskEditor editor) {
        this.editor = editor;
    }

    /** Takes the tasks as they are after an edit. They are played only once a view asks. */
    public void follow(TaskDocument edited) {
        if (edited != document) {
            document = edited;
            changed();
        }
    }

    public Playthrough playthrough() {
        if (playthrough.document() != document) {
            playthrough = playthrough.on(document);
        }
        return playthrough;
    }

    public TaskSystem system() {
        return playthrough().system();
    }

    /** Through whose eyes the mission is shown: the first player, until the user picks another. */
    public Optional<Executor> player() {
        Roster roster = system().roster();
        return player.filter(roster::has).or(() -> roster.players().stream().findFirst());
    }

    public Optional<LiveTask> task() {
        return system().find(taskId.get());
    }

    /** Chooses a task of the document. */
    public void choose(Task task) {
        taskId = () -> playthrough().idOf(task);
        changed();
    }

    void choose(LiveTask task) {
        taskId = task::id;
        changed();
    }

    void choose(Executor viewer) {
        player = Optional.of(viewer);
        changed();
    }

    void play(Instruction step) {
        change(mission -> mission.play(step));
    }

    void change(Consumer<Playthrough> action) {
        action.accept(playthrough());
        changed();
    }

    boolean canSave() {
        return editor.isPlan() && !playthrough().history().isEmpty();
    }

    /** Adds what was played to the plan as one undoable edit, or returns why not. */
    public Optional<String> save(String name) {
        return editor.tryEdit(diagram -> {
            PlanDocument plan = (PlanDocument) diagram.document();
            if (plan.plan().getScenarios().stream()
                    .anyMatch(other -> other.getName().equals(name))) {
                throw new EditRefusedException("The plan already has a scenario of that name.");
            }
            Playthrough played = playthrough();
            PlanDocument withCast =
                    played.hasStandInCast() ? PlanDocument.parse(plan.cast().addAll(played.cast())) : plan;
            return withCast.addScenario(played.toScenario(name));
        });
    }

    TaskEditor editor() {
        return editor;
    }

    List<Runnable> listeners() {
        return listeners;
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
