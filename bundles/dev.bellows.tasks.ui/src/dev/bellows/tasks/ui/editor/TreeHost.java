package dev.bellows.tasks.ui.editor;

import dev.bellows.core.text.EditRefusedException;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Hit;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.diagram.ui.DiagramHost;
import dev.bellows.diagram.ui.Selection;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.ui.shell.Picker.Choice;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.ui.IPageLayout;

/** Turns the canvas's wishes into edits. A wire is a nesting, and the tree decides where each task lies. */
record TreeHost(TaskEditor editor) implements DiagramHost {
    /** A subtask that is dragged this far from its place leaves its parent. */
    private static final double TEAR_OFF = 80;

    @Override
    public boolean keepsPositions() {
        return false;
    }

    @Override
    public void move(Map<String, Point> corners) {
        DiagramCanvas canvas = editor.canvas();
        Set<String> torn = corners.entrySet().stream()
                .filter(moved -> canvas.scene()
                                .node(moved.getKey())
                                .orElseThrow()
                                .box()
                                .corner()
                                .distanceTo(moved.getValue())
                        > TEAR_OFF)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        if (torn.isEmpty()) {
            return;
        }
        if (canvas.hit(canvas.pointerOrMiddle()) instanceof Hit.OnNode(NodeShape refusing)
                && !torn.contains(refusing.id())) {
            drop(torn, refusing.id());
        } else {
            editor.edit(diagram -> free(torn, diagram));
        }
    }

    static String free(Set<String> nodes, TaskDiagram diagram) {
        List<Task> subtasks = TaskTree.outermost(TaskEditor.tasksOf(nodes, diagram)).stream()
                .filter(task -> task.getParent() != null)
                .toList();
        if (subtasks.isEmpty()) {
            throw new EditRefusedException("Drop a task on another to make it a subtask.");
        }
        return diagram.document().move(subtasks, Optional.empty());
    }

    @Override
    public boolean canDrop(Set<String> nodes, String target) {
        return refusal(nodes, target).isEmpty();
    }

    @Override
    public void drop(Set<String> nodes, String target) {
        editor.edit(diagram -> diagram.document().move(TaskEditor.tasksOf(nodes, diagram), diagram.task(target)));
    }

    @Override
    public Optional<String> refusal(Wire wire) {
        return refusal(Set.of(wire.to().node()), wire.from().node());
    }

    private Optional<String> refusal(Set<String> nodes, String target) {
        TaskDiagram diagram = editor.model().orElseThrow();
        List<Task> tasks =
                nodes.stream().flatMap(node -> diagram.task(node).stream()).toList();
        return diagram.task(target).flatMap(parent -> TaskTree.nestingRefusal(tasks, parent));
    }

    @Override
    public void connect(Wire wire, Optional<Wire> replaced) {
        drop(Set.of(wire.to().node()), wire.from().node());
    }

    /** Selected tasks go. Wires that are selected by themselves set their subtasks free. */
    @Override
    public void delete(Selection selection) {
        Set<String> loosened =
                selection.wires().stream().map(wire -> wire.to().node()).collect(Collectors.toSet());
        editor.edit(diagram -> selection.nodes().isEmpty()
                ? free(loosened, diagram)
                : diagram.document().remove(TaskEditor.tasksOf(selection.nodes(), diagram)));
    }

    @Override
    public List<Choice> palette(Point at, Optional<Loose> wire) {
        List<Choice> choices = new ArrayList<>();
        editor.model().ifPresent(diagram -> {
            Optional<Task> near = wire.isPresent()
                    ? wire.filter(Loose::output)
                            .flatMap(loose -> diagram.task(loose.end().node()))
                    : editor.lead();
            near.map(task -> task.getParent() == null ? task : task.getParent())
                    .ifPresent(parent -> choices.add(subtask(parent, diagram)));
        });
        if (wire.isEmpty()) {
            choices.add(new Choice(
                    "Task",
                    "SCR_Task",
                    "It has a state and owners, but no progress and no subtasks.",
                    () -> editor.add(List.of(TaskTree.newTask("task", false)), Optional.empty())));
            choices.add(new Choice(
                    "Extended task",
                    "SCR_ExtendedTask",
                    "It has progress, and can have subtasks or be one.",
                    () -> editor.add(List.of(TaskTree.newTask("task", true)), Optional.empty())));
        }
        return choices;
    }

    private Choice subtask(Task parent, TaskDiagram diagram) {
        Task task = TaskTree.newTask("subtask", true);
        task.setPosition(parent.getPosition());
        return new Choice(
                "Subtask",
                "of " + Texts.oneLine(parent.getId().isEmpty() ? "this task" : parent.getId()),
                "Players take the subtasks, and their progress adds up in the parent.",
                () -> editor.add(List.of(task), Optional.of(diagram.idOf(parent))));
    }

    @Override
    public List<Diagram.Port> hiddenInputs(String node) {
        return List.of();
    }

    @Override
    public void showInput(Diagram.End input) {
        // A task hides no port.
    }

    @Override
    public void open(String node) {
        Views.activate(editor.getSite().getPage(), IPageLayout.ID_PROP_SHEET);
    }

    @Override
    public void play(Optional<String> node) {
        editor.simulate();
    }

    @Override
    public String help(Loose port) {
        return port.output()
                ? "Drag to a task to make that a subtask of this one."
                : "Drag to the task that is to be the parent.";
    }
}
