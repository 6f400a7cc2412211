package dev.bellows.tasks.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Position;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.Plans;
import dev.bellows.tasks.RandomEdit;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.rules.TaskRules;
import dev.bellows.tasks.scenario.StepForm;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanDocumentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            task a                                                | 1:1  | a plan starts with
            task-plan 2                                           | 1:11 | update Bellows
            task-plan 1⏎task a {                                  | 2:1  | no closing '}'
            task-plan 1⏎}                                         | 2:1  | closes nothing
            task-plan 1⏎task a {⏎name "x⏎}                        | 3:6  | no closing quote
            task-plan 1⏎task a {⏎name two words⏎}                 | 3:1  | in quotes
            task-plan 1⏎task a {⏎icon "UI\\x.edds"⏎}              | 3:9  | is no escape
            task-plan 1⏎task a {⏎progress 5⏎}                     | 3:1  | only an extended task
            task-plan 1⏎extended task a {⏎progress 101⏎}          | 3:10 | from 0 to 100
            task-plan 1⏎extended task a {⏎progress 1,5⏎}          | 3:1  | one number
            task-plan 1⏎task a {⏎state DONE⏎}                     | 3:7  | expected one of CREATED
            task-plan 1⏎task a {⏎name x⏎name y⏎}                  | 4:1  | already has
            task-plan 1⏎task a {⏎groups Alpha⏎}                   | 3:8  | no group named
            task-plan 1⏎player 1 A⏎player 1 B                     | 3:8  | already has the player 1
            task-plan 1⏎player 1 A⏎group 1 G leader A             | 3:18 | must be a player in it
            task-plan 1⏎scenario s {⏎assign a player 1⏎}          | 3:1  | 'assign TASK to WHO'
            """)
    void aFaultHasItsPlaceAndCause(String text, String place, String cause) {
        PlanDocument document = PlanDocument.parse(text.replace('⏎', '\n'));
        assertEquals(1, document.faults().size(), document.faults().toString());
        Problem fault = document.faults().getFirst();
        Position at = document.source().position(fault.offset());
        assertEquals(place, at.line() + ":" + at.column());
        assertTrue(fault.message().contains(cause), fault.message());
        assertThrows(
                EditRefusedException.class,
                () -> document.add(List.of(TaskTree.newTask("b", false)), Optional.empty()));
    }

    @Property(seed = "1", tries = 200)
    void whatIsWrittenReadsBackEqual(@ForAll long seed) throws IOException {
        Plan plan = Plans.random(new Random(seed));
        assertTrue(EcoreUtil.equals(plan, Plans.sound(PlanWriter.write(plan)).plan()));
    }

    @Property(seed = "2", tries = 500)
    void damagedTextGetsProblemsWithinIt(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Plans.example().source().text());
        for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(12),
                    Plans.pick(random, List.of("", "{", "}", "\"", "\n", "\r", "\\", " 9", "\ntask x {\n")));
        }
        PlanDocument document = PlanDocument.parse(text.toString());
        List<Problem> problems = TaskRules.check(document);
        problems.forEach(
                problem -> assertTrue(problem.offset() >= 0 && problem.offset() + problem.length() <= text.length()));
        assertEquals(
                TaskTree.all(document.plan()).size(),
                new TaskDiagram(document).diagram(problems).nodes().size());
    }

    @Property(seed = "3", tries = 100)
    void editsChangeTheModelAsAskedAndKeepTheRest(@ForAll long seed, @ForAll boolean windows) throws IOException {
        Random random = new Random(seed);
        String start = PlanWriter.write(Plans.random(random)).replace("\t", "  ") + "// the end\n";
        PlanDocument document = Plans.sound(windows ? start.replace("\n", "\r\n") : start);
        for (int i = 0; i < 12; i++) {
            document = RandomEdit.apply(random, document, Plans::sound);
            String text = document.source().text();
            assertTrue(text.endsWith("// the end" + document.source().lineEnd()), text);
            assertFalse(
                    text.contains("\t") && text.contains("\n  ")
                            || windows && text.replace("\r\n", "").contains("\n"),
                    text);
        }
    }

    @Test
    void oneValueChangesOneLine() throws IOException {
        PlanDocument plan = Plans.example();
        assertEquals(
                plan.source().text().replace("Take the radio", "Go"),
                plan.set(Plans.task(plan, "radio"), TaskProperty.NAME, "Go"));
    }

    @Test
    void aNewIdReachesTheSteps() throws IOException {
        PlanDocument plan = Plans.example();
        PlanDocument renamed = Plans.sound(plan.set(Plans.task(plan, "bell"), TaskProperty.ID, "the gong"));
        assertEquals(List.of(), TaskRules.check(renamed));
        assertThrows(EditRefusedException.class, () -> plan.set(Plans.task(plan, "bell"), TaskProperty.ID, "radio"));
    }

    @Test
    void nestingExtendsBothAndCarriesComments() {
        PlanDocument plan = Plans.parse("task a\n\n// why\ntask b {\n\tname B // short\n}\n");
        assertEquals(
                "task-plan 1\nextended task a {\n\t// why\n\textended task b {\n\t\tname B // short\n\t}\n}\n",
                plan.move(List.of(Plans.task(plan, "b")), Optional.of(Plans.task(plan, "a"))));
    }

    @Test
    void theCastGrowsInOrderAndRefusesWhatWouldBreakIt() {
        PlanDocument plan = Plans.sound(Plans.sound("").cast().addPlayer("Lone Wolf", "", -1));
        plan = Plans.sound(Plans.sound(plan.cast().addFaction("US")).cast().addGroup("Alpha", "US"));
        plan = Plans.sound(
                Plans.sound(plan.cast().addPlayer("A", "US", 1)).cast().addPlayer("B", "US", 1));
        CastEdits cast = Plans.sound(
                        Plans.sound(plan.cast().makeLeader(2)).cast().makeLeader(3))
                .cast();
        assertEquals(
                List.of(
                        "task-plan 1",
                        "faction US",
                        "group 1 Alpha faction US leader B",
                        "player 2 A group Alpha",
                        "player 3 B group Alpha"),
                cast.remove(Executor.player(1))
                        .lines()
                        .filter(line -> !line.isEmpty())
                        .toList());
        assertTrue(assertThrows(EditRefusedException.class, () -> cast.removeFaction("US"))
                .getMessage()
                .contains("group 1 Alpha"));
        assertThrows(EditRefusedException.class, () -> cast.addPlayer("A", "", -1));
    }

    @Test
    void theManualHasEveryPropertyAndStep() throws IOException {
        String manual = Files.readString(TestFiles.checkout().resolve("docs/task-plans.md"));
        Stream<String> properties = Arrays.stream(TaskProperty.values()).skip(1).map(TaskProperty::word);
        assertEquals(
                List.of(),
                Stream.concat(properties, Arrays.stream(StepForm.values()).map(StepForm::pattern))
                        .filter(words -> !manual.contains("`" + words + "`"))
                        .toList());
    }
}
