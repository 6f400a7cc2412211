package dev.bellows.audio.engine.plan;

import dev.bellows.audio.graph.AudioVariable.Operator;
import dev.bellows.audio.graph.AudioVariable.Source;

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
}
