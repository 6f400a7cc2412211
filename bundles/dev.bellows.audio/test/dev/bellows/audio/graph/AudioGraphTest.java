package dev.bellows.audio.graph;

import static dev.bellows.audio.TestGraphs.ins;
import static dev.bellows.audio.TestGraphs.named;
import static dev.bellows.audio.TestGraphs.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.TestGraphs;
import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.Category;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.rules.Finding;
import dev.bellows.audio.rules.GraphRules;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Node;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudioGraphTest {
    @TempDir
    Path folder;

    private AudioGraph open(String... namesAndTexts) throws IOException {
        return AudioLibrary.open(TestGraphs.mod(folder, namesAndTexts), folder.resolve(namesAndTexts[0]));
    }

    private static List<String> links(AudioGraph graph) {
        return graph.links().stream()
                .map(link -> link.getSourceId() + ":" + link.getSourcePort() + ">"
                        + link.getTarget().getId() + ":" + link.getTargetPort())
                .toList();
    }

    @Test
    void bothFormsOfLinksGiveTheSameModel() {
        String sources = "banks_local { BankLocalClass { id 1028 } } amplitudes { AmplitudeClass { id 2067 } }";
        String firstForm = """
                conns { ConnectionsClass c { id 0 links { ConnectionClass c { id 1028 port 65 } } } }
                iops { IOPConnectionClass i { port 1 conn { ConnectionsClass c { id 15 links { ConnectionClass c { id 2067 port 65 } } } } } }
                """;
        for (String stored : List.of(firstForm, ins("64<1028:65", "1<2067:65"))) {
            AudioGraph graph =
                    parse("a.acp", "AudioClass { " + sources + " shaders { ShaderClass { id 3090 " + stored + " } } }");
            assertEquals(List.of("1028:65>3090:64", "2067:65>3090:1"), links(graph));
        }
    }

    @Test
    void inASignalThePortOfALinkIsThatOfItsTarget() {
        AudioGraph graph = parse("a.sig", """
                AudioSignalResClass {
                 Inputs { IOPItemInputClass { id 1 } }
                 Ops { IOPItemOpSubClass { id 2 inputs { ConnectionClass c { id 1 port 1 } } } }
                 Outputs { IOPItemOutputClass { id 3 input 2 } }
                }""");
        assertEquals(List.of("1:0>2:1", "2:0>3:0"), links(graph));
    }

    @Test
    void valuesComeFromTheNodeThenItsPresetsThenTheCatalogue() throws IOException {
        AudioGraph graph = open(
                "a.acp",
                        "AudioClass { amplitudes { AmplitudeClass : \"near.conf\" { id 1043 outerRange 30 AttenuationCurve { CurvePoint \"2\" { X 20 } } } } }",
                "near.conf", "AmplitudeClass : \"base.conf\" { outerRange 50 innerRange 5 }",
                "base.conf",
                        "AmplitudeClass { name \"Base\" innerRange 2 AttenuationCurve { CurvePoint \"1\" { Y 1 } CurvePoint \"2\" { X 10 Y 0.5 } } }");
        Values values = graph.values(graph.nodes().getFirst());
        List<String> keys = List.of("outerRange", "innerRange", "slopeFactor");
        assertEquals(List.of(30.0, 5.0, 1.0), keys.stream().map(values::number).toList());
        assertEquals(
                List.of(Origin.OWN, Origin.INHERITED, Origin.DEFAULT),
                keys.stream().map(values::origin).toList());
        assertEquals("Base", values.name());
        assertEquals(0.75, values.curve("AttenuationCurve").at(10));
    }

    @Test
    void presetsThatInheritFromEachOtherEnd() throws IOException {
        AudioGraph graph = open(
                "a.acp", "AudioClass { sounds { SoundClass : \"x.conf\" { id 1033 } } }",
                "x.conf", "SoundClass : \"y.conf\" { priority 1 }",
                "y.conf", "SoundClass : \"x.conf\" { delayTime 2 }");
        assertEquals(2, graph.values(graph.nodes().getFirst()).integer("delayTime"));
    }

    @Test
    void anAbsentPresetGetsAStandInWithTheDistanceInItsName() {
        AudioGraph graph = parse(
                "a.acp",
                "AudioClass { amplitudes { AmplitudeClass : \"{0000000000000001}Far_9m/Hut_35m.conf\" { id 1043 } } }");
        Node node = graph.nodes().getFirst();
        assertEquals(35, graph.values(node).number("outerRange"));
        assertEquals(Origin.STAND_IN, graph.values(node).origin("outerRange"));
        assertEquals("Hut_35m", graph.title(node));
        assertEquals(
                "preset Far_9m/Hut_35m.conf is absent; stand-in: typical values",
                graph.standIns(node).getFirst().describe());
    }

    @ParameterizedTest
    @CsvSource({"volume 0.501, -6", "volume_dB -3, -3", "volume 0.708 volume_dB -3, -3", "priority 1, 0"})
    void aVolumeCountsOnceHoweverItIsStored(String stored, double decibels) {
        AudioGraph graph = parse("a.acp", "AudioClass { sounds { SoundClass { id 1033 " + stored + " } } }");
        assertEquals(decibels, graph.values(graph.nodes().getFirst()).number("volume_dB"));
    }

    @Test
    void aSignalNodeHasThePortsOfItsFileOrThoseItRemembers() throws IOException {
        AudioGraph resolved = TestGraphs.outpost();
        AudioGraph alone = parse("a.acp", resolved.document().source().text());
        assertEquals(List.of("Load", "Volume", "Pitch"), portNames(resolved, "Generator load"));
        assertEquals(List.of("In 1", "Out 7", "Out 8"), portNames(alone, "Generator load"));
        assertEquals(List.of("SFX", "ENV_AMB_3D"), portNames(alone, "FinalMix"));
    }

    private static List<String> portNames(AudioGraph graph, String node) {
        return graph.ports(named(graph, node)).shown().stream().map(Port::name).toList();
    }

    @Test
    void anEventLacksWhatItsOwnChainLacks() throws IOException {
        AudioGraph alone =
                parse("a.acp", TestGraphs.outpost().document().source().text());
        assertEquals(
                List.of(
                        "sample Sounds/Samples/Outpost_Generator_LP.wav",
                        "signal Sounds/Signals/Outpost_GeneratorLoad.sig",
                        "mixer Sounds/FinalMix.afm"),
                alone.events().getLast().lacks().stream().map(StandIn::name).toList());
    }

    @Test
    void aKeyThatWeOnlyAssumeAnswersToOtherSpellings() {
        AudioGraph graph =
                parse("a.acp", "AudioClass { buses { BusClass { id 1031 \"Source Limit\" 4 Channels 2 } } }");
        Node bus = graph.nodes().getFirst();
        assertEquals(4, graph.values(bus).integer("sourceLimit"));
        assertEquals(
                List.of("Channels"),
                graph.unknownKeys(bus).stream().map(Attribute::getKey).toList());
        GraphEditor editor = new GraphEditor(graph);
        editor.values().set(bus, "sourceLimit", "5");
        assertTrue(editor.text().text().contains("\"Source Limit\" 5"));
    }

    @Test
    void aBrokenFileIsToldFromAnAbsentOne() throws IOException {
        AudioGraph graph = open(
                "a.acp",
                "AudioClass { signals { SignalClass { id 1037 res \"b.sig\" } } }",
                "b.sig",
                "AudioSignalResClass {");
        assertTrue(graph.standIns(graph.nodes().getFirst()).getFirst().broken());
    }

    @Test
    void variablesAreReadFromTheirConfig() throws IOException {
        AudioGraph graph = open(
                "a.acp", "AudioClass { vars { VariableClass { id 1054 varName \"Wind\" varResource \"v.conf\" } } }",
                "v.conf",
                        "AudioVariablesClass { Variables { AudioVariableClass Wind { source External value 2 value_max 3 } } }");
        assertEquals(
                new AudioVariable("Wind", AudioVariable.Source.EXTERNAL, AudioVariable.Operator.SUM, 2, 0, 3),
                graph.variable(graph.nodes().getFirst()).orElseThrow());
    }

    @Test
    void aPlugInAddsANodeType() {
        NodeType siren = NodeType.named("SirenClass", "Siren", Category.SOURCE, "Wails.")
                .in(GraphKind.PROJECT, "sirens")
                .code(900, 1)
                .attributes(AttributeType.number("wail", "Wail", "How fast.")
                        .byDefault(2)
                        .port(0))
                .build();
        AudioGraph graph = new AudioLibrary(Catalogue.standard().with(List.of(siren)), _ -> Optional.empty())
                .parse(Path.of("a.acp"), SourceText.of("AudioClass { sirens { SirenClass { id 1924 } } }"));
        assertEquals(2, graph.values(graph.nodes().getFirst()).number("wail"));
        assertEquals(
                "wail",
                graph.ports(graph.nodes().getFirst()).input(0).orElseThrow().key());
    }

    @TestFactory
    Stream<DynamicTest> theCatalogueKnowsAllOfEveryRealGraphAndNoRuleObjects() {
        return TestGraphs.forEachReal(graph -> {
            assertEquals(List.of(), graph.faults());
            String text = graph.document().source().text();
            assertEquals(
                    text.split("ConnectionClass|\n +input \\d", -1).length
                            - text.split("IOPConnectionClass", -1).length,
                    graph.nodes().stream()
                            .mapToInt(node -> node.getIncoming().size()
                                    + node.getMirrors().size())
                            .sum());
            graph.nodes().forEach(node -> assertTrue(text.startsWith(node.getClassName(), node.getOffset())));
            assertEquals(
                    List.of(),
                    GraphRules.check(graph).stream()
                            .map(Finding::problem)
                            .filter(problem -> !problem.rule().equals("source-without-sound"))
                            .toList());
        });
    }

    @Property(seed = "7", tries = 150)
    void aDamagedFileIsReadCheckedAndWrittenBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String name = random.nextBoolean() ? "Outpost.acp" : "Signals/Outpost_GeneratorLoad.sig";
        List<String> lines =
                new ArrayList<>(Files.readAllLines(TestFiles.outpost().resolve("Sounds/" + name)));
        List<String> values = List.of(
                "",
                " -1",
                " x",
                " 1e999",
                " 99999999999",
                " \"\"",
                " 1 2",
                " { }",
                " A { }",
                " + { 1 }",
                " 1028",
                " 3");
        for (int damage = 0; damage < 4; damage++) {
            int at = random.nextInt(lines.size());
            String line = lines.get(at);
            if (!line.endsWith("{") && !line.endsWith("}")) {
                lines.set(at, line.replaceFirst("(?<=\\S) [^ ]*$", values.get(random.nextInt(values.size()))));
            } else if (random.nextInt(10) == 0) {
                lines.set(at, line.replaceFirst("\\w+ ", ""));
            }
        }
        AudioGraph graph = parse(name, String.join("\n", lines));
        GraphRules.check(graph)
                .forEach(finding -> assertTrue(finding.problem().offset()
                        < graph.document().source().text().length()));
        graph.events().forEach(SoundEvent::lacks);
        if (graph.faults().isEmpty()) {
            assertIterableEquals(
                    lines, new GraphEditor(graph).text().text().lines().toList());
        }
    }
}
