package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Values;

/** The Random node. A graph is evaluated once a frame, so "Every Get" and "Every OnFrame" are the same. */
final class RandomNumber implements Operation {
    private final double min;
    private final double max;
    private final boolean once;
    private double drawn;

    private RandomNumber(double min, double max, boolean once) {
        this.min = min;
        this.max = max;
        this.once = once;
    }

    static Operation of(Values node) {
        return new RandomNumber(
                node.number("Min"), node.number("Max"), node.text("UpdateRate").equals("Once"));
    }

    @Override
    public double evaluate(Frame frame) {
        if (frame.first || !once) {
            drawn = min + (max - min) * frame.random();
        }
        return drawn;
    }

    @Override
    public Operation forInstance() {
        return new RandomNumber(min, max, once);
    }

    @Override
    public boolean variesWithTime() {
        return !once;
    }
}
