package dev.bellows.ui.tests.tasks;

import static dev.bellows.ui.tests.Workbench.markers;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.diagram.Point;
import dev.bellows.model.tasks.Plan;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.scenario.ScenarioRun;
import dev.bellows.tasks.ui.editor.PlanExport;
import dev.bellows.tasks.ui.editor.TaskEditor;
import dev.bellows.tasks.ui.simulator.AccessView;
import dev.bellows.tasks.ui.simulator.SimulatorView;
import dev.bellows.ui.check.ProblemList;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The example mission in the task editor and the simulator's views. */
class MissionTest {
    private static final String PLAN = "Missions/Outpost.tasks";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @AfterEach
    void closeViews() {
        for (String id : List.of(SimulatorView.ID, AccessView.ID)) {
            Workbench.page().hideView(Workbench.page().findViewReference(id));
        }
    }

    @Test
    void theSimulatorTakesRoomFromTheEditorOnlyWhileItShows() throws Exception {
        IEditorPart editor = workbench.open(workbench.openExample(), PLAN);
        Desk desk = Desk.of(editor);
        Control canvas = ((TaskEditor) editor).canvas();
        int height = canvas.getSize().y;

        desk.simulate();
        waitFor("a lower editor", () -> canvas.getSize().y < height - 50);
        Workbench.page().showView(ProblemList.ID);
        waitFor("the old height", () -> canvas.getSize().y == height);
    }

    @Test
    void playsTheRaidThroughAndSavesItAsAScenario() throws Exception {
        Desk desk = Desk.of(workbench.open(workbench.openExample(), PLAN));
        desk.simulate();
        desk.be("Sentry");
        assertEquals(
                List.of("Active (1)", "Hold the outpost|Created", "Finished (0)", "Not in this list (5)"),
                desk.rows().subList(0, 4));
        desk.choose("Silence the bell");
        desk.press("Assign");
        desk.awaitLabel("USSR is not among the owner factions");

        desk.be("Sapper");
        desk.press("Assign");
        desk.awaitRow("Silence the bell|Assigned|Sapper");
        desk.press("Fail");
        desk.tool("back");
        desk.awaitRow("Silence the bell|Assigned|Sapper");
        desk.press("Complete");
        desk.awaitRow("Raid the outpost|Progressed|33.3%");
        desk.choose("Wreck the generator");
        for (int quarter = 0; quarter < 4; quarter++) {
            desk.press("+25%");
        }
        desk.awaitLabel("The game is likely to leave 'raid'");
        desk.awaitRow("Raid the outpost|Progressed|66.7%");
        Hand.enter(desk.named(Text.class, "step").orElseThrow(), "set radio state COMPLETED");
        desk.awaitRow("Finished (1)");
        desk.awaitRow("Raid the outpost|Completed|100%");

        Desk.answer("Save as Scenario", "By hand");
        desk.tool("save");
        Plan saved = PlanDocument.parse(desk.document().get()).plan();
        assertEquals("By hand", saved.getScenarios().getLast().getName());
        assertTrue(ScenarioRun.of(saved, saved.getScenarios().getLast()).passed());
        assertTrue(desk.document().get().contains("\tassign bell to player Sentry\n\texpect refused\n"));

        desk.tool("scenario");
        Hand.pick("Load a scenario", "crates");
        Desk.awaitViews();
        desk.tool("simulate");
        desk.awaitRow("Bring 4 crates to the ridge|Completed|100%");

        Workbench.page().showView(AccessView.ID);
        desk.awaitLabel("Sapper can take it: ownership is FACTION");
        Hand.click(desk.named(Composite.class, "matrix").orElseThrow(), 240, 40);
        desk.awaitLabel("AlphaLead cannot take it: it has subtasks");
    }

    @Test
    void nestsByDraggingEditsPropertiesShowsProblemsAndUndoes() throws Exception {
        IProject mod = workbench.openExample();
        Desk desk = Desk.of(workbench.open(mod, PLAN));
        String original = desk.document().get();
        desk.drag("hold", desk.grip("bell"));
        assertEquals("A subtask cannot have subtasks.", desk.editor().canvas().explanation());
        desk.drag("hold", desk.grip("raid"));
        assertEquals("raid", desk.task("hold").getParent().getId());
        waitFor(
                "the warning on the node",
                () -> !desk.editor()
                        .canvas()
                        .scene()
                        .node("hold")
                        .orElseThrow()
                        .node()
                        .marks()
                        .isEmpty());
        assertEquals(
                "overwritten-by-link",
                markers(mod, IMarker.SEVERITY_WARNING).getFirst().getAttribute("rule"));

        desk.editor().canvas().fit();
        desk.drag("radio", new Point(5, 5));
        assertEquals(null, desk.task("radio").getParent());
        desk.set("radio", "name", "Say \"over\"");
        assertEquals("Say \"over\"", desk.task("radio").getName());
        desk.set("radio", "position", "1 2");
        desk.awaitLabel("'position' takes three numbers.");

        for (int edits = 0; edits < 3; edits++) {
            Hand.press(desk.editor().canvas(), SWT.MOD1, 'z');
        }
        assertEquals(original, desk.document().get());
    }

    @Test
    void exportsALayerEditsItInPlaceAndImportsItBack() throws Exception {
        Path folder = workbench.copyOfExample();
        IProject mod = workbench.openFolder(folder);
        Desk plan = Desk.of(workbench.open(mod, PLAN));
        Path foreign = folder.resolve("Scripts/Game/Outpost/OUT_ThreatMeter.c");
        String before = Files.readString(foreign);
        new PlanExport(plan.editor()).to(foreign);
        waitFor("the refusal", () -> plan.editor().canvas().explanation().contains("was not written by an export"));
        assertEquals(before, Files.readString(foreign));

        new PlanExport(plan.editor()).to(folder.resolve("Missions/Raid.layer"));
        IFile file = mod.getFile("Missions/Raid.layer");
        waitFor("the layer", file::exists);
        assertNotEquals(TaskEditor.ID, IDE.getDefaultEditor(file).getId());
        Desk layer = Desk.of(IDE.openEditor(Workbench.page(), file, TaskEditor.ID));
        String exported = layer.document().get();
        layer.set("bell", "name", "Ring it");
        assertEquals(
                exported.replace("Silence the bell", "Ring it"),
                layer.document().get());
        layer.editor().doSave(null);
        layer.simulate();
        layer.awaitRow("Ring it|Created");
        Workbench.settle();

        Workbench.page().activate(plan.editor());
        Workbench.execute("dev.bellows.tasks.ui.import");
        Hand.pick("Import the tasks of", "Raid.layer");
        assertEquals("Ring it", plan.task("bell_2").getName());
        assertEquals("raid_2", plan.task("bell_2").getParent().getId());
    }
}
