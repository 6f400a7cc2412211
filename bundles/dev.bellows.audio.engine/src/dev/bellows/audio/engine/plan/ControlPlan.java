package dev.bellows.audio.engine.plan;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The signals of a sound or a mixer: numbered slots, and the steps that fill them, in order. A slot that holds NaN
 * has no value, and a port that reads it behaves as if nothing were wired.
 *
 * @param initial the value of each slot before any step; constants keep it
 * @param outlets the slot behind each output port, for showing values on wires
 */
public record ControlPlan(List<Double> initial, List<Control> steps, List<Outlet> outlets) {
    public static final ControlPlan EMPTY = new ControlPlan(List.of(), List.of(), List.of());

    /** An output port of a node. */
    public record Outlet(NodeRef node, long port, int slot) {}

    /** Fills one or more slots. */
    public sealed interface Control {}

    /** The first that has a value of: the slot {@code wired}, the dial, and {@code initial}. */
    public record ReadDial(int slot, int wired, String dial, double initial) implements Control {}

    /** The listener's distance in metres, unless the dial is set. */
    public record ReadDistance(int slot, String dial) implements Control {}

    /** A variable, through a curve. */
    public record ReadVariable(int slot, Variable variable, DoubleUnaryOperator curve) implements Control {}

    /** A copy of another slot, taken when the sound starts and whenever the user changes something. */
    public record Hold(int slot, int source) implements Control {}

    /** A Signal node. */
    public record Compute(NodeRef node, SignalFunction function, List<Integer> inputs, List<Integer> outputs)
            implements Control {}

    /** Whether any slot can change while the user changes nothing. */
    public boolean changesByItself() {
        for (int i = 0; i < steps.size(); i++) {
            boolean changes = switch (steps.get(i)) {
                case Compute compute -> compute.function().variesWithTime();
                case ReadVariable read -> read.variable().isFed();
                default -> false;
            };
            if (changes) {
                return true;
            }
        }
        return false;
    }
}
