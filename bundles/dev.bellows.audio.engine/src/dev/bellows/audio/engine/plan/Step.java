package dev.bellows.audio.engine.plan;

import java.util.List;

/** One operation on sound. A chain is a list of steps, each of which takes sound from earlier ones. */
public sealed interface Step
        permits BankStep,
                GeneratorStep,
                PluginSourceStep,
                ShaderStep,
                FilterStep,
                Step.Mix,
                Step.Gain,
                Step.ChannelGains,
                Step.MonoMix,
                Step.Rate,
                Step.Choice,
                Step.Playlist,
                Step.Feed,
                Step.Intake {
    /** A port with nothing wired to it. */
    int UNWIRED = -1;

    NodeRef node();

    /** Whether it has a sample or a waveform to be heard. */
    default boolean isSource() {
        return false;
    }

    /** The positions in the chain of the steps that feed this one. Each step feeds one other. */
    default List<Integer> inputs() {
        return List.of();
    }

    /**
     * The sum of its inputs; with none, a sound that is over at once.
     *
     * @param channels 0 for as many as the widest input has
     */
    record Mix(NodeRef node, List<Integer> inputs, int channels, SourceLimit limit) implements Step {}

    /** How many inputs of a mix may sound together. */
    record SourceLimit(int most, boolean dynamic, boolean compensated) {
        public static final SourceLimit NONE = new SourceLimit(Integer.MAX_VALUE, false, false);
    }

    /** Multiplies by a gain and by a port, which counts as {@code withoutSignal} while it has no value. */
    record Gain(NodeRef node, List<Integer> inputs, double gain, int port, double withoutSignal) implements Step {}

    /** Multiplies each channel by its own port. */
    record ChannelGains(NodeRef node, List<Integer> inputs, List<Integer> ports) implements Step {}

    /** Blends every channel with the mean of all. */
    record MonoMix(NodeRef node, List<Integer> inputs, double amount, int port) implements Step {}

    /** Runs its input at a sample rate of its own. */
    record Rate(NodeRef node, List<Integer> inputs, int sampleRate, Resampling resampling) implements Step {}

    /**
     * A Selector, or with a crossfade a Switch, which keeps choosing while it plays.
     *
     * @param crossfade 0 for a Selector
     */
    record Choice(NodeRef node, List<Integer> inputs, Branching branching, double crossfade) implements Step {}

    /** Its inputs one after another. */
    record Playlist(NodeRef node, List<Integer> inputs) implements Step {}

    /** Passes its input on, and contributes it to a variable. */
    record Feed(NodeRef node, List<Integer> inputs, Variable variable) implements Step {}

    /** The sound that is handed to the chain of an aux send or of a mixer's bus. */
    record Intake(NodeRef node) implements Step {}
}
