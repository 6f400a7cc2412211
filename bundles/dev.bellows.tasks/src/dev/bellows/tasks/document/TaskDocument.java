package dev.bellows.tasks.document;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A text that holds tasks: a plan, a prefab or a layer. It is immutable, and so is its model by agreement. An edit
 * returns the whole new text, which differs only where it must, or throws {@link EditRefusedException}.
 */
public interface TaskDocument {
    SourceText source();

    /** What could be read. A prefab or a layer has no cast and no scenarios. */
    Plan plan();

    /** What is malformed. A document with faults refuses every edit. */
    List<Problem> faults();

    /** The head of a task, or of a scenario or step in a plan. */
    Span placeOf(EObject element);

    /** All of a task's text. */
    Span extentOf(Task task);

    /** Where the file itself gives a property; empty when the value is inherited or the default. */
    Optional<Span> placeOf(Task task, TaskProperty property);

    /**
     * Why a task may differ in the game from what was read here, such as a prefab that was not found. Rules keep quiet
     * about such a task.
     */
    Optional<String> doubtAbout(Task task);

    /** Whether its tasks are templates, which scripts spawn and fill in. */
    boolean isPrefab();

    boolean canSet(Task task, TaskProperty property);

    String set(Task task, TaskProperty property, Object value);

    /** Takes the property out of the file, so that the default or the prefab's value holds. */
    String reset(Task task, TaskProperty property);

    /** Adds tasks with their children, under a task or at the top. */
    String add(List<Task> tasks, Optional<Task> parent);

    /** Removes tasks with all that lies under them. */
    String remove(List<Task> tasks);

    /** Places tasks under a task or at the top, keeping their positions in the world. */
    String move(List<Task> tasks, Optional<Task> parent);

    /** What to call a task that has no id: the name of its entity or prefab, if there is one. */
    default String fallbackName(Task task) {
        return "";
    }

    /** The tasks, copied for use in a plan. */
    default List<Task> copies() {
        return List.copyOf(EcoreUtil.copyAll(plan().getTasks()));
    }

    /** Where a property is written, or else the head of its task. */
    default Span nearest(Task task, TaskProperty property) {
        return placeOf(task, property).orElseGet(() -> placeOf(task));
    }

    /** The innermost task whose text holds an offset. */
    default Optional<Task> taskAt(int offset) {
        return TaskTree.all(plan()).reversed().stream()
                .filter(task -> extentOf(task).contains(offset))
                .findFirst();
    }

    default void requireEditable() {
        if (!faults().isEmpty()) {
            throw new EditRefusedException(
                    "Mend the source first: " + faults().getFirst().message() + ".");
        }
    }
}
