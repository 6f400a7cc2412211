package dev.bellows.audio.engine.plan;

import java.util.List;

/**
 * An {@code .afm} file.
 *
 * @param identity equal for plans of the same file with the same content, whose events then share one mixer
 * @param buses each after those that feed it
 */
public record MixerPlan(String identity, List<Bus> buses, ControlPlan controls) {
    /**
     * An input, a submix or an output.
     *
     * @param sources the buses that feed it
     * @param channels 0 for as many as the output has
     * @param chain what it does to their sum
     * @param voiceLimit the most sounds that may play into it
     * @param heard whether it goes to the output
     */
    public record Bus(
            NodeRef node,
            List<Integer> sources,
            int channels,
            List<Step> chain,
            List<Ducker> duckers,
            int voiceLimit,
            boolean heard) {}

    /**
     * Turns a bus down while others are loud. Levels are in decibels and times in seconds.
     *
     * @param sideChain the buses that it listens to
     * @param reduction the change of gain at {@code thresholdMax} and above
     */
    public record Ducker(
            List<Integer> sideChain,
            double thresholdMin,
            double thresholdMax,
            double reduction,
            double attack,
            double release) {}
}
