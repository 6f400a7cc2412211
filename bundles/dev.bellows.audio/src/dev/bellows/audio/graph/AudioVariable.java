package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.Values;

/**
 * One declaration of a variables config.
 *
 * @param value what it is while nothing sets it
 * @param min the low end of its slider, which does not limit it; likewise {@code max}
 */
public record AudioVariable(String name, Source source, Operator operator, double value, double min, double max) {
    /** What sets a variable. */
    public enum Source {
        VOLUME,
        AMPLITUDE,
        PLAY_TIME,
        CONSTANT,
        EXTERNAL
    }

    /** How the contributions of several sounds combine. */
    public enum Operator {
        SUM,
        MAX,
        MIN
    }

    static AudioVariable of(Values declaration) {
        Source source = switch (declaration.text("source")) {
            case "Amplitude" -> Source.AMPLITUDE;
            case "PlayTime" -> Source.PLAY_TIME;
            case "Constant" -> Source.CONSTANT;
            case "External" -> Source.EXTERNAL;
            default -> Source.VOLUME;
        };
        Operator operator = switch (declaration.text("op")) {
            case "Max" -> Operator.MAX;
            case "Min" -> Operator.MIN;
            default -> Operator.SUM;
        };
        return new AudioVariable(
                declaration.name(),
                source,
                operator,
                declaration.number("value"),
                declaration.number("value_min"),
                declaration.number("value_max"));
    }
}
