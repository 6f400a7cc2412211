package dev.bellows.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.edit.NewFiles;
import dev.bellows.audio.engine.sample.ByteSource;
import dev.bellows.audio.engine.sample.SoundFile;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.cli.CommandRun;
import dev.bellows.model.graph.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The effects and nodes of {@code ProbePlugin}, heard in renders. */
class AudioDoorsTest {
    @TempDir
    Path folder;

    private record Heard(double level, int frames, String warnings) {}

    private static String wire(int port, int... sources) {
        return IntStream.of(sources)
                .mapToObj(source -> "ConnectionClass {\nid %d\nport %d\n}\n".formatted(source, source == 20 ? 2 : 65))
                .collect(Collectors.joining("", "ConnectionsClass {\nid " + port + "\nlinks {\n", "}\n}\n"));
    }

    /** A source through a node and a Bus with a Filter, mixed with a steady 0.125 that nothing may harm. */
    private Path project(double source, double node, double filter, String moreWires) throws IOException {
        return Files.writeString(folder.resolve("Probe.acp"), """
                AudioClass {
                 sounds {
                  SoundClass {
                   id 1
                   name "PROBE"
                   ins {
                   %s}
                  }
                 }
                 buses {
                  BusClass {
                   id 2
                   ins {
                   %s}
                  }
                 }
                 filters {
                  FilterClass {
                   id 3
                   DSPObject ProbeScaleDSPTypeClass dsp {
                    amount %s
                   }
                  }
                 }
                 signals {
                  SignalClass {
                   id 20
                   res "Probe.sig"
                  }
                 }
                 plugin_nodes {
                  ProbeScaleClass {
                   id 4
                   amount %s
                   ins {
                   %s}
                  }
                  ProbeLevelClass {
                   id 5
                   amount %s
                  }
                  ProbeLevelClass {
                   id 6
                   amount 0.125
                  }
                 }
                }
                """.formatted(
                        wire(64, 2, 6), wire(64, 4) + wire(1, 3), filter, node, wire(64, 5) + moreWires, source));
    }

    private Path signal(double amount) throws IOException {
        return Files.writeString(folder.resolve("Probe.sig"), """
                AudioSignalResClass {
                 Ops {
                  ProbeCounterClass {
                   id 1
                   amount %s
                  }
                 }
                 Outputs {
                  IOPItemOutputClass {
                   id 2
                   name "Count"
                   input 1
                  }
                 }
                }
                """.formatted(amount));
    }

    private Heard render(Path project) throws IOException {
        Path output = folder.resolve("out.wav");
        CommandRun run = CommandRun.of("audio", "render", project, "PROBE", "-o", output, "--bits", 32);
        assertEquals(0, run.status(), run.out() + run.err());
        SoundFile sound = SoundFile.open(ByteSource.of(output));
        return new Heard(sound.decode(2400, 1)[0][0], (int) sound.frames(), run.out() + run.err());
    }

    @Test
    void aSourceANodeAndAnEffectAreHeardAndCheckClean() throws IOException {
        signal(0);
        Path project = project(0.5, 0.5, 1.5, "");
        Heard heard = render(project);
        assertEquals(0.5 * 0.5 * 1.5 + 0.125, heard.level(), 1e-4);
        assertEquals(4800, heard.frames(), 256);
        String findings = CommandRun.of("check", project).out();
        assertTrue(findings.contains("0 errors, 0 warnings") && !findings.contains("unknown"), findings);
    }

    @Test
    void theNodesCanBeAddedWiredAndSetInAnEditor() throws IOException {
        Path file = folder.resolve("New.acp");
        GraphEditor editor = new GraphEditor(AudioLibrary.empty().parse(file, NewFiles.emptyText(GraphKind.PROJECT)));
        Node source = editor.nodes().add(Catalogue.standard().node("ProbeLevelClass"), 0, 0);
        Node scale = editor.nodes().add(Catalogue.standard().node("ProbeScaleClass"), 0, 0);
        Node sound = editor.nodes().add(Catalogue.standard().node(Classes.SOUND), 0, 0);
        editor.wires().connect(source, Port.OUT, scale, Port.IN);
        editor.wires().connect(scale, Port.OUT, sound, Port.IN);
        editor.values().set(scale, "amount", "0.25");
        editor.values().set(sound, "name", "PROBE");
        editor.text().save(file);
        assertEquals(0.5 * 0.25, render(file).level(), 1e-4);
    }

    @Test
    void aClassThatIsOnlyDescribedIsKnownAndLetsSoundPass() throws IOException {
        signal(0);
        Path project = project(0.5, 0.5, 1, "");
        Files.writeString(project, Files.readString(project).replace("ProbeScaleClass", "ProbeMarkerClass"));

        assertEquals(0.5 + 0.125, render(project).level(), 1e-4);
        assertTrue(Catalogue.standard().node("ProbeMarkerClass").isKnown());
    }

    @Test
    void everyEffectAndSignalNodeOfOursComesThroughAPlugin() {
        List<String> direct = Stream.<ClassType>concat(
                        Catalogue.game().effects().stream(), Catalogue.game().nodes(GraphKind.SIGNAL).stream())
                .map(ClassType::className)
                .filter(name -> PluginClass.named(name).isEmpty())
                .toList();

        assertEquals(List.of("IOPItemInputClass", "IOPInputVariableClass"), direct, "these are set from outside");
    }

    @Test
    void aSettingIsHeldWithinItsRange() throws IOException {
        assertEquals(0.1 * 2 + 0.125, render(project(0.1, 1, 50, "")).level(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 1, 1, ProbeLevelClass",
        "-2, 1, 1, ProbeLevelClass",
        "0.5, -1, 1, ProbeScaleClass",
        "0.5, 1, -1, ProbeScaleDSPTypeClass",
        "0.5, 1, -2, ProbeScaleDSPTypeClass"
    })
    void whatThrowsIsMutedAndNamedAndTheRestPlaysOn(double source, double node, double filter, String culprit)
            throws IOException {
        Heard heard = render(project(source, node, filter, ""));
        assertEquals(0.125, heard.level(), 1e-4);
        assertTrue(
                heard.warnings()
                        .contains("was muted, because the plug-in org.example.probe failed while running " + culprit
                                + ": java.lang.ArithmeticException"),
                heard.warnings());
    }

    @Test
    void aSignalNodeKeepsItsStateFromFrameToFrame() throws IOException {
        assertEquals(
                List.of("seconds,Count", "0,0.25", "1,0.5", "2,0.75"),
                CommandRun.of("signal", signal(0.25), "--seconds", 2, "--rate", 1)
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void aSignalNodeThatThrowsIsNamedAndBypassed() throws IOException {
        CommandRun run = CommandRun.of("signal", signal(-1));
        assertEquals("Count=0", run.out().strip());
        assertTrue(
                run.err().contains("org.example.probe failed while running ProbeCounterClass"), run.out() + run.err());

        Heard heard = render(project(0.5, 1, 1, wire(1, 20)));
        assertEquals(0.125, heard.level(), 1e-4);
        assertTrue(heard.warnings().contains("failed while running ProbeCounterClass"), heard.warnings());
    }
}
