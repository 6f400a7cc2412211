package dev.bellows.audio.engine.signal;

import dev.bellows.audio.engine.dsp.PluginGuard;
import org.eclipse.jdt.annotation.Nullable;

/** What the nodes of one instance see while a frame is evaluated. */
final class Frame {
    /** The output of each node, and each fixed number that a node reads. */
    final double[] slots;

    /** Whether this is the first frame since a reset. A node with a memory starts afresh on it. */
    boolean first = true;

    /** Seconds since the frame before; 0 in the first. */
    double elapsed;

    double lifeSeconds;
    double worldSeconds;
    long randomState;

    /** What knows of the latest failure of a plug-in's node. */
    @Nullable
    PluginGuard failure;

    Frame(double[] slots) {
        this.slots = slots;
    }

    /** Uniform in [0, 1), by SplitMix64. The JDK's version of it cannot be seeded again. */
    double random() {
        randomState += 0x9E3779B97F4A7C15L;
        long mixed = (randomState ^ randomState >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return ((mixed ^ mixed >>> 31) >>> 11) * 0x1.0p-53;
    }

    /** Uniform within {@code variance} of {@code centre}. */
    double around(double centre, double variance) {
        return centre + (2 * random() - 1) * variance;
    }
}
