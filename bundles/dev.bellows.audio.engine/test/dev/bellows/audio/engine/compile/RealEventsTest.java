package dev.bellows.audio.engine.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.testing.TestFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealEventsTest {
    private final EventCompiler compiler = new EventCompiler();

    private EventPlan plan(String file, String name) {
        AudioGraph graph =
                Patch.open(TestFiles.below(TestFiles.sample("audio"), file).getFirst());
        EventName event = EventCompiler.events(graph).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return compiler.prepare(graph, event, Supplies.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "ACE_Finger_UI.acp, SOUND_ACE_FINGER_PING",
        "RuggedDesk_01.acp, SOUND_DRAWER_OPEN",
        "RuggedDesk_01.acp, SOUND_DRAWER_CLOSE",
        "BulletHits_modded.acp, SOUND_HIT",
        "COE_Music_Ingame.acp, SOUND_COE_INTERMISSION"
    })
    void theCompleteEventsAreAudibleAndLackOnlyTheGamesMixer(String file, String name) {
        EventPlan plan = plan(file, name);
        assertEquals(
                List.of(Lack.Kind.MIXER), plan.lacks().stream().map(Lack::kind).toList());
        Heard heard = Heard.of(new OfflineRender(plan, new Scene(), 0).seconds(4));
        assertTrue(heard.peak() > 0.01 && heard.peak() < 1, "peak " + heard.peak());
    }

    @Test
    void everyEventIsHeardOrSaysWhatItLacks() {
        for (Path file : TestFiles.below(TestFiles.sample("audio"), ".acp")) {
            AudioGraph graph = Patch.open(file);
            for (EventName event : EventCompiler.events(graph)) {
                EventPlan plan = compiler.prepare(graph, event, Supplies.NONE);
                Heard heard = Heard.of(new OfflineRender(plan, new Scene(), 0).seconds(0.6));
                String place = event.name() + " in " + file.getFileName();
                assertTrue(heard.peak() > 0 || plan.lacks().stream().anyMatch(Lack::silences), place);
                assertTrue(
                        heard.warnings().stream().noneMatch(text -> text.matches(".*(internal|ran away).*")),
                        place + heard.warnings());
            }
        }
    }

    /**
     * Four cylinders fire twice in a turn, so the strongest note is at a thirtieth of the RPM. The car's constants are
     * up to a fifth off what its samples hold.
     */
    @Test
    void theSampleCarFollowsASweptRpm() {
        Scene scene = new Scene();
        Heard heard = Heard.of(new OfflineRender(plan("SampleCar_01_Engine.acp", "SOUND_ENGINE_LP"), scene, 0)
                .seconds(6)
                .automate(time -> scene.set("EngineRPM", 1200 + 400 * time)));
        double before = 0;
        for (double time = 1; time < 6; time++) {
            double strongest = IntStream.rangeClosed(20, 300)
                    .mapToObj(hertz -> (double) hertz)
                    .max(Comparator.comparingDouble(heard.between(time - 0.1, time + 0.1)::amplitudeAt))
                    .orElseThrow();
            double firing = (1200 + 400 * time) / 30;
            assertEquals(firing, strongest, firing / 4, "at " + time + " s");
            assertTrue(strongest > before);
            before = strongest;
        }
    }
}
