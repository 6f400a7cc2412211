package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Values;
import java.util.stream.Stream;

/** The Curve and Square Modulators: stretches of varying length and value, one after another, over and over. */
final class Modulator implements Operation.Timed {
    private static final double SHORTEST_MILLIS = 1;

    private record Stretch(double value, double valueVariance, double millis, double millisVariance) {}

    private final Stretch[] stretches;
    private final boolean glides;
    private int index;
    private double from;
    private double to;
    private double start;
    private double length;

    private Modulator(Stretch[] stretches, boolean glides) {
        this.stretches = stretches;
        this.glides = glides;
    }

    static Operation gliding(Values node) {
        return new Modulator(
                node.items("Points").stream()
                        .map(point -> stretch(point, "Time"))
                        .toArray(Stretch[]::new),
                true);
    }

    static Operation stepping(Values node) {
        Stream<Stretch> stretches = node.items("Points").stream()
                .flatMap(point -> Stream.of(
                        stretch(point, "Peak"), new Stretch(0, 0, point.number("Gap"), point.number("GapVariance"))));
        return new Modulator(stretches.toArray(Stretch[]::new), false);
    }

    private static Stretch stretch(Values point, String timeKey) {
        return new Stretch(
                point.number("Value"),
                point.number("ValueVariance"),
                point.number(timeKey),
                point.number(timeKey + "Variance"));
    }

    @Override
    public double evaluate(Frame frame) {
        if (stretches.length == 0) {
            return 0;
        }
        if (frame.first) {
            index = -1;
            to = 0;
            start = 0;
            length = 0;
        }
        double now = 1000 * frame.lifeSeconds + 1e-6;
        while (now >= start + length) {
            index = (index + 1) % stretches.length;
            Stretch next = stretches[index];
            start += length;
            length = Math.max(frame.around(next.millis(), next.millisVariance()), SHORTEST_MILLIS);
            from = to;
            to = frame.around(next.value(), next.valueVariance());
        }
        return glides ? from + (to - from) * (now - start) / length : to;
    }

    @Override
    public Operation forInstance() {
        return new Modulator(stretches, glides);
    }
}
