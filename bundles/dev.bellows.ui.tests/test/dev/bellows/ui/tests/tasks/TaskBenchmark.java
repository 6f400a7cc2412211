package dev.bellows.ui.tests.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.diagram.ui.Sketch;
import dev.bellows.model.tasks.Plan;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.rules.TaskRules;
import dev.bellows.tasks.scenario.ScenarioRun;
import dev.bellows.tasks.ui.simulator.AccessView;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Prints how fast a plan of 2,000 tasks and 128 players responds. It runs only when named; see docs/benchmarks/tasks.md. */
class TaskBenchmark {
    private static final int FAMILIES = 500;
    private static final int PLAYERS = 128;
    private static final int ROUNDS = 21;

    @RegisterExtension
    final Workbench workbench = new Workbench();

    /** One thing that a user does. */
    private interface Deed {
        void perform(int round) throws Exception;
    }

    @Test
    void aLargePlan() throws Exception {
        Path folder = workbench.copyOfExample();
        String text = largePlan();
        Files.writeString(folder.resolve("Missions/Large.tasks"), text);
        IProject mod = workbench.openFolder(folder);
        long start = System.nanoTime();
        Desk desk = Desk.of(workbench.open(mod, "Missions/Large.tasks"));
        System.out.printf("open the editor: %d ms%n", (System.nanoTime() - start) / 1_000_000);
        assertEquals(4 * FAMILIES, desk.editor().canvas().scene().nodes().size());
        measure("read and check", desk, _ -> assertEquals(List.of(), TaskRules.check(PlanDocument.parse(text))));
        Plan plan = PlanDocument.parse(text).plan();
        measure(
                "run a scenario of 1,000 steps",
                desk,
                _ -> assertTrue(
                        ScenarioRun.of(plan, plan.getScenarios().getFirst()).passed()));

        desk.simulate();
        measure("select a task", desk, round -> desk.editor().select(List.of("t" + round + "_1")));
        measure("pick a player", desk, round -> desk.be("P" + (round + 1)));
        measure("change a state", desk, round -> desk.press(round % 2 == 0 ? "Complete" : "Fail"));
        desk.tool("scenario");
        Hand.pick("Load a scenario", "long");
        Desk.awaitViews();
        desk.tool("simulate");
        measure("step back from step 1,000", desk, _ -> desk.tool("back"));
        measure(
                "edit a property",
                desk,
                round -> Hand.enter(desk.named(Text.class, "name").orElseThrow(), "Name " + round));
        Workbench.page().showView(AccessView.ID);
        Desk.awaitViews();
        Composite matrix = desk.named(Composite.class, "matrix").orElseThrow();
        measure("page through the matrix", desk, _ -> {
            Event key = new Event();
            key.keyCode = SWT.PAGE_DOWN;
            matrix.notifyListeners(SWT.KeyDown, key);
        });
    }

    /** Each round lasts until the views have followed and the diagram, the map or the matrix has painted all of itself. */
    private static void measure(String what, Desk desk, Deed deed) throws Exception {
        double[] times = new double[ROUNDS];
        double[] work = new double[ROUNDS];
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (int round = 0; round < ROUNDS; round++) {
            Workbench.settle();
            long start = System.nanoTime();
            long busy = threads.getCurrentThreadCpuTime();
            deed.perform(round);
            Desk.awaitViews();
            paint(desk);
            times[round] = (System.nanoTime() - start) / 1e6;
            work[round] = (threads.getCurrentThreadCpuTime() - busy) / 1e6;
        }
        Arrays.sort(times);
        Arrays.sort(work);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, slowest %.0f ms, median CPU time %.0f ms%n",
                what,
                times[ROUNDS / 2],
                times[ROUNDS - 1],
                work[ROUNDS / 2]);
    }

    private static void paint(Desk desk) {
        for (Control canvas : Stream.concat(
                        desk.shown(Sketch.class).stream(),
                        Stream.of(desk.editor().canvas()))
                .toList()) {
            Image screen = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
            Event event = new Event();
            event.gc = new GC(screen);
            canvas.notifyListeners(SWT.Paint, event);
            event.gc.dispose();
            screen.dispose();
        }
    }

    /** Two factions of eight groups, and families of a parent with three subtasks. */
    private static String largePlan() {
        StringBuilder text = new StringBuilder("task-plan 1\nfaction F0\nfaction F1\n");
        for (int group = 0; group < 16; group++) {
            text.append("group %d G%1$d faction F%d\n".formatted(group, group % 2));
        }
        for (int player = 1; player <= PLAYERS; player++) {
            text.append("player %d P%1$d group %d\n".formatted(player, player % 16));
        }
        Random random = new Random(1);
        for (int family = 0; family < FAMILIES; family++) {
            text.append(
                    "extended task t%d {\n\tname \"Objective %1$d\"\n\townership FACTION\n\tvisibility FACTION\n\tfactions F%d\n\tprogress-bar on\n"
                            .formatted(family, family % 2));
            for (int child = 0; child < 3; child++) {
                text.append("\textended task t%d_%d {\n\t\tname \"Part %2$d of %1$d\"\n\t\tposition %d 0 %d\n\t}\n"
                        .formatted(family, child, random.nextInt(12_000), random.nextInt(12_000)));
            }
            text.append("}\n");
        }
        text.append("scenario long {\n");
        for (int family = 0; family < FAMILIES; family++) {
            text.append(
                    "\tassign t%d_0 to player %d\n\tset t%1$d_0 state COMPLETED\n".formatted(family, 2 - family % 2));
        }
        return text.append("}\n").toString();
    }
}
