package dev.bellows.tasks.diagram;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.NodeFace;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Percent;
import dev.bellows.tasks.simulator.TaskSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The tasks of a document as a tree, each as it is once the mission has started. A task stands left of its subtasks,
 * and families fill columns from the top.
 */
public final class TaskDiagram {
    public static final String PARENT_PORT = "parent";
    public static final String SUBTASKS_PORT = "subtasks";

    private static final double ACROSS = 70;
    private static final double DOWN = 14;
    private static final double BETWEEN_FAMILIES = 30;
    private static final double SHORTEST_COLUMN = 260;
    private static final int LONGEST_TEXT = 90;

    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");

    private final TaskDocument document;
    private final TaskSystem start;
    private final Map<Task, String> ids = new LinkedHashMap<>();
    private final Map<String, Task> tasks = new HashMap<>();

    public TaskDiagram(TaskDocument document) {
        this.document = document;
        this.start = TaskSystem.start(document.plan());
        for (Task task : TaskTree.all(document.plan())) {
            String id = task.getId().isEmpty() || tasks.containsKey(task.getId()) ? "\n" + ids.size() : task.getId();
            ids.put(task, id);
            tasks.put(id, task);
        }
    }

    public TaskDocument document() {
        return document;
    }

    /** The id of a task's node: the task's own, where that is unique, so that a selection outlasts edits. */
    public String idOf(Task task) {
        return Objects.requireNonNull(ids.get(task));
    }

    public Optional<Task> task(String nodeId) {
        return Optional.ofNullable(tasks.get(nodeId));
    }

    public static Colour colourOf(TaskState state) {
        return Colour.of(
                switch (state) {
                    case CREATED -> 0x4A78B5;
                    case ASSIGNED -> 0xC98A2B;
                    case PROGRESSED -> 0x8463B8;
                    case COMPLETED -> 0x3F9160;
                    case FAILED -> 0xC24E4A;
                    case CANCELLED -> 0x7B828C;
                });
    }

    /** @param problems each is marked on the task whose text it lies in */
    public Diagram diagram(List<Problem> problems) {
        Map<Task, List<Diagram.Mark>> marks = marks(problems);
        Map<Task, Diagram.Node> nodes = new LinkedHashMap<>();
        List<Diagram.Wire> wires = new ArrayList<>();
        ids.forEach((task, id) -> {
            nodes.put(task, node(task, marks.getOrDefault(task, List.of())));
            if (task.getParent() != null) {
                wires.add(new Diagram.Wire(
                        new Diagram.End(idOf(task.getParent()), SUBTASKS_PORT), new Diagram.End(id, PARENT_PORT)));
            }
        });
        return new Diagram(arranged(nodes), wires, List.of());
    }

    private Map<Task, List<Diagram.Mark>> marks(List<Problem> problems) {
        NavigableMap<Integer, Task> byStart = new TreeMap<>();
        ids.keySet().forEach(task -> byStart.put(document.extentOf(task).offset(), task));
        Map<Task, List<Diagram.Mark>> marks = new HashMap<>();
        for (Problem problem : problems) {
            Map.Entry<Integer, Task> before = byStart.floorEntry(problem.offset());
            Diagram.Mark mark = new Diagram.Mark(
                    problem.isError() ? Diagram.Level.ERROR : Diagram.Level.WARNING, problem.message());
            Stream.iterate(before == null ? null : before.getValue(), Objects::nonNull, Task::getParent)
                    .filter(task -> document.extentOf(task).contains(problem.offset()))
                    .findFirst()
                    .ifPresent(task ->
                            marks.computeIfAbsent(task, _ -> new ArrayList<>()).add(mark));
        }
        ids.keySet()
                .forEach(task -> document.doubtAbout(task)
                        .ifPresent(doubt -> marks.computeIfAbsent(task, _ -> new ArrayList<>())
                                .add(new Diagram.Mark(
                                        Diagram.Level.STAND_IN, "This may differ in the game: " + doubt + "."))));
        return marks;
    }

