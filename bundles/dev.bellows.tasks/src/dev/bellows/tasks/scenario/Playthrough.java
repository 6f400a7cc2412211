package dev.bellows.tasks.scenario;

import dev.bellows.model.tasks.Cast;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.tasks.words.LineScanner;
import dev.bellows.tasks.words.Word;
import dev.bellows.tasks.words.WordException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A mission that a user plays by hand, with the steps that lie ahead after going back or loading a scenario. The tasks
 * get unique ids, by which steps name them, and a stand-in cast if the document has none.
 */
public final class Playthrough {
    private final TaskDocument document;
    private final Map<Task, String> ids = new IdentityHashMap<>();
    private final boolean standIns;
    private final Simulation simulation;
    private final List<Instruction> ahead = new ArrayList<>();

    public Playthrough(TaskDocument document) {
        this.document = document;
        Plan plan = TaskTree.emptyPlan();
        List<Task> copies = document.copies();
        TaskTree.makeIdsUnique(copies, plan);
        plan.getTasks().addAll(copies);
        List<Task> played = TaskTree.all(plan);
        Iterator<Task> copy = played.iterator();
        TaskTree.all(document.plan()).forEach(task -> ids.put(task, copy.next().getId()));
        Cast cast = document.plan().getCast();
        standIns = cast.eContents().isEmpty() && cast.getFactions().isEmpty();
        plan.setCast(standIns ? StandInCast.of(played) : EcoreUtil.copy(cast));
        simulation = new Simulation(plan);
    }

    /** The same steps, played on the document as it is after an edit. */
    public Playthrough on(TaskDocument edited) {
        Playthrough next = new Playthrough(edited);
        history().forEach(played -> next.simulation.play(played.instruction()));
        next.ahead.addAll(ahead);
        return next;
    }

    public TaskDocument document() {
        return document;
    }

    public TaskSystem system() {
        return simulation.system();
    }

    public boolean hasStandInCast() {
        return standIns;
    }

    /** How steps name a task of the document. */
    public String idOf(Task task) {
        return ids.getOrDefault(task, task.getId());
    }

    public List<PlayedStep> history() {
        return simulation.history();
    }

    /** The steps that {@link #forward} will play, as lines of a plan. */
    public List<String> ahead() {
        return ahead.stream()
                .map(step -> Instruction.written(step.toStep(simulation.names())))
                .toList();
    }

    /** Plays a new step, in place of those ahead. */
    public PlayedStep play(Instruction step) {
        ahead.clear();
        return simulation.play(step);
    }

    /** @throws WordException if the line is no step */
    public PlayedStep play(String typed) {
        List<Word> words = LineScanner.words(typed);
        if (words.isEmpty()) {
            throw new Word("", 0, 0).wrong("type a step, such as 'print tasks'");
        }
        return play(Instruction.read(words, simulation.names()));
    }

    /** Goes to the start, with a scenario of the document ahead. */
    public void load(Scenario scenario) {
        clear();
        scenario.getSteps().forEach(step -> ahead.add(Instruction.of(step, simulation.names())));
    }

    public void clear() {
        simulation.rewindTo(0);
        ahead.clear();
    }

    /** Takes back the last action, with the expectations that followed it. */
    public void back() {
        List<PlayedStep> history = history();
        int last = history.size() - 1;
        while (last > 0 && history.get(last).instruction().form().isExpectation()) {
            last--;
        }
        goTo(last);
    }

    /** Plays the next step, with the expectations that follow it. */
    public void forward() {
        int count = 1;
        while (count < ahead.size() && ahead.get(count).form().isExpectation()) {
            count++;
        }
        goTo(history().size() + count);
    }

    /** Goes back or forward until so many steps have been played, or as near to that as it can. */
    public void goTo(int steps) {
        List<PlayedStep> history = history();
        int target = Math.clamp(steps, 0, history.size() + ahead.size());
        if (target < history.size()) {
            ahead.addAll(
                    0,
                    history.stream().skip(target).map(PlayedStep::instruction).toList());
            simulation.rewindTo(target);
        } else {
            List<Instruction> next = ahead.subList(0, target - history.size());
            next.forEach(simulation::play);
            next.clear();
        }
    }

    /** What was played, as a scenario that passes. */
    public Scenario toScenario(String name) {
        return simulation.toScenario(name);
    }

    /** Who plays: the document's cast, or the stand-ins. */
    public Cast cast() {
        return simulation.plan().getCast();
    }
}
