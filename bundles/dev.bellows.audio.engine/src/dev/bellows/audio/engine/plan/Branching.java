package dev.bellows.audio.engine.plan;

import java.util.List;

/**
 * Picks a branch by a signal: the first whose range holds the value, or else the default.
 *
 * @param fallback the default branch, or -1
 * @param withoutSignal the branch to take while the port has no value
 */
public record Branching(int port, List<Range> ranges, int fallback, int withoutSignal) {
    /** From {@code min} up to but not including {@code max}. */
    public record Range(double min, double max) {}

    /** Always the first branch. */
    public static final Branching FIRST = new Branching(Step.UNWIRED, List.of(), 0, 0);

    /**
     * The branch for a value, which is NaN when there is none; -1 when nothing plays. A value that lies in no range
     * but on the upper end of one belongs to that one, so that the top of a scale is not silent.
     */
    public int choose(double value) {
        if (Double.isNaN(value)) {
            return withoutSignal;
        }
        int touching = -1;
        for (int branch = 0; branch < ranges.size(); branch++) {
            Range range = ranges.get(branch);
            if (value >= range.min() && value < range.max()) {
                return branch;
            }
            if (touching < 0 && value == range.max() && (fallback < 0 || range.min() == range.max())) {
                touching = branch;
            }
        }
        return touching < 0 ? fallback : touching;
    }
}
