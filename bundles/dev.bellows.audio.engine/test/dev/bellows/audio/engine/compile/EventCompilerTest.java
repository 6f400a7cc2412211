package dev.bellows.audio.engine.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.testing.TestFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventCompilerTest extends PatchTest {
    private static String exposed(int id, Part node, int port, int group) {
        return Patch.block("ACPInOut", "piid " + node.id(), "port " + port, "id " + id, "group " + group);
    }

    @Test
    void anEmbeddedProjectIsWiredThroughItsExposedPortsAndGroups() {
        Patch inner = new Patch(folder);
        Part first = inner.level(0.1);
        Part second = inner.level(0.2);
        Part bus = inner.node("Bus", "volume_dB -20").in(first, second);
        inner.node("Sound", "name \"SOUND_INNER\"").in(bus);
        inner.root(
                Patch.block("acp_ins", exposed(11, bus, 64, -1), exposed(12, first, 1, 0), exposed(13, second, 1, 0)));
        inner.root(Patch.block("acp_groups", Patch.block("ACPGroup", "id 50")));
        inner.root(Patch.block("acp_outs", exposed(21, bus, 65, -1)));
        inner.save("Inner.acp");
        Part host =
                patch.node("ACP", "res \"Inner.acp\"").on(11, patch.level(0.4)).on(50, patch.constant(2));
        Part sound = patch.sound(host.out(21));
        assertEquals(List.of(), lacksOf(patch.plan(sound)));
        assertEquals(0.1, patch.render(sound).at(0), 1e-6);

        AudioGraph graph = patch.graph();
        EventName embedded = EventCompiler.events(graph).getLast();
        assertEquals("SOUND_INNER", embedded.name());
        EventPlan plan = new EventCompiler().prepare(graph, embedded, Supplies.NONE);
        assertEquals(0.1, Heard.of(new OfflineRender(plan, new Scene(), 0)).at(0), 1e-6);
    }

    @Test
    void whatIsNotPlayedIsNamed() {
        Part bus = patch.node("Bus", "resampler Magic", "sparkle 1").in(patch.level(0.5), patch.constant(1));
        bus.in(bus).on(40, patch.constant(1)).on(1, patch.filter("Shimmer"));
        Part sound = patch.sound(patch.node("Novelty").in(bus), new Part(77, "", List.of(), Map.of(), 65));
        List<String> lacks = lacksOf(patch.plan(sound));
        for (String expected : List.of(
                "'Magic'",
                "'sparkle'",
                "does not fit port In",
                "wired back",
                "port 40",
                "ShimmerDSPTypeClass",
                "node 77")) {
            assertMentions(expected, lacks);
        }
    }

    @Test
    void aGraphThatIsTooDeepOrDoublesAtEveryNodeIsRefusedQuickly() {
        Part last = patch.level(0.001, "time 1");
        for (int i = 0; i < 60; i++) {
            last = patch.node("Bus", "sampleRate \"44100\"").in(last, last);
        }
        assertMentions("beyond the limits", lacksOf(patch.plan(patch.sound(last))));
        assertEquals(List.of(), patch.render(patch.sound(last)).warnings());
    }

    @Property(seed = "5", tries = 60)
    void anyWiringOfAnyNodesRendersFiniteSound(@ForAll long seed) throws IOException {
        Path scratch = Files.createTempDirectory("bellows-wiring");
        try {
            Patch wild = new Patch(scratch);
            Heard heard = Heard.of(
                    new OfflineRender(wild.plan(tangle(wild, new Random(seed))), new Scene(), seed).seconds(0.1));
            assertTrue(Double.isFinite(heard.rms()));
            assertTrue(
                    heard.warnings().stream().noneMatch(warning -> warning.contains("internal error")),
                    heard.warnings().toString());
        } finally {
            for (Path file : TestFiles.below(scratch)) {
                Files.delete(file);
            }
            Files.delete(scratch);
        }
    }

    private static Part tangle(Patch wild, Random random) {
        double[] extremes = {0, -1, 1, 0.5, 3, 1e30, -1e30, 1e-30, 255};
        List<NodeType> types = Catalogue.standard().nodes(GraphKind.PROJECT);
        List<Part> parts =
                new ArrayList<>(List.of(wild.sound(), wild.bank(wild.wav("a.wav", 8000, 3, _ -> 1)), wild.tone(100)));
        for (int i = 0; i < 14; i++) {
            String kind = types.get(random.nextInt(types.size())).className().replace("Class", "");
            parts.add(i % 4 == 0 ? wild.constant(extremes[random.nextInt(extremes.length)]) : wild.node(kind));
        }
        parts.add(wild.node("Shader"));
        parts.add(wild.node("Bus"));
        parts.getFirst().in(parts.getLast().in(parts.get(parts.size() - 2).in(parts.get(1), parts.get(2))));
        for (Part part : parts) {
            for (AttributeType key :
                    Catalogue.standard().node(part.kind() + "Class").attributes()) {
                if (random.nextInt(4) == 0 && (key.isNumeric() || key.kind() == ValueKind.FLAG)) {
                    part.with("\"" + key.key() + "\" " + extremes[random.nextInt(extremes.length)]);
                } else if (random.nextBoolean() && key.kind() == ValueKind.CHOICE) {
                    part.with("\"" + key.key() + "\" \""
                            + key.choices().get(random.nextInt(key.choices().size())) + "\"");
                }
            }
            for (int wire = 0; wire < 8; wire++) {
                part.on(wire == 0 ? 64 : random.nextInt(11), parts.get(random.nextInt(parts.size())));
            }
        }
        return parts.getFirst();
    }

    @Test
    void samplesComeFromADependencyAndFromTheGamesArchive(@TempDir Path elsewhere) throws IOException {
        Path dependency = Files.createDirectories(elsewhere.resolve("mods/Library"));
        Patch library = new Patch(dependency);
        library.file("addon.gproj", "GameProject {\n ID \"Library\"\n GUID \"00000000000000AA\"\n}\n");
        library.wav("moved.wav", Heard.RATE, 10, _ -> 0.1);
        library.file("moved.wav.meta", "MetaFileClass {\n Name \"{00000000000000BB}moved.wav\"\n}\n");
        Path data = Files.createDirectories(elsewhere.resolve("game/addons/data"));
        Path packed = folder.resolve(patch.wav("packed.wav", Heard.RATE, 10, _ -> 0.2));
        Files.write(data.resolve("data.pak"), pak("packed.wav", Files.readAllBytes(packed)));
        Files.delete(packed);
        patch.file("addon.gproj", "GameProject {\n ID \"Test\"\n Dependencies {\n \"00000000000000AA\"\n }\n}\n");
        patch.sound(patch.bank("{00000000000000BB}old.wav"), patch.bank("{00000000000000CC}packed.wav"));
        Path file = patch.save("Test.acp");
        ProjectOptions options = ProjectOptions.ISOLATED
                .withGame(elsewhere.resolve("game"))
                .withDependenciesIn(List.of(elsewhere.resolve("mods")));
        AudioGraph graph = AudioLibrary.open(Project.open(file, options), file);
        EventPlan plan =
                new EventCompiler().prepare(graph, EventCompiler.events(graph).getFirst(), Supplies.NONE);
        assertEquals(List.of(), lacksOf(plan));
        assertEquals(0.3, Heard.of(new OfflineRender(plan, new Scene(), 0)).at(0), 1e-6);
    }

    /** An archive with one compressed file. */
    private static byte[] pak(String name, byte[] content) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(stored)) {
            deflater.write(content);
        }
        ByteBuffer tree = ByteBuffer.allocate(32 + name.length()).order(ByteOrder.LITTLE_ENDIAN);
        tree.putShort((short) 0)
                .putInt(1)
                .put((byte) 1)
                .put((byte) name.length())
                .put(ascii(name));
        tree.putInt(56).putInt(stored.size()).putInt(content.length).put(new byte[] {0, 0, 0, 0, 0, 0, 1, 6});
        ByteBuffer all = ByteBuffer.allocate(64 + stored.size() + tree.capacity());
        all.put(ascii("FORM"))
                .putInt(all.capacity() - 8)
                .put(ascii("PAC1HEAD"))
                .putInt(28)
                .put(new byte[] {3, 0, 1, 0});
        all.position(48).put(ascii("DATA")).putInt(stored.size()).put(stored.toByteArray());
        return all.put(ascii("FILE")).putInt(tree.capacity()).put(tree.array()).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    @Test
    void aSampleIsReadAgainWhenItsFileHasChanged() {
        Part bank = patch.bank(patch.wav("a.wav", Heard.RATE, 10, _ -> 0.1));
        assertSame(
                patch.plan(bank).samples().getFirst(),
                patch.plan(bank).samples().getFirst());
        patch.wav("a.wav", Heard.RATE, 20, _ -> 0.2);
        assertEquals(0.2, patch.render(bank).at(0), 1e-6);
    }
}
