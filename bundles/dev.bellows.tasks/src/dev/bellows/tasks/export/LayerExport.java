package dev.bellows.tasks.export;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.world.EntityWriter;
import dev.bellows.tasks.world.TaskLibrary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes the tasks of a plan as a world layer. */
public final class LayerExport {
    /** Workbench's files have no comments, so the checksum is the instance GUID of the first UI info. */
    private static final Seal SEAL =
            new Seal(Pattern.compile("(?m)^ m_TaskUIInfo SCR_TaskUIInfo \"\\{([0-9A-F]{16})\\}\""));

    private static final Pattern BACKSLASH_AT_LINE_END = Pattern.compile("\\\\(?=\\r|\\n|\\z)");

    private LayerExport() {}

    /** @param plan one with at least one task */
    public static Export of(Plan plan, TaskLibrary library) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Collection<Task> copies = copier.copyAll(plan.getTasks());
        List<Export.Shortfall> shortfalls = new ArrayList<>();
        for (Task task : TaskTree.all(plan)) {
            for (TaskProperty property : TaskProperty.of(task)) {
                Consumer<String> report = message -> shortfalls.add(new Export.Shortfall(task, property, message));
                property.set((Task) copier.get(task), storable(property.get(task), report));
            }
        }
        EntityWriter writer = new EntityWriter(library, "");
        String text = copies.stream().map(writer::write).collect(Collectors.joining("\n"));
        return new Export(SEAL.stamp(text), List.copyOf(shortfalls), SEAL);
    }

    private static Object storable(Object value, Consumer<String> report) {
        if (value instanceof List<?> items) {
            if (items.stream().anyMatch(Executor.OfEntity.class::isInstance)) {
                report.accept("a layer cannot name an entity as an executor, so it is left out; a script can");
            }
            return items.stream()
                    .filter(item -> !(item instanceof Executor.OfEntity))
                    .map(item -> storable(item, report))
                    .toList();
        }
        if (!(value instanceof String text)) {
            return value;
        }
        String printable = ControlCharacters.blanked(text, report);
        if (text.contains("\r")) {
            report.accept("a layer has one kind of line end, so a carriage return becomes a line feed");
        }
        String padded = BACKSLASH_AT_LINE_END.matcher(printable).replaceAll("\\\\ ");
        if (!padded.equals(printable)) {
            report.accept("a layer cannot end a line of text with a backslash, so a space is put after it");
        }
        return padded;
    }
}
