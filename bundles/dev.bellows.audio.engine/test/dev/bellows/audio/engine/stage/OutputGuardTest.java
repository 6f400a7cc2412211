package dev.bellows.audio.engine.stage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.FilterStep;
import dev.bellows.audio.engine.plan.SoundPlan;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.scene.Scene;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputGuardTest extends PatchTest {
    private EventPlan withEffect(Effect effect) {
        EventPlan plan = patch.plan(
                patch.sound(patch.level(0.5)).on(2, patch.filter("Biquad").with("name \"Broken\"")));
        SoundPlan s = plan.sounds().getFirst();
        List<Step> chain = s.chain().stream()
                .map(step -> step instanceof FilterStep f
                        ? new FilterStep(
                                f.node(), f.inputs(), _ -> effect, f.parameters(), f.texts(), f.wet(), 1, Step.UNWIRED)
                        : step)
                .toList();
        SoundPlan changed = new SoundPlan(
                s.node(),
                s.name(),
                chain,
                s.controls(),
                s.trigger(),
                s.admission(),
                s.emitter(),
                s.routes(),
                s.routing(),
                s.sends(),
                s.slaves());
        return new EventPlan(
                plan.project(), plan.voiceLimit(), List.of(changed), List.of(), List.of(), List.of(), List.of());
    }

    private static Effect effect(Consumer<float[]> change) {
        return new Effect() {
            @Override
            public void process(float[][] audio, int frames) {
                change.accept(audio[0]);
            }

            @Override
            public void reset() {}
        };
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, Float.NEGATIVE_INFINITY, 1e9f})
    void anEffectThatRunsAwayIsMutedAndNamedWhileOthersPlayOn(float value) {
        Session session = new Session();
        session.play(withEffect(effect(audio -> audio[17] = value)));
        session.play(patch.plan(patch.level(0.25)));
        Heard heard = session.run(0.1);
        assertEquals(0.25, heard.peak(), 1e-6);
        assertMentions("Filter 'Broken'", heard.warnings());
    }

    @Test
    void anEffectThatThrowsEndsOnlyItsOwnEvent() {
        Heard heard = Heard.of(new OfflineRender(withEffect(effect(audio -> audio[-1] = 0)), new Scene(), 0));
        assertMentions("ended by an internal error", heard.warnings());
    }

    @Test
    void anAbsurdVolumeIsTracedToItsNode() {
        Part bus = patch.node("Bus", "name \"Loud\"").in(patch.level(1)).on(0, patch.constant(1e30));
        Heard heard = patch.render(patch.sound(bus));
        assertEquals(0, heard.peak());
        assertMentions("Bus 'Loud'", heard.warnings());
    }

    @Test
    void theLimiterLeavesFullScaleAloneAndHoldsEverythingElseWithinIt() {
        OutputGuard guard = new OutputGuard(Heard.RATE);
        float[][] fine = {{1, -1, 0.3f}, {0, 0.5f, -0.2f}};
        assertFalse(guard.protect(fine, 3));
        assertArrayEquals(new float[] {1, -1, 0.3f}, fine[0]);
        float[][] wild = {{Float.NaN, 4, 2, Float.POSITIVE_INFINITY}, {0, -8, 0, 0}};
        assertTrue(guard.protect(wild, 4));
        assertArrayEquals(new float[] {0, 0.5f, 0.25f, 0}, wild[0], 1e-6f);
        assertEquals(-1, wild[1][1], 1e-6);
        guard.protect(new float[2][Heard.RATE], Heard.RATE);
        float[][] later = {{0.5f}, {0}};
        guard.protect(later, 1);
        assertEquals(0.5f, later[0][0]);
    }
}
