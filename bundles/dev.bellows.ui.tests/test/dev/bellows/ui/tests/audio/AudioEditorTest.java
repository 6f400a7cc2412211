package dev.bellows.ui.tests.audio;

import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.edit.NewFiles;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.audio.ui.editor.SampleDrop;
import dev.bellows.audio.ui.preview.Preview;
import dev.bellows.audio.ui.preview.PreviewView;
import dev.bellows.audio.ui.preview.ScenePad;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Viewport;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AudioEditorTest {
    private static final String EXAMPLE = "Sounds/Outpost.acp";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private Path folder;
    private IProject mod;

    @BeforeEach
    void openTheExampleWithAnEmptyProject() throws Exception {
        folder = workbench.copyOfExample();
        NewFiles.createGraph(folder, folder.resolve("Sounds/New.acp"));
        mod = workbench.openFolder(folder);
    }

    @Test
    void selectingWhatPlaysShowsItsDialsAndStopAllReachesEveryEditor() throws Exception {
        Canvas example = Canvas.of(workbench.open(mod, EXAMPLE));
        Preview preview = example.editor().preview();
        Image silentTab = example.editor().getTitleImage();
        for (String sound : List.of("SOUND_OUTPOST_GENERATOR_LP", "SOUND_OUTPOST_RADIO_BEEP")) {
            preview.toggle(example.node(sound).id());
            waitFor(
                    sound,
                    () -> preview.plan()
                            .filter(plan -> plan.name().equals(sound))
                            .isPresent());
        }
        example.click(example.header("SOUND_OUTPOST_GENERATOR_LP"));
        assertEquals("SOUND_OUTPOST_GENERATOR_LP", preview.plan().orElseThrow().name());
        assertNotSame(silentTab, example.editor().getTitleImage());

        Canvas.of(workbench.open(mod, "Sounds/New.acp")).press(0, 's');
        waitFor("silence", () -> preview.playing().isEmpty());
        assertSame(silentTab, example.editor().getTitleImage());
    }

    @Test
    void aMendedDiagramIsFramedAgain() throws Exception {
        Canvas canvas = Canvas.of(workbench.open(mod, EXAMPLE));
        int nodes = canvas.nodes().size();
        canvas.document().replace(0, 0, "}}x{");
        waitFor("the fault", () -> canvas.nodes().size() < nodes);
        canvas.control().fit();
        canvas.document().replace(0, 4, "");
        waitFor("the diagram", () -> canvas.nodes().size() == nodes);
        Viewport framed = canvas.control().viewport();
        canvas.control().fit();
        assertEquals(canvas.control().viewport(), framed);
    }

    @Test
    void propertiesWaitWhileTheTextIsBroken() throws Exception {
        Canvas canvas = Canvas.of(workbench.open(mod, EXAMPLE));
        Callable<Boolean> waiting = () -> Hand.find(canvas.control().getShell(), Label.class).stream()
                .anyMatch(label -> label.getText().equals("Mend the text to see its settings."));
        canvas.document().replace(0, 0, "}}x{");
        waitFor("the notice", waiting);
        canvas.document().replace(0, 4, "");
        waitFor("the settings", () -> !waiting.call());
    }

    @Test
    void buildsAChainAndHearsItFadeWithDistance() throws Exception {
        Canvas canvas = Canvas.of(workbench.open(mod, "Sounds/New.acp"));
        canvas.control().setViewport(new Viewport(Point.ZERO, 0.6));
        Hand.mouse(canvas.control(), SWT.MouseMove, 20, 20, 0);
        canvas.press(0, 'a');
        Hand.pick("Add a node", "generator");
        canvas.drag(canvas.port("Generator", true, "Out"), new Point(300, 80));
        Hand.pick("Add a node that fits", "shader");
        canvas.drag(canvas.port("Shader", true, "Out"), new Point(560, 80));
        Hand.pick("Add a node that fits", "sound");
        canvas.drag(canvas.port("Shader", false, "Amplitude"), new Point(200, 260));
        Hand.pick("Add a node that fits", "amplitude");
        Hand.mouse(canvas.control(), SWT.MouseMove, 190, 170, 0);
        canvas.press(0, 'a');
        Hand.pick("Add a node", "signal");
        Hand.pick("Choose a .sig", "");
        waitFor("the Signal", () -> canvas.nodes().size() == 5);
        canvas.drag(canvas.port("Signal", true, "Volume"), canvas.header("Sound"));
        Hand.pick("Connect to", "volume");
        assertEquals(4, canvas.control().scene().wires().size());
        canvas.set("Generator", "time", "10000");
        canvas.set("Generator", "loopCount", "100");

        canvas.click(canvas.header("Sound"));
        canvas.press(0, ' ');
        waitFor("the tone", () -> Canvas.hears(440));
        canvas.set("Generator", "frequency", "1000");
        waitFor("the edit to be heard", () -> Canvas.hears(1000));
        waitFor(
                "a meter and a live value",
                () -> canvas.control()
                                .activity()
                                .levels()
                                .containsKey(canvas.node("Shader").id())
                        && !canvas.control().activity().values().isEmpty());
        double near = Canvas.level();
        ScenePad pad = ((PreviewView) Workbench.page().findView(PreviewView.ID)).pad();
        Hand.click(
                pad, pad.getSize().x / 2.0, pad.getSize().y / 2.0 + Math.min(pad.getSize().x, pad.getSize().y) / 4.0);
        waitFor("the level to fall", () -> Canvas.level() < near - 6 && Canvas.level() > -90);
        assertEquals(1, canvas.editor().preview().playing().size());
    }

    @Test
    void withNothingSelectedSpacePlaysTheFirstSound() throws Exception {
        Canvas canvas = Canvas.of(workbench.open(mod, EXAMPLE));
        assertTrue(canvas.control().selection().leadNode().isEmpty());
        canvas.press(0, ' ');
        assertEquals(1, canvas.editor().preview().playing().size());
        waitFor("the sound", () -> Canvas.level() > -80);
    }

    @Test
    void oneValueChangesOneLineAndUndoRestoresTheBytes() throws Exception {
        Path file = folder.resolve(EXAMPLE);
        byte[] before = Files.readAllBytes(file);
        List<String> lines = Files.readAllLines(file);
        Canvas canvas = Canvas.of(workbench.open(mod, EXAMPLE));
        canvas.set("Bell", "Volume", "-9");
        Workbench.page().saveEditor(canvas.editor(), false);
        List<String> after = Files.readAllLines(file);
        assertEquals(
                List.of("Volume -9"),
                IntStream.range(0, lines.size())
                        .filter(line -> !lines.get(line).equals(after.get(line)))
                        .mapToObj(line -> after.get(line).strip())
                        .toList());

        Point corner = canvas.node("Bell").box().corner();
        canvas.drag(canvas.header("Bell"), canvas.header("Bell").plus(new Point(-40, 0)));
        assertEquals(corner.x() - 40, canvas.node("Bell").box().x(), 4);
        int count = canvas.nodes().size();
        canvas.press(0, SWT.DEL);
        assertEquals(count - 1, canvas.nodes().size());
        for (int step = 0; step < 3; step++) {
            canvas.press(SWT.MOD1, 'z');
        }
        waitFor("the node to be back", () -> canvas.nodes().size() == count);
        Workbench.page().saveEditor(canvas.editor(), false);
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aWrongWireIsRefusedWithItsReason() throws Exception {
        Canvas canvas = Canvas.of(workbench.open(mod, EXAMPLE));
        canvas.drag(canvas.port("Beep", true, "Out"), canvas.port("Bell shader", false, "Frequency"));
        assertTrue(
                canvas.control().explanation().contains("Frequency"),
                canvas.control().explanation());
        assertFalse(canvas.editor().isDirty());
    }

    @Test
    void copiesBetweenFilesAndArranges() throws Exception {
        Canvas example = Canvas.of(workbench.open(mod, EXAMPLE));
        example.press(SWT.MOD1, 'a');
        example.press(SWT.MOD1, 'c');
        Canvas empty = Canvas.of(workbench.open(mod, "Sounds/New.acp"));
        empty.press(SWT.MOD1, 'v');
        assertEquals(example.nodes().size(), empty.nodes().size());
        assertEquals(
                example.control().scene().wires().size(),
                empty.control().scene().wires().size());
        empty.click(empty.header("Bell"));
        empty.drag(empty.header("Bell"), empty.header("Bell").plus(new Point(900, 0)));
        empty.press(0, 'l');
        waitFor(
                "every wire to run to the right",
                () -> empty.control().scene().wires().stream()
                        .allMatch(wire ->
                                wire.curve().from().x() < wire.curve().to().x()));
    }

    @Test
    void droppedFilesBecomeABankWithTheirMeta() throws Exception {
        Path outside = workbench.scratch().resolve("Gong.wav");
        try (var samples = Files.list(folder.resolve("Sounds/Samples"))) {
            Files.copy(
                    samples.filter(path -> path.toString().endsWith(".wav"))
                            .findFirst()
                            .orElseThrow(),
                    outside);
        }
        Canvas canvas = Canvas.of(workbench.open(mod, "Sounds/New.acp"));
        new SampleDrop(canvas.editor()).take(List.of(outside), new Point(50, 50));
        waitFor("the Bank", () -> canvas.nodes().size() == 1);
        assertTrue(
                Files.readString(folder.resolve("Sounds/Samples/Gong.wav.meta")).contains("}Sounds/Samples/Gong.wav"));
        waitFor(
                "the sample to be found",
                () -> canvas.node("Bank").node().marks().stream().noneMatch(mark -> mark.level() == Level.STAND_IN));
    }

    @Test
    void followsTheSourceAndOutsideChangesAndShowsProblems() throws Exception {
        Canvas canvas = Canvas.of(workbench.open(mod, EXAMPLE));
        Path file = folder.resolve(EXAMPLE);
        Files.writeString(file, Files.readString(file).replace("name \"Bell\"", "name \"Church bell\""));
        mod.refreshLocal(IResource.DEPTH_INFINITE, null);
        waitFor(
                "the new name",
                () -> canvas.nodes().stream()
                        .anyMatch(node -> node.node().title().equals("Church bell")));

        canvas.document().set(canvas.document().get().replace("SOUND_OUTPOST_RADIO_BEEP", "SOUND_OUTPOST_ALARM"));
        waitFor(
                "a mark for the repeated name",
                () -> canvas.nodes().stream()
                        .filter(node -> node.node().title().equals("SOUND_OUTPOST_ALARM"))
                        .anyMatch(node -> !node.node().marks().isEmpty()));
    }

    @Test
    void aSignalNodeOpensItsFileAndFollowsItsPorts() throws Exception {
        Canvas canvas = Canvas.of(workbench.open(mod, EXAMPLE));
        Point pixel = canvas.control().viewport().toPixel(canvas.header("Signal"));
        Hand.doubleClick(canvas.control(), pixel.x(), pixel.y());
        Canvas signal = Canvas.of((AudioEditor) Workbench.page().getActiveEditor());
        assertTrue(signal.editor().getTitle().endsWith(".sig"));
        signal.set("Load", "name", "Strain");
        Workbench.page().saveEditor(signal.editor(), false);
        waitFor(
                "the renamed port",
                () -> canvas.node("Signal").ports(false).getFirst().label().equals("Strain"));
    }
}
