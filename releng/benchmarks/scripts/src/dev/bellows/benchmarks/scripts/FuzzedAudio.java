package dev.bellows.benchmarks.scripts;

import static dev.bellows.benchmarks.scripts.FuzzedReader.require;

import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.EventName;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.sample.ByteSource;
import dev.bellows.audio.engine.sample.SoundFile;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.audio.rules.GraphRules;
import dev.bellows.core.text.SourceText;
import dev.bellows.diagram.paint.Svg;
import dev.bellows.diagram.paint.Theme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What must hold of damaged sound files and graphs. */
final class FuzzedAudio {
    private static final int STRETCH = 4096;

    private FuzzedAudio() {}

    /** Both ends decode to numbers, and a file that has lost much of its sound says so. */
    static boolean decodes(byte[] original, byte[] mangled) throws IOException {
        SoundFile file = SoundFile.open(ByteSource.of(mangled));
        int count = Math.min(STRETCH, file.frames());
        requireFinite(file.decode(0, count), count);
        requireFinite(file.decode(file.frames() - count, count), count);
        boolean cut = mangled.length < original.length / 2
                && file.frames() < SoundFile.open(ByteSource.of(original)).frames();
        require(!cut || file.flaw().isPresent(), "sound is lost unnoticed");
        return file.flaw().isEmpty();
    }

    static boolean drawsAndPlays(SourceText text) throws IOException {
        String kind =
                text.text().contains("AudioSignalRes") ? "sig" : text.text().contains("StateRes") ? "afm" : "acp";
        AudioGraph graph = AudioLibrary.empty().parse(Path.of("input." + kind), text);
        GraphRules.check(graph);
        Svg.of(dev.bellows.diagram.scene.Scene.of(new GraphDiagram(graph, graph.faults()).diagram()), Theme.LIGHT);
        for (EventName event : EventCompiler.events(graph).stream().limit(3).toList()) {
            List<String> warnings = new OfflineRender(
                            new EventCompiler().prepare(graph, event, Supplies.NONE), new Scene(), 0)
                    .seconds(0.02)
                    .to(FuzzedAudio::requireFinite)
                    .warnings();
            require(warnings.stream().noneMatch(warning -> warning.contains("internal")), warnings.toString());
        }
        return graph.faults().isEmpty();
    }

    private static void requireFinite(float[][] audio, int frames) {
        for (float[] channel : audio) {
            for (int frame = 0; frame < frames; frame++) {
                require(Float.isFinite(channel[frame]), "the sound is not a number");
            }
        }
    }
}
