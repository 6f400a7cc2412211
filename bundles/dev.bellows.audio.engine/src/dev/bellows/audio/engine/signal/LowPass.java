package dev.bellows.audio.engine.signal;

/** The Filter node: a one-pole low-pass that starts at its input. */
final class LowPass implements Operation.Timed {
    private final int input;
    private final int frequency;
    private double output;

    LowPass(int input, int frequency) {
        this.input = input;
        this.frequency = frequency;
    }

    @Override
    public double evaluate(Frame frame) {
        double x = frame.slots[input];
        double kept = Math.exp(-2 * Math.PI * Math.max(frame.slots[frequency], 0) * frame.elapsed);
        output = frame.first ? x : x + (output - x) * kept;
        return output;
    }

    @Override
    public Operation forInstance() {
        return new LowPass(input, frequency);
    }
}
