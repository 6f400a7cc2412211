package dev.bellows.benchmarks.audio;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OutputGuard;
import dev.bellows.audio.engine.stage.Stage;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.List;
import java.util.stream.IntStream;

/** The crowd on a stage, with the output guard, as in live play. */
final class OurMixer implements Contestant {
    private final Stage stage = new Stage(SoundDevices.SAMPLE_RATE, 2, false);
    private final OutputGuard guard = new OutputGuard(SoundDevices.SAMPLE_RATE);

    OurMixer(List<EventPlan> plans, int voices, Kernels kernels) {
        stage.use(kernels);
        for (int voice = 0; voice < voices; voice++) {
            Scene scene = new Scene();
            scene.place(1, Crowd.azimuth(voice));
            stage.start(stage.prepare(plans.get(voice % plans.size()), scene, voice, false));
        }
    }

    @Override
    public void render() {
        for (int done = 0; done < FRAMES; done += RenderContext.BLOCK) {
            stage.render();
            guard.protect(stage.output(), RenderContext.BLOCK);
        }
    }

    @Override
    public double level() {
        float[] left = stage.output()[0];
        return Math.sqrt(IntStream.range(0, RenderContext.BLOCK)
                .mapToDouble(i -> left[i] * left[i])
                .average()
                .orElse(0));
    }
}
