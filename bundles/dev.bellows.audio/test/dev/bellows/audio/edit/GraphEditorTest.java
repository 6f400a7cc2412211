package dev.bellows.audio.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.TestGraphs;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Curve;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.audio.graph.SoundEvent;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphEditorTest {
    @TempDir
    Path folder;

    private GraphEditor editor;

    @BeforeEach
    void openTheExample() throws IOException {
        editor = new GraphEditor(TestGraphs.outpost());
    }

    private void open(String name, String text) {
        editor = new GraphEditor(TestGraphs.parse(name, text));
    }

    private Node node(String name) {
        return TestGraphs.named(editor.graph(), name);
    }

    private Node add(String className) {
        return editor.nodes().add(Catalogue.standard().node(className), 0, 0);
    }

    private void assertHas(String expected) {
        String text = editor.text().text().replaceAll("\\s+", " ");
        assertTrue(text.contains(expected), text);
    }

    private void assertRefused(String reason, Runnable edit) {
        String before = editor.text().text();
        assertEquals(reason, assertThrows(EditRefusedException.class, edit::run).getMessage());
        assertEquals(before, editor.text().text());
    }

    @Test
    void aNewGraphIsLaidOutAsWorkbenchDoes() {
        open("a.acp", NewFiles.emptyText(GraphKind.PROJECT).text());
        Node bus = add(Classes.BUS);
        editor.wires().connect(add(Classes.CONSTANTS), 1, bus, 0);
        assertEquals("""
                AudioClass {
                 buses {
                  BusClass "1031" {
                   id 1031
                   name "Bus 1"
                   version 7
                   tl 0 0
                   ins {
                    ConnectionsClass "con:0" {
                     id 0
                     links {
                      ConnectionClass "2060:1" {
                       id 2060
                       port 1
                      }
                     }
                    }
                   }
                   pi {
                    1 0
                   }
                  }
                 }
                 constants {
                  ConstantClass "2060" {
                   id 2060
                   name "Constants 2"
                   version 5
                   tl 0 0
                   "Constant values" {
                    IOPConstantsValueClass Value1 {
                     Key "Value1"
                     Port 1
                    }
                   }
                  }
                 }
                 version 1
                }""", editor.text().text());
    }

    @Test
    void aFileOfTheFirstFormStaysInIt() {
        open(
                "a.acp",
                "AudioClass { shaders { ShaderClass { id 2066 name \"Old\" tl 0 0 conns { ConnectionsClass connections { id 0 } } } } }");
        editor.wires().connect(add(Classes.SPATIALITY), Port.OUT, node("Old"), 0);
        assertHas(
                "iops { IOPConnectionClass \"iop:0\" { port 0 conn { ConnectionsClass \"con:24\" { id 24 links { ConnectionClass \"3100:65\" { id 3100 port 65 }");
        assertFalse(editor.text().text().matches("(?s).*\\b(pi|ins|version)\\b.*"));
    }

    @Test
    void wrongLinksAreRefusedWithTheirReason() {
        assertRefused(
                "'Pitch' of 'Engine' takes a signal, but 'Beep' gives audio",
                () -> editor.wires().connect(node("Beep"), Port.OUT, node("Engine"), 1));
        assertRefused(
                "these two ports are connected already",
                () -> editor.wires().connect(node("Engine"), Port.OUT, node("Generator bus"), Port.IN));
        Node bus = add(Classes.BUS);
        editor.wires().connect(node("Generator bus"), Port.OUT, bus, Port.IN);
        assertRefused(
                "'Generator bus' would feed itself",
                () -> editor.wires().connect(bus, Port.OUT, node("Generator bus"), Port.IN));
    }

    @Test
    void aRefusalTakesBackTheWholeStep() {
        assertRefused(
                "'time' takes a number, not 'long'",
                () -> editor.edit("Two", () -> {
                    editor.nodes().delete(List.of(node("Bell")));
                    editor.values().set(node("Beep"), "time", "long");
                }));
        assertFalse(editor.isDirty());
    }

    @Test
    void settingWhatIsSetAlreadyIsNoStep() {
        editor.values().set(node("Beep"), "frequency", "880.0");
        editor.nodes().move(List.of(node("Beep")), 0, 0);
        assertFalse(editor.stack().canUndo());
    }

    @Test
    void aSoundMovesToAnotherMixerInput() {
        Node beep = node("SOUND_OUTPOST_RADIO_BEEP");
        editor.wires().connect(beep, Port.OUT, node("FinalMix"), 77831);
        assertEquals(1, beep.getOutgoing().size());
        assertHas("outState " + node("FinalMix").getId() + " outStatePort 77831");
        editor.nodes().delete(List.of(node("FinalMix")));
        assertFalse(editor.text().text().contains("outState"));
    }

    @Test
    void renamingABranchMovesItsLink() {
        Node selector = add(Classes.SELECTOR);
        editor.wires().connect(node("Beep"), Port.OUT, selector, Port.idOfBranch("Branch1"));
        editor.lists().renameBranch(selector, 0, "Player");
        assertHas("ConnectionsClass \"con:1460041493\" { id 1460041493 links");
        editor.lists().remove(selector, "ports", 0);
        assertEquals(List.of(), selector.getIncoming());
    }

    @Test
    void anAuxSelectorAndItsMixerNameEachOther() {
        Node selector = add(Classes.AUX_SELECTOR);
        editor.wires().connect(selector, Port.idOfBranch("Branch1"), node("FinalMix"), 7175);
        editor.lists().renameBranch(selector, 0, "NotPlayer");
        assertHas("id 2048740186 links { ConnectionClass \"" + node("FinalMix").getId() + ":7175\"");
        assertHas("id 7175 links { ConnectionClass \"" + selector.getId() + ":2048740186\"");
    }

    @Test
    void aPortIsSwitchedOnAndOff() {
        Node engine = node("Engine");
        editor.wires().setShown(engine, editor.graph().ports(engine).input(4).orElseThrow(), true);
        assertHas("pi { 19 0 } pu { 3 0 }");
        editor.wires().setShown(engine, editor.graph().ports(engine).input(1).orElseThrow(), false);
        assertHas("pi { 17 0 } pu { 1 0 }");
        assertEquals(1, engine.getIncoming().size());
    }

    @Test
    void bothSpellingsOfAVolumeFollow() {
        open("a.acp", "AudioClass { buses { BusClass { id 1031 name \"B\" volume 0.501 volume_dB -6 } } }");
        editor.values().set(node("B"), "volume_dB", "-12");
        assertHas("volume 0.251 volume_dB -12");
    }

    @Test
    void anOldInterpolateKeepsItsOldKeys() {
        open("a.sig", "AudioSignalResClass { Ops { IOPItemOpInterpolateClass { id 1 name \"I\" a 5 } } }");
        editor.values().set(node("I"), "Y max", "3");
        assertHas("a 5 d 3");
    }

    @Test
    void anInheritedItemIsOverriddenByItsName() throws IOException {
        Project mod = TestGraphs.mod(
                folder,
                "a.acp",
                "AudioClass { filters { FilterClass : \"f.conf\" { id 1046 name \"F\" } } selectors { SelectorClass : \"s.conf\" { id 2054 name \"S\" } } }",
                "f.conf",
                "FilterClass {\n DSPObject BiquadDSPTypeClass dsp { fc 300 Q 2 }\n}",
                "s.conf",
                "SelectorClass { ports { PortClass a { max 1 } PortClass b { min 1 max 2 } } }");
        editor = new GraphEditor(AudioLibrary.open(mod, folder.resolve("a.acp")));
        editor.values().set(node("F"), "fc", "500");
        editor.values().set(node("S"), "ports.1.max", "9");
        assertHas("DSPObject BiquadDSPTypeClass dsp { fc 500 }");
        assertHas("ports { PortClass b { max 9 } }");
        assertEquals(
                2,
                editor.graph()
                        .values(node("F"))
                        .object("DSPObject")
                        .orElseThrow()
                        .number("Q"));
        assertRefused(
                "that item is the preset's; change it there",
                () -> editor.lists().remove(node("S"), "ports", 0));
    }

    @Test
    void aCurveIsSetPointByPoint() {
        List<Curve.Point> points =
                List.of(new Curve.Point(0, 1, "Exponential", 2), new Curve.Point(40, 0, "Linear", 1));
        editor.lists().setCurve(node("Whole valley"), "AttenuationCurve", points);
        assertHas(
                "AttenuationCurve { CurvePoint \"1\" { Y 1 Shape Exponential Modifier 2 } CurvePoint \"2\" { X 40 } }");
        assertEquals(
                0.75,
                editor.graph()
                        .values(node("Whole valley"))
                        .curve("AttenuationCurve")
                        .at(20));
    }

    @Test
    void nodesArePastedIntoAnotherFileWithTheirLinksAndGroup() {
        String clipping = editor.clippings().copy(List.of(node("Beep"), node("SOUND_OUTPOST_RADIO_BEEP")));
        open("b.acp", NewFiles.emptyText(GraphKind.PROJECT).text());
        editor.clippings().paste(clipping, 10, 20);
        List<Node> second = editor.clippings().paste(clipping, 10, 220);
        assertEquals(
                List.of("SOUND_OUTPOST_RADIO_BEEP", "SOUND_OUTPOST_RADIO_BEEP_2"),
                editor.graph().events().stream().map(SoundEvent::name).toList());
        assertEquals(Set.copyOf(second), editor.graph().events().getLast().chain());
        assertEquals(2, editor.graph().model().getGroups().size());
        assertEquals(Set.of(), Inconsistencies.of(editor.graph()));
        open("c.sig", NewFiles.emptyText(GraphKind.SIGNAL).text());
        assertRefused(
                "a .sig file cannot hold a Sound node", () -> editor.clippings().paste(clipping, 0, 0));
    }

    @Test
    void aSignalsCacheGoesAndItsOrderFollows() {
        open("a.sig", """
                AudioSignalResClass {
                 Inputs { IOPItemInputClass { id 1 name "A" } }
                 Input_Order { ItemDetailListItemClass A { Name "A" Id 1 } }
                 compiled IOPCompiledClass { version 2 }
                }""");
        editor.values().set(node("A"), "value", "3");
        assertHas("compiled");
        editor.nodes().rename(add(Classes.SIGNAL_INPUT), "B");
        assertHas("ItemDetailListItemClass B { Name \"B\" Id 2 } } }");
        assertFalse(editor.text().text().contains("compiled"));
    }

    @Test
    void whatIsNotUnderstoodSurvives() {
        String odd = "   // a note\n   shine +{ 1 }\n";
        open(
                "a.acp",
                "AudioClass {\n grains {\n  GrainClass {\n   id 1064\n   name \"G\"\n   tl 0 0\n" + odd
                        + "  }\n }\n}\n");
        editor.nodes().move(List.of(node("G")), 1, 2);
        editor.nodes().comment(node("G"), "two\nlines");
        assertEquals(
                "AudioClass {\n grains {\n  GrainClass {\n   id 1064\n   name \"G\"\n   comment \"two\"\\\n   \"lines\"\n   tl 1 2\n"
                        + odd + "  }\n }\n}\n",
                editor.text().text());
    }

    @Test
    void aBankIsMadeOfSamplesThatGetTheirMeta() throws IOException {
        Project before = TestGraphs.mod(folder, "Sounds/Step 01.wav", "");
        Path file = folder.resolve("Sounds/Steps.acp");
        NewFiles.createGraph(folder, file);
        String reference = NewFiles.register(folder, folder.resolve("Sounds/Step 01.wav"));
        assertEquals(reference, NewFiles.register(folder, folder.resolve("Sounds/Step 01.wav")));
        Project mod = before.reopen();
        editor = new GraphEditor(AudioLibrary.open(mod, file));
        editor.nodes().addBank(List.of(reference), 0, 0);
        editor.save();
        assertFalse(editor.isDirty());

        AudioGraph saved = TestGraphs.open(file);
        assertEquals(List.of(), saved.standIns(TestGraphs.named(saved, "Step")));
        assertTrue(saved.library().exists(reference.replace("Sounds/", "Elsewhere/")), "the GUID alone finds it");
        assertThrows(EditRefusedException.class, () -> NewFiles.createGraph(folder, file));
        assertThrows(EditRefusedException.class, () -> NewFiles.register(folder.resolve("Other"), file));
    }
}
