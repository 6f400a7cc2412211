package dev.bellows.tasks.plan;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Step;
import dev.bellows.model.tasks.Task;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.document.Splices;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** A {@code .tasks} file. Edits keep its comments, order, indentation and line ends. */
public final class PlanDocument implements TaskDocument {
    public static final String EXTENSION = "tasks";
    public static final String HEADER = "task-plan";

    /** The format that is written, and the newest that is read. */
    public static final int VERSION = 1;

    public static final String VERSION_RULE = "task-plan-version";

    private final SourceText source;
    private final PlanReader read = new PlanReader();
    private final List<Problem> faults;
    private final PlanLines lines;
    private final PlanWriter writer;

    private PlanDocument(SourceText source) {
        this.source = source;
        faults = read.read(source);
        lines = new PlanLines(source, read.top);
        writer = new PlanWriter(new CastNames(read.plan.getCast()));
    }

    /** Reads any text. What is wrong with it is in {@link #faults}. */
    public static PlanDocument parse(SourceText source) {
        return new PlanDocument(source);
    }

    public static PlanDocument parse(String text) {
        return parse(SourceText.of(text));
    }

    @Override
    public SourceText source() {
        return source;
    }

    @Override
    public Plan plan() {
        return read.plan;
    }

    @Override
    public List<Problem> faults() {
        return faults;
    }

    @Override
    public Span placeOf(EObject element) {
        return lineOf(element).head();
    }

    @Override
    public Span extentOf(Task task) {
        return Span.between(lineOf(task).key().offset(), lineOf(task).end);
    }

    @Override
    public Optional<Span> placeOf(Task task, TaskProperty property) {
        return property == TaskProperty.ID
                ? Optional.of(placeOf(task))
                : lineOf(task, property).map(Statement::head);
    }

    /** The words of a step with their places. */
    public List<Word> wordsOf(Step step) {
        return lineOf(step).words;
    }

    @Override
    public Optional<String> doubtAbout(Task task) {
        return Optional.empty();
    }

    @Override
    public boolean isPrefab() {
        return false;
    }

    @Override
    public boolean canSet(Task task, TaskProperty property) {
        return property.appliesTo(task);
    }

    /** A new id is also given to the steps that name the task. */
    @Override
    public String set(Task task, TaskProperty property, Object value) {
        if (property == TaskProperty.ID) {
            return rename(task, (String) value);
        }
        if (value.equals(property.initial())) {
            return reset(task, property);
        }
        String written = writer.property(property, value);
        Optional<Span> place = placeOf(task, property);
        if (place.isPresent()) {
            return edited(List.of(new TextEdit(place.get().offset(), place.get().length(), written)));
        }
        Optional<Statement> previous = Arrays.stream(TaskProperty.values())
                .filter(other -> other.compareTo(property) < 0)
                .flatMap(other -> lineOf(task, other).stream())
                .max(Comparator.comparingInt(line -> line.end));
        return edited(lines.into(lineOf(task), previous, List.of(written)));
    }

    private String rename(Task task, String id) {
        List<Task> others =
                TaskTree.all(plan()).stream().filter(other -> other != task).toList();
        if (id.isEmpty() || others.stream().anyMatch(other -> other.getId().equals(id))) {
            throw new EditRefusedException(
                    id.isEmpty() ? "A task needs an id." : "Another task has the id " + id + ".");
        }
        List<Word> mentions = new ArrayList<>(List.of(lineOf(task).words.getLast()));
        if (others.stream().noneMatch(other -> other.getId().equals(task.getId()))) {
            plan().getScenarios().stream()
                    .flatMap(scenario -> scenario.getSteps().stream())
                    .flatMap(step -> Instruction.taskWords(wordsOf(step)).stream())
                    .filter(word -> word.text().equals(task.getId()))
                    .forEach(mentions::add);
        }
        return edited(mentions.stream()
                .map(word -> new TextEdit(word.offset(), word.length(), Word.written(id)))
                .toList());
    }

    @Override
    public String reset(Task task, TaskProperty property) {
        return edited(lineOf(task, property).map(lines::removeLine).stream().toList());
    }

