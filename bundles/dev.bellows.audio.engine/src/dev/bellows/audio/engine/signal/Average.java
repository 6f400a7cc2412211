package dev.bellows.audio.engine.signal;

/** The Average node: the mean of the last frames, or of as many as there have been. */
final class Average implements Operation.Timed {
    private static final int MOST_FRAMES = 4096;

    private final int input;
    private final double[] recent;
    private long frames;

    Average(int input, int capacity) {
        this.input = input;
        this.recent = new double[Math.clamp(capacity, 1, MOST_FRAMES)];
    }

    @Override
    public double evaluate(Frame frame) {
        if (frame.first) {
            frames = 0;
        }
        recent[(int) (frames++ % recent.length)] = frame.slots[input];
        int count = (int) Math.min(frames, recent.length);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += recent[i];
        }
        return sum / count;
    }

    @Override
    public Operation forInstance() {
        return new Average(input, recent.length);
    }
}
