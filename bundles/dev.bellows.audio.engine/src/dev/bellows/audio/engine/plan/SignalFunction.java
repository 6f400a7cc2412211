package dev.bellows.audio.engine.plan;

import dev.bellows.audio.engine.dsp.PluginGuard;
import org.eclipse.jdt.annotation.Nullable;

/** What a Signal node computes: the graph of its file, or a stand-in for it. */
public interface SignalFunction {
    /** One sound's own state of the function. It runs on the render thread. */
    interface Run {
        /** Starts afresh; the seed decides all that is random. */
        void reset(long seed);

        /** Computes one frame, {@code elapsed} seconds after the one before. */
        void step(double[] inputs, double[] outputs, double elapsed, double worldSeconds);

        /** When a plug-in's node has thrown, what knows of it. */
        default @Nullable PluginGuard failure() {
            return null;
        }
    }

    Run newRun();

    /** Whether the outputs can change while the inputs do not. */
    boolean variesWithTime();
}