    private Diagram.Node node(Task task, List<Diagram.Mark> marks) {
        LiveTask live = start.of(task);
        String title = live.title().isEmpty() ? document.fallbackName(task) : live.title();
        String kind =
                task.getClassName().isEmpty() ? live.isExtended() ? "Extended task" : "Task" : task.getClassName();
        boolean mayLead = !task.getChildren().isEmpty() || task.getParent() == null && live.isExtended();
        boolean mayFollow = task.getParent() != null || task.getChildren().isEmpty() && live.isExtended();
        Diagram.Ports ports = new Diagram.Ports(ports(mayFollow, PARENT_PORT), ports(mayLead, SUBTASKS_PORT), 0);
        return new Diagram.Node(
                idOf(task),
                shortened(title.isEmpty() ? "(no id)" : title),
                new Diagram.Kind(kind, colourOf(live.state()), !live.isExtended(), false),
                Optional.empty(),
                ports,
                details(live),
                "",
                marks);
    }

    private static List<Diagram.Port> ports(boolean present, String id) {
        return present ? List.of(new Diagram.Port(id, id, Diagram.PortStyle.VALUE)) : List.of();
    }

    private List<String> details(LiveTask task) {
        List<String> lines = new ArrayList<>();
        if (!task.id().isEmpty() && !task.id().equals(task.title())) {
            lines.add("ID: " + task.id());
        }
        lines.add("Taken by: " + audience(task, task.ownership().getName()));
        lines.add("Seen by: " + audience(task, task.visibility().getName()));
        if (task.state() != TaskState.CREATED) {
            lines.add("State: " + task.state());
        }
        if (task.hasProgressBar() || task.progress() > 0) {
            lines.add("Progress: " + Percent.of(task.progress()));
        }
        if (!task.assignees().isEmpty()) {
            lines.add("Assigned to: " + start.roster().describe(task.assignees()));
        }
        if (task.isExtended() && !task.isLinked()) {
            lines.add("Not linked");
        }
        return lines.stream().map(TaskDiagram::shortened).toList();
    }

    private String audience(LiveTask task, String level) {
        List<String> owners = switch (level) {
            case "FACTION" -> task.factions();
            case "GROUP" ->
                task.groups().stream()
                        .map(Executor::group)
                        .map(start.roster()::describe)
                        .toList();
            case "EXECUTOR" ->
                task.executors().stream().map(start.roster()::describe).toList();
            case "NONE" -> List.of("nobody");
            default -> List.of(level.toLowerCase(Locale.ROOT));
        };
        return owners.isEmpty() ? "no " + level.toLowerCase(Locale.ROOT) + " yet" : String.join(", ", owners);
    }

    private static String shortened(String text) {
        String line = CONTROLS.matcher(text).replaceAll(" ");
        return line.codePointCount(0, line.length()) > LONGEST_TEXT
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_TEXT)) + "…"
                : line;
    }

    private List<Diagram.Node> arranged(Map<Task, Diagram.Node> nodes) {
        double column = Math.max(SHORTEST_COLUMN, 110 * Math.sqrt(nodes.size()));
        List<NodeShape> shapes = new ArrayList<>();
        Point corner = Point.ZERO;
        double right = 0;
        for (Task root : document.plan().getTasks()) {
            if (corner.y() > column) {
                corner = new Point(right + ACROSS, 0);
            }
            Box family = place(root, corner, nodes, shapes);
            right = Math.max(right, family.right());
            corner = new Point(corner.x(), family.bottom() + BETWEEN_FAMILIES);
        }
        return shapes.stream().map(TaskDiagram::positioned).toList();
    }

    private static Box place(Task task, Point corner, Map<Task, Diagram.Node> nodes, List<NodeShape> shapes) {
        Diagram.Node node = Objects.requireNonNull(nodes.get(task));
        NodeShape shape = NodeShape.at(node, NodeFace.of(node), corner);
        shapes.add(shape);
        Box family = shape.box();
        Point next = new Point(family.right() + ACROSS, corner.y());
        for (Task child : task.getChildren()) {
            Box below = place(child, next, nodes, shapes);
            family = family.union(below);
            next = new Point(next.x(), below.bottom() + DOWN);
        }
        return family;
    }

    private static Diagram.Node positioned(NodeShape shape) {
        Diagram.Node node = shape.node();
        return new Diagram.Node(
                node.id(),
                node.title(),
                node.kind(),
                Optional.of(shape.box().corner()),
                node.ports(),
                node.details(),
                "",
                node.marks());
    }
}
