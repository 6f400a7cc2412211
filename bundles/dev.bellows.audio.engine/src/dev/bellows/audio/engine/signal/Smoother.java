package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Values;
import java.util.function.DoubleUnaryOperator;

/** The Smoother node. Each change of the input starts a new glide from where the output is. */
final class Smoother implements Operation.Timed {
    private record Settings(
            int input, double riseMillis, double fallMillis, DoubleUnaryOperator rising, DoubleUnaryOperator falling) {}

    private final Settings settings;
    private double from;
    private double to;
    private double output;
    private double millis;

    private Smoother(Settings settings) {
        this.settings = settings;
    }

    static Operation of(Operands node) {
        Values values = node.values();
        return new Smoother(new Settings(
                node.input(),
                values.number("Fade In Time"),
                values.number("Fade Out Time"),
                Fade.rising(values),
                Fade.falling(values)));
    }

    @Override
    public double evaluate(Frame frame) {
        double x = frame.slots[settings.input()];
        if (frame.first || x != to) {
            from = frame.first ? x : output;
            to = x;
            millis = 0;
        }
        millis += 1000 * frame.elapsed;
        double length = to >= from ? settings.riseMillis() : settings.fallMillis();
        output = millis >= length ? to : Fade.between(from, to, millis / length, settings.rising(), settings.falling());
        return output;
    }

    @Override
    public Operation forInstance() {
        return new Smoother(settings);
    }
}
