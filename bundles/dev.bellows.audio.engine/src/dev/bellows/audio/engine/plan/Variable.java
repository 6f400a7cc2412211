package dev.bellows.audio.engine.plan;

/**
 * An audio variable: a number that script sets, or that condenses the sounds that feed it.
 *
 * @param value what it is while it is neither set nor fed
 */
public record Variable(String name, Source source, Operator operator, double value) {
    /** Whether sounds give it its value. */
    public boolean isFed() {
        return source != Source.EXTERNAL && source != Source.CONSTANT;
    }

    /** What a feeding sound contributes. */
    public enum Source {
        VOLUME,
        AMPLITUDE,
        PLAY_TIME,
        CONSTANT,
        EXTERNAL
    }

    /** How contributions are combined. */
    public enum Operator {
        SUM,
        MAX,
        MIN
    }
}
