package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.AttributeType;

/** What a port counts as while its signal is absent, and the range of a slider for it. */
record Neutral(double value, double min, double max) {
    static Neutral around(double value) {
        return new Neutral(value, Math.min(0, value), Math.max(1, 2 * value));
    }

    static Neutral of(AttributeType attribute, double value) {
        return Double.isFinite(attribute.min() + attribute.max())
                ? new Neutral(value, attribute.min(), attribute.max())
                : around(value);
    }
}
