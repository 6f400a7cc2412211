package dev.bellows.audio.engine.dsp;

/** A number that steers an effect: the signal on its port when one is wired, otherwise its attribute. */
@FunctionalInterface
public interface Parameter {
    /** The present value: finite, but not necessarily within the documented range. */
    double get();

    /** The present value, held within bounds. */
    default double within(double min, double max) {
        return Math.clamp(get(), min, max);
    }
}
