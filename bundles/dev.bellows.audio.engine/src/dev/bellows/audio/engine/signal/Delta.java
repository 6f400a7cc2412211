package dev.bellows.audio.engine.signal;

/** The Delta node: the change of its input per second. */
final class Delta implements Operation.Timed {
    private final int input;
    private double previous;

    Delta(int input) {
        this.input = input;
    }

    @Override
    public double evaluate(Frame frame) {
        double change = frame.slots[input] - previous;
        previous = frame.slots[input];
        return frame.elapsed > 0 ? change / frame.elapsed : 0;
    }

    @Override
    public Operation forInstance() {
        return new Delta(input);
    }
}
