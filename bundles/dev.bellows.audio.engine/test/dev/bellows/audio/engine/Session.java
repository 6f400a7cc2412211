package dev.bellows.audio.engine;

import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.Performance;
import dev.bellows.audio.engine.stage.Stage;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.ArrayList;
import java.util.List;

/** A stage that a test plays on by hand, a stretch at a time. */
public final class Session {
    public final Stage stage = new Stage(Heard.RATE, 2, true);
    public final Scene scene = new Scene();
    private final List<float[][]> blocks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long seed;

    public Performance play(EventPlan plan) {
        Performance performance = stage.prepare(plan, scene, seed++, true);
        stage.start(performance);
        return performance;
    }

    /** Renders at least this long, and returns that stretch. */
    public Heard run(double seconds) {
        int start = blocks.size();
        for (int done = 0; done < seconds * Heard.RATE; done += RenderContext.BLOCK) {
            stage.render();
            blocks.add(Heard.copy(stage.output(), RenderContext.BLOCK));
            stage.faults().drain(fault -> warnings.add(fault.message()));
        }
        return Heard.joined(blocks.subList(start, blocks.size()), warnings);
    }

    /** All that has been rendered. */
    public Heard all() {
        return Heard.joined(blocks, warnings);
    }
}
