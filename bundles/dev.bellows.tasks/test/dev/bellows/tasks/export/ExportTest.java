package dev.bellows.tasks.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.tasks.Plans;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.world.TaskLibrary;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static List<Task> imported(Export layer) {
        TaskDocument read =
                TaskLibrary.empty().parse(ResourceFile.onDisk(Path.of("a.layer")), SourceText.of(layer.text()));
        assertEquals(List.of(), read.faults());
        return read.copies();
    }

    @Property(seed = "5", tries = 300)
    void aLayerImportsBackEqual(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Plan plan = Plans.random(random);
        TaskProperty.ASSIGNEES.set(Plans.pick(random, TaskTree.all(plan)), Plans.value(random, TaskProperty.ASSIGNEES));
        Export layer = LayerExport.of(plan, TaskLibrary.empty());
        assertEquals(List.of(), layer.shortfalls());
        assertEquals(Plans.written(plan.getTasks()), Plans.written(imported(layer)));
    }

    @Test
    void whatALayerCannotHoldIsReported() {
        Plan plan = Plans.parse("task a {\nname \"ends in \\\\\"\nexecutors entity Truck\n}")
                .plan();
        Export layer = LayerExport.of(plan, TaskLibrary.empty());
        assertEquals(
                List.of(TaskProperty.NAME, TaskProperty.EXECUTORS),
                layer.shortfalls().stream().map(Export.Shortfall::property).toList());
        assertEquals("ends in \\ ", imported(layer).getFirst().getName());
    }

    @Test
    void replacesOnlyItsOwnUnchangedFiles(@TempDir Path folder) throws IOException {
        Plan plan = Plans.example().plan();
        for (Export export :
                List.of(LayerExport.of(plan, TaskLibrary.empty()), ScriptExport.of(plan, "a.tasks", "A"))) {
            Path file = folder.resolve("new/" + export.text().length());
            export.save(file);
            Files.writeString(file, export.text().replace("\n", "\r\n"));
            export.save(file);
            assertEquals(export.text(), Files.readString(file));
            for (String foreign : List.of(export.text().replace("bell", "gong"), "class Mine {}", "")) {
                Files.writeString(file, foreign);
                assertThrows(FileAlreadyExistsException.class, () -> export.save(file));
                assertEquals(foreign, Files.readString(file));
            }
        }
    }
}
