package dev.bellows.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes one random edit to a document, and the same to a copy of its model, and asserts that they agree. */
public final class RandomEdit {
    private RandomEdit() {}

    public static <D extends TaskDocument> D apply(Random random, D document, Function<String, D> parse) {
        Plan expected = EcoreUtil.copy(document.plan());
        String text = edit(random, document, expected);
        D edited = parse.apply(text);
        assertEquals(List.of(), edited.faults(), text);
        assertEquals(
                Plans.written(expected.getTasks()),
                Plans.written(edited.plan().getTasks()),
                document.source().text() + "\nbecame\n" + text);
        return edited;
    }

    private static String edit(Random random, TaskDocument document, Plan expected) {
        List<Task> tasks = TaskTree.all(document.plan());
        List<Task> twins = TaskTree.all(expected);
        int index = random.nextInt(tasks.size());
        Task task = tasks.get(index);
        Task twin = twins.get(index);
        int other = random.nextInt(tasks.size());
        Optional<Task> parent = Optional.of(tasks.get(other))
                .filter(above -> above instanceof ExtendedTask && above.getParent() == null && above != task);
        List<Task> siblings = parent.isPresent() ? twins.get(other).getChildren() : expected.getTasks();
        int choice = random.nextInt(6);
        if (choice == 0 && (task.getParent() != null || expected.getTasks().size() > 1)) {
            EcoreUtil.remove(twin);
            return document.remove(List.of(task));
        }
        if (choice == 1) {
            Task added = TaskTree.newTask("new" + random.nextInt(1_000_000), true);
            siblings.add(EcoreUtil.copy(added));
            return document.add(List.of(added), parent);
        }
        if (choice <= 3 && task instanceof ExtendedTask && task.getChildren().isEmpty() && !siblings.contains(twin)) {
            siblings.add(twin);
            return document.move(List.of(task), parent);
        }
        TaskProperty property = Plans.pick(
                random,
                TaskProperty.of(task).stream()
                        .filter(each -> each != TaskProperty.ID && document.canSet(task, each))
                        .filter(each -> each != TaskProperty.POSITION
                                || task.getChildren().isEmpty())
                        .toList());
        Object value = Plans.value(random, property);
        property.set(twin, value);
        return document.set(task, property, value);
    }
}
