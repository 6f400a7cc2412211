package dev.bellows.audio.engine.plan;

/**
 * The settings of a Frequency node.
 *
 * @param dynamic whether the filters follow listener and emitter after the start
 * @param strength scales the distance for the two air models
 * @param directivity from 0 to 1; its port adds to it
 */
public record Muffling(
        Model model,
        boolean dynamic,
        double strength,
        LowPass lowPass,
        Setting directivity,
        int rolloffPort,
        int cutoffPort) {
    /** What distance does to the sound. */
    public enum Model {
        NONE,
        AIR_ABSORPTION,
        AIR_ABSORPTION_LITE,
        LOW_PASS
    }

    /** A cutoff that falls by equal musical intervals between two ranges. */
    public record LowPass(double innerRange, double outerRange, double cutoffMax, double cutoffMin, double q) {
        public double cutoffAt(double distance) {
            if (distance <= innerRange) {
                return cutoffMax;
            }
            double t = Math.min(1, (distance - innerRange) / Math.max(1e-9, outerRange - innerRange));
            return cutoffMax * Math.pow(cutoffMin / cutoffMax, t);
        }
    }
}
