package dev.bellows.audio.engine.playback;

import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.stage.OutputGuard;
import dev.bellows.audio.engine.stage.Stage;
import dev.bellows.audio.engine.unit.RenderContext;

/** Renders a stage for a device, through the output guard, in whatever amounts the device asks for. */
final class LiveFeed implements SoundDevices.Feed {
    private final Stage stage;
    private final OutputGuard guard;
    private final OutputTap tap = new OutputTap();
    private int position = RenderContext.BLOCK;

    LiveFeed(Stage stage) {
        this.stage = stage;
        guard = new OutputGuard(stage.sampleRate());
    }

    OutputTap tap() {
        return tap;
    }

    @Override
    public void fill(float[] interleaved, int frames) {
        float[][] block = stage.output();
        for (int i = 0; i < frames; i++, position++) {
            if (position == RenderContext.BLOCK) {
                renderBlock();
                position = 0;
            }
            interleaved[2 * i] = block[0][position];
            interleaved[2 * i + 1] = block[1][position];
        }
    }

    void renderBlock() {
        stage.render();
        if (guard.protect(stage.output(), RenderContext.BLOCK)) {
            stage.blameLoudest();
        }
        tap.write(stage.output(), RenderContext.BLOCK);
    }
}
