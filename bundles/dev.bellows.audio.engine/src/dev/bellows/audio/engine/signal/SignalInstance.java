package dev.bellows.audio.engine.signal;

import dev.bellows.audio.engine.dsp.PluginGuard;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One running copy of a program. Only {@link #valueOf} allocates. Not for use by several threads at once. */
public final class SignalInstance {
    /** The documented bound of every signal. */
    private static final double LARGEST = 0x1.0p63;

    private final SignalProgram program;
    private final double[] initial;
    private final Frame frame;
    private final Operation[] operations;
    private final int[] results;
    private final int[] inputs;
    private final int[] outputs;
    private final int[] variables;

    SignalInstance(SignalProgram program, List<SignalProgram.Step> steps, double[] initial) {
        this.program = program;
        this.initial = initial;
        frame = new Frame(initial.clone());
        operations = steps.stream().map(step -> step.operation().forInstance()).toArray(Operation[]::new);
        results = steps.stream().mapToInt(SignalProgram.Step::slot).toArray();
        inputs = program.inputs().stream()
                .mapToInt(input -> program.slotOf(input.id()))
                .toArray();
        outputs = program.outputs().stream()
                .mapToInt(output -> program.slotOf(output.id()))
                .toArray();
        variables = program.variables().stream()
                .mapToInt(variable -> program.slotOf(variable.id()))
                .toArray();
    }

    /** Starts a new life: inputs and variables are as the file has them, and the same seed gives the same numbers. */
    public void reset(long seed) {
        System.arraycopy(initial, 0, frame.slots, 0, initial.length);
        frame.first = true;
        frame.randomState = seed;
    }

    public void setInput(int index, double value) {
        frame.slots[inputs[index]] = finite(value);
    }

    public void setVariable(int index, double value) {
        frame.slots[variables[index]] = finite(value);
    }

    /**
     * Evaluates one frame.
     *
     * @param elapsedSeconds since the frame before; ignored in the first frame, which is at the age of 0
     */
    public void step(double elapsedSeconds, double worldSeconds) {
        frame.elapsed = frame.first ? 0 : elapsedSeconds;
        frame.lifeSeconds = frame.first ? 0 : frame.lifeSeconds + elapsedSeconds;
        frame.worldSeconds = worldSeconds;
        for (int i = 0; i < operations.length; i++) {
            frame.slots[results[i]] = finite(operations[i].evaluate(frame));
        }
        frame.first = false;
    }

    /** When a plug-in's node has thrown, what knows of it. */
    public @Nullable PluginGuard failure() {
        return frame.failure;
    }

    /** Always finite. */
    public double output(int index) {
        return frame.slots[outputs[index]];
    }

    /** What any node of the graph gave in the last frame; 0 for an id that no node has. */
    public double valueOf(int nodeId) {
        int slot = program.slotOf(nodeId);
        return slot < 0 ? 0 : frame.slots[slot];
    }

    private static double finite(double value) {
        return Double.isNaN(value) ? 0 : Math.clamp(value, -LARGEST, LARGEST);
    }
}
