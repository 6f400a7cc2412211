package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.ControlPlan;
import dev.bellows.audio.engine.plan.Emitter;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.scene.Scene;
import java.util.List;

/** The frequency response of a chain of effects, from its answer to a quiet impulse. That suits any effect. */
public final class MeasuredResponse {
    private static final int SAMPLE_RATE = 48_000;
    private static final int MOST_FRAMES = 1 << 15;

    /** Below the thresholds of compressors. */
    private static final float IMPULSE = 0.003f;

    private final float[] answer = new float[MOST_FRAMES];
    private int length;

    /** Measures a chain that starts with an intake, on its first channel. */
    public MeasuredResponse(List<Step> steps, ControlPlan plan, Scene scene) {
        RenderContext context = new RenderContext(true);
        Memory memory = new Memory();
        Bearing bearing = new Bearing(scene, Emitter.AT_ENTITY);
        Controls controls = new Controls(plan, scene, bearing, memory);
        Chain chain = new Chain(steps, new Wiring("", 1, controls, bearing, memory), SAMPLE_RATE, 1);
        bearing.start();
        controls.start(context, 0);
        chain.start(context, 0);
        float[][] in = RenderContext.newBuffer(1);
        float[][] out = RenderContext.newBuffer(RenderContext.MAX_CHANNELS);
        for (int done = 0; done < MOST_FRAMES; done += RenderContext.BLOCK) {
            in[0][0] = done == 0 ? IMPULSE : 0;
            chain.offer(in, RenderContext.BLOCK);
            chain.pull(context, out, RenderContext.BLOCK);
            System.arraycopy(out[0], 0, answer, done, RenderContext.BLOCK);
            if (context.peak(out, 1, RenderContext.BLOCK) > IMPULSE * 1e-8) {
                length = done + RenderContext.BLOCK;
            }
        }
    }

    /** The gain, as a factor, at a frequency in hertz. */
    public double gainAt(double hertz) {
        double turn = 2 * Math.PI * hertz / SAMPLE_RATE;
        double twiceCosine = 2 * Math.cos(turn);
        double last = 0;
        double beforeLast = 0;
        for (int i = 0; i < length; i++) {
            double next = answer[i] + twiceCosine * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return Math.hypot(last - beforeLast * Math.cos(turn), beforeLast * Math.sin(turn)) / IMPULSE;
    }
}
