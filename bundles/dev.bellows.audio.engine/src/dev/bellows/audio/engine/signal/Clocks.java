package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Values;
import java.util.function.DoubleUnaryOperator;

/** The sources that depend on the time alone. */
final class Clocks {
    /** Summed frame times fall just short of the round numbers that they stand for. */
    private static final double SLACK = 1e-9;

    private Clocks() {}

    static Operation.Timed time(Values node) {
        boolean world = node.text("TimeType").equals("World Time");
        return frame -> 1000 * (world ? frame.worldSeconds : frame.lifeSeconds);
    }

    /** The first pulse comes after one interval. */
    static Operation.Timed pulses(Values node) {
        double value = node.number("ValueToGenerate");
        double interval = Math.max(node.number("Interval"), 1) / 1000;
        return frame -> {
            double before = Math.floor((frame.lifeSeconds - frame.elapsed) / interval + SLACK);
            return Math.floor(frame.lifeSeconds / interval + SLACK) > before ? value : 0;
        };
    }

    static Operation.Timed lfo(Values node) {
        double period = node.number("Frequency");
        DoubleUnaryOperator wave = switch (node.text("Shape")) {
            case "Triangle" -> phase -> 1 - Math.abs(1 - 2 * phase);
            case "Square" -> phase -> phase < 0.5 ? 1 : 0;
            case "Saw" -> phase -> phase;
            default -> phase -> 0.5 + 0.5 * Math.sin(2 * Math.PI * phase);
        };
        return frame -> wave.applyAsDouble(period > 0 ? (frame.lifeSeconds / period + SLACK) % 1 : 0);
    }
}