    /** A task that stops being extended loses the properties that only an extended one has. */
    public String setExtended(Task task, boolean extended) {
        if (extended) {
            return edited(extension(task));
        }
        if (task.getParent() != null || !task.getChildren().isEmpty()) {
            throw new EditRefusedException("Nested tasks must be extended.");
        }
        List<TextEdit> edits = new ArrayList<>();
        Statement line = lineOf(task);
        int start = line.key().offset();
        edits.add(new TextEdit(start, line.words.get(line.words.size() - 2).offset() - start, ""));
        Task plain = TaskTree.newTask("", false);
        TaskProperty.of(task).stream()
                .filter(property -> !property.appliesTo(plain))
                .forEach(property ->
                        lineOf(task, property).map(lines::removeLine).ifPresent(edits::add));
        return edited(edits);
    }

    private List<TextEdit> extension(Task task) {
        return task instanceof ExtendedTask
                ? List.of()
                : List.of(new TextEdit(lineOf(task).key().offset(), 0, "extended "));
    }

    @Override
    public String add(List<Task> tasks, Optional<Task> parent) {
        if (read.top.isEmpty()) {
            return withHeader().add(tasks, parent);
        }
        parent.flatMap(target -> TaskTree.nestingRefusal(tasks, target)).ifPresent(PlanDocument::refuse);
        return edited(insertion(
                tasks.stream().map(task -> lines.restyled(writer.task(task))).toList(), parent));
    }

    @Override
    public String remove(List<Task> tasks) {
        return edited(TaskTree.outermost(tasks).stream()
                .map(task -> lines.removeBlock(lineOf(task)))
                .toList());
    }

    /** Nesting makes both sides extended. */
    @Override
    public String move(List<Task> tasks, Optional<Task> parent) {
        parent.flatMap(target -> TaskTree.nestingRefusal(tasks, target)).ifPresent(PlanDocument::refuse);
        List<TextEdit> edits = new ArrayList<>();
        List<List<String>> blocks = new ArrayList<>();
        for (Task task : TaskTree.outermost(tasks)) {
            if (!Optional.ofNullable(task.getParent()).equals(parent)) {
                List<String> block = new ArrayList<>(lines.cut(lineOf(task)));
                if (parent.isPresent() && !(task instanceof ExtendedTask)) {
                    int head = (int) block.stream()
                            .takeWhile(line -> line.stripLeading().startsWith("//"))
                            .count();
                    block.set(head, "extended " + block.get(head));
                }
                blocks.add(block);
                edits.add(lines.removeBlock(lineOf(task)));
            }
        }
        if (!blocks.isEmpty()) {
            edits.addAll(insertion(blocks, parent));
        }
        return edited(edits);
    }

    /** The changes that can be made to the cast. */
    public CastEdits cast() {
        return read.top.isEmpty() ? withHeader().cast() : new CastEdits(this, read.top, lines);
    }

    public String addScenario(Scenario scenario) {
        if (read.top.isEmpty()) {
            return withHeader().addScenario(scenario);
        }
        return edited(
                List.of(lines.after(read.top.getLast().end, "", lines.restyled("\n" + PlanWriter.scenario(scenario)))));
    }

    private List<TextEdit> insertion(List<List<String>> blocks, Optional<Task> parent) {
        List<String> spaced = new ArrayList<>();
        for (List<String> block : blocks) {
            spaced.add("");
            spaced.addAll(block);
        }
        if (parent.isEmpty()) {
            Statement last = read.top.reversed().stream()
                    .filter(line -> !line.is("scenario"))
                    .findFirst()
                    .orElseThrow();
            return List.of(lines.after(last.end, "", spaced));
        }
        Statement block = lineOf(parent.get());
        Optional<Statement> last = block.body.reversed().stream().findFirst();
        List<TextEdit> edits = new ArrayList<>(extension(parent.get()));
        edits.addAll(lines.into(
                block, last, spaced.stream().skip(last.isEmpty() ? 1 : 0).toList()));
        return edits;
    }

    private PlanDocument withHeader() {
        requireEditable();
        return parse(source.withText(HEADER + " " + VERSION + source.lineEnd() + source.text()));
    }

    private static void refuse(String reason) {
        throw new EditRefusedException(reason);
    }

    private String edited(List<TextEdit> edits) {
        requireEditable();
        return Splices.apply(source.text(), edits);
    }

    private Statement lineOf(EObject element) {
        return Objects.requireNonNull(read.lines.get(element), "not a part of this plan");
    }

    private Optional<Statement> lineOf(Task task, TaskProperty property) {
        return lineOf(task).body.stream()
                .filter(line -> line.is(property.word()))
                .findFirst();
    }
}
