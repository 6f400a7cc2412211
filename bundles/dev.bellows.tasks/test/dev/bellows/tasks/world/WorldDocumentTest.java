package dev.bellows.tasks.world;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.tasks.Plans;
import dev.bellows.tasks.RandomEdit;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.testing.TestFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldDocumentTest {
    private static final String LAYER = """
            GenericEntity Camp {
             coords 100 0 200
             angleY 90
             {
              SCR_ExtendedTask Main : "{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et" {
               coords 0 1 10
               m_sTaskID "main"
               m_sOwnKey "kept"
               {
                $grp SCR_ExtendedTask : "{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et" {
                 First {
                  m_sTaskID "first"
                  m_sOwnKey "moves along"
                 }
                 {
                  m_sTaskID "second"
                  m_aAssignees {
                   SCR_TaskExecutorGroup "{6700000000000002}" {
                    m_iGroupID 4
                   }
                  }
                 }
                }
               }
              }
             }
            }
            Tree {
             coords 1 2 3
            }""";

    private static TaskDocument layer(String text) {
        return TaskLibrary.empty().parse(ResourceFile.onDisk(Path.of("a.layer")), SourceText.of(text));
    }

    private static TaskDocument read(Path root, Path file) throws ProjectException {
        Project project = Project.open(root, ProjectOptions.ISOLATED);
        ResourceFile found = project.file(file);
        return TaskLibrary.of(project, found).tasksIn(found).orElseThrow();
    }

    @Test
    void readsGroupsNestingAndTurnedFrames() {
        TaskDocument layer = layer(LAYER);
        assertEquals(
                List.of("main", "first", "second"),
                TaskTree.all(layer.plan()).stream().map(Task::getId).toList());
        Task second = Plans.task(layer, "second");
        assertEquals("main", second.getParent().getId());
        assertEquals(List.of(Executor.group(4)), second.getAssignees());
        assertEquals(new Location(110, 1, 200), second.getPosition());
    }

    @Test
    void oneValueChangesOneLine() {
        TaskDocument layer = layer(LAYER);
        assertEquals(
                LAYER.replace("\"second\"", "\"other\""),
                layer.set(Plans.task(layer, "second"), TaskProperty.ID, "other"));
    }

    @Test
    void aTaskThatLeavesItsGroupKeepsItsNamePlaceAndKeys() {
        TaskDocument layer = layer(LAYER);
        String text = layer.move(List.of(Plans.task(layer, "first")), Optional.empty());
        assertTrue(
                text.contains("\nSCR_ExtendedTask First : \"{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et\" {"),
                text);
        assertTrue(text.contains("\n m_sOwnKey \"moves along\""), text);
        assertEquals(new Location(110, 1, 200), Plans.task(layer(text), "first").getPosition());
    }

    @Property(seed = "4", tries = 150)
    void editsChangeTheModelAsAskedAndKeepTheRest(@ForAll long seed, @ForAll boolean windows) {
        Random random = new Random(seed);
        TaskDocument layer = layer(windows ? LAYER.replace("\n", "\r\n") : LAYER);
        for (int i = 0; i < 10; i++) {
            layer = RandomEdit.apply(random, layer, WorldDocumentTest::layer);
            String text = layer.source().text();
            assertTrue(text.contains(String.join(layer.source().lineEnd(), "Tree {", " coords 1 2 3", "}")), text);
            assertFalse(windows && text.replace("\r\n", "").contains("\n"), text);
        }
    }

    @Test
    void aModsClassIsATaskThroughItsScript(@TempDir Path mod) throws Exception {
        TestFiles.copy(TestFiles.outpost(), mod);
        Files.writeString(
                mod.resolve("Scripts/Game/Errand.c"),
                "class OUT_Chore : SCR_ExtendedTask {}\nclass OUT_Errand extends OUT_Chore {}");
        Path file = Files.writeString(mod.resolve("a.layer"), "OUT_Errand {\n m_fProgress 5\n}\nOUT_Other {\n}");
        assertEquals(
                "task-plan 1\n\nextended task \"\" {\n\tclass OUT_Errand\n\tprogress 5\n}\n",
                Plans.written(read(mod, file).plan().getTasks()));
    }

    @Test
    void realPrefabsInheritTheirValuesAndAreEditedWithoutLoss() throws Exception {
        Path root = TestFiles.sample("resources/Kexanone+ArmaReforgerMods");
        List<Path> prefabs = TestFiles.below(root.resolve("addons/KexScenarioCore/Prefabs/Tasks"), ".et");
        assertEquals(10, prefabs.size());
        for (Path prefab : prefabs) {
            TaskDocument document = read(root, prefab);
            Task task = document.plan().getTasks().getFirst();
            assertEquals(TaskOwnership.FACTION, task.getOwnership(), prefab.toString());
            assertTrue(task.getIcon().endsWith("Task_Icons.imageset"), prefab.toString());
            assertTrue(document.copies()
                    .getFirst()
                    .getPrefab()
                    .endsWith(prefab.getFileName().toString()));
            List<String> lines = new ArrayList<>(document.set(task, TaskProperty.STATE, TaskState.FAILED)
                    .lines()
                    .toList());
            assertTrue(lines.remove(" m_eTaskState FAILED"));
            assertEquals(document.source().text().lines().toList(), lines);
        }
    }

    @Test
    void everyValueOfEveryRealTaskCanBeSetAndReadsBack() throws Exception {
        Project project = Project.open(TestFiles.sample("resources"), ProjectOptions.ISOLATED);
        Random random = new Random(1);
        Map<Optional<Mod>, TaskLibrary> libraries = new HashMap<>();
        int edits = 0;
        for (ResourceFile file :
                project.checkedFiles().stream().filter(TaskLibrary::reads).toList()) {
            TaskLibrary library =
                    libraries.computeIfAbsent(project.modOf(file.location()), _ -> TaskLibrary.of(project, file));
            for (TaskDocument document : library.tasksIn(file).stream().toList()) {
                edits += setEveryValue(document, text -> library.parse(file, SourceText.of(text)), random);
            }
        }
        assertTrue(edits > 200, edits + " edits");
    }

    private static int setEveryValue(TaskDocument document, Function<String, TaskDocument> parse, Random random) {
        int edits = 0;
        List<Task> tasks = TaskTree.all(document.plan());
        for (Task task : tasks) {
            for (TaskProperty property : TaskProperty.of(task)) {
                if (document.canSet(task, property) && property != TaskProperty.POSITION) {
                    Object value = Plans.value(random, property);
                    String text = document.set(task, property, value);
                    Plan expected = EcoreUtil.copy(document.plan());
                    property.set(TaskTree.all(expected).get(tasks.indexOf(task)), value);
                    assertEquals(
                            Plans.written(expected.getTasks()),
                            Plans.written(parse.apply(text).plan().getTasks()),
                            text);
                    List<String> lost =
                            new ArrayList<>(document.source().text().lines().toList());
                    text.lines().forEach(lost::remove);
                    assertTrue(lost.size() <= (document.placeOf(task, property).isPresent() ? 1 : 0), lost.toString());
                    edits++;
                }
            }
        }
        return edits;
    }
}
