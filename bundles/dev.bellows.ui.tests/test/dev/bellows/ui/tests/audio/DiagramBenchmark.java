package dev.bellows.ui.tests.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Viewport;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Prints how fast the audio editor opens and repaints. It runs only when named; see docs/benchmarks/workbench.md. */
class DiagramBenchmark {
    private static final int CHAINS = 500;
    private static final int FRAMES = 200;

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void openingTheLargestRealGraph() throws Exception {
        Path samples = Path.of(System.getProperty("bellows.root")).resolveSibling("shared/samples/audio");
        assumeTrue(Files.isDirectory(samples), "the real files in ../shared/samples are absent");
        Path largest;
        try (Stream<Path> files = Files.walk(samples)) {
            largest = files.filter(file -> file.toString().matches(".*\\.(acp|afm|sig)"))
                    .max(Comparator.comparingLong(file -> file.toFile().length()))
                    .orElseThrow();
        }
        Path folder = samples.resolve(samples.relativize(largest).getName(0));
        IProject mod = workbench.openFolder(folder.toRealPath());
        for (int round = 1; round <= 3; round++) {
            long start = System.nanoTime();
            Canvas canvas =
                    Canvas.of(workbench.open(mod, folder.relativize(largest).toString()));
            paint(canvas.control(), _ -> {}, 1);
            System.out.printf(
                    "%s, %d nodes, opening %d: %d ms%n",
                    largest.getFileName(), canvas.nodes().size(), round, (System.nanoTime() - start) / 1_000_000);
            Workbench.page().closeAllEditors(false);
        }
    }

    @Test
    void draggingAmongTwoThousandNodes() throws Exception {
        Path folder = workbench.copyOfExample();
        Files.writeString(folder.resolve("Sounds/Large.acp"), largeProject());
        Canvas canvas = Canvas.of(workbench.open(workbench.openFolder(folder), "Sounds/Large.acp"));
        DiagramCanvas control = canvas.control();
        assertEquals(4 * CHAINS, canvas.nodes().size());
        System.out.println("Canvas of " + control.getSize().x + " by " + control.getSize().y + " pixels");
        for (String view : new String[] {"whole graph", "life size"}) {
            Point grip = control.viewport().toPixel(canvas.node("Bus 0").box().centre());
            Hand.mouse(control, SWT.MouseDown, grip.x(), grip.y(), 0);
            report(
                    "drag, " + view,
                    paint(
                            control,
                            frame -> Hand.mouse(control, SWT.MouseMove, grip.x() + 9 + frame, grip.y(), SWT.BUTTON1),
                            FRAMES));
            long start = System.nanoTime();
            Hand.mouse(control, SWT.MouseUp, grip.x() + 9, grip.y(), SWT.BUTTON1);
            System.out.printf("drop, %s: %d ms%n", view, (System.nanoTime() - start) / 1_000_000);
            Workbench.settle();
            Viewport still = control.viewport();
            report(
                    "pan, " + view,
                    paint(control, frame -> control.setViewport(still.panned(new Point(-frame, 0))), FRAMES));
            control.setViewport(new Viewport(Point.ZERO, 1));
        }
    }

    /** The milliseconds of each frame: its input event, and the canvas painting all of itself. */
    private static double[] paint(DiagramCanvas canvas, IntConsumer input, int frames) {
        Image screen = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        double[] times = new double[frames];
        for (int frame = 0; frame < frames; frame++) {
            long start = System.nanoTime();
            input.accept(frame);
            Event event = new Event();
            event.gc = new GC(screen);
            canvas.notifyListeners(SWT.Paint, event);
            event.gc.dispose();
            times[frame] = (System.nanoTime() - start) / 1e6;
        }
        screen.dispose();
        return times;
    }

    private static void report(String what, double[] times) {
        double first = times[0];
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms, first frame %.1f ms%n",
                what,
                times[times.length / 2],
                times[times.length * 95 / 100],
                first);
    }

    /** Chains of Generator, Bus, Shader and Sound, ten chains to a row. */
    private static String largeProject() {
        String[][] stages = {
            {"generators", "Generator", "5"},
            {"buses", "Bus", "7"},
            {"shaders", "Shader", "18"},
            {"sounds", "Sound", "9"}
        };
        StringBuilder text = new StringBuilder("AudioClass {\n");
        for (int stage = 0; stage < stages.length; stage++) {
            text.append(" ").append(stages[stage][0]).append(" {\n");
            for (int chain = 0; chain < CHAINS; chain++) {
                int id = (4 * chain + stage + 1) << 10 | Integer.parseInt(stages[stage][2]);
                text.append("  %sClass {\n   id %d\n   name \"%1$s %d\"\n   tl %d %d\n"
                        .formatted(stages[stage][1], id, chain, (chain % 10 * 4 + stage) * 160, chain / 10 * 100));
                if (stage > 0) {
                    int source = (4 * chain + stage) << 10 | Integer.parseInt(stages[stage - 1][2]);
                    text.append("""
                               ins {
                                ConnectionsClass connections {
                                 id 64
                                 links {
                                  ConnectionClass connection {
                                   id %d
                                   port 65
                                  }
                                 }
                                }
                               }
                            """.formatted(source));
                }
                text.append("  }\n");
            }
            text.append(" }\n");
        }
        return text.append("}").toString();
    }
}
