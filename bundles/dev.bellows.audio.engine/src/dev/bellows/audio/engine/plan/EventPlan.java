package dev.bellows.audio.engine.plan;

import dev.bellows.audio.engine.sample.Sample;
import java.util.List;

/**
 * A sound event that is ready to play, any number of times and from any thread.
 *
 * @param project names the file; events of one project share its voice limit and the memory of its banks
 * @param sounds the event's own Sound, then its slaves
 * @param samples every sample that it may play
 */
public record EventPlan(
        String project,
        int voiceLimit,
        List<SoundPlan> sounds,
        List<MixerPlan> mixers,
        List<Sample> samples,
        List<Dial> dials,
        List<Lack> lacks) {
    public String name() {
        return sounds.getFirst().name();
    }

    /** Whether a node is part of one of its chains. */
    public boolean involves(NodeRef node) {
        return sounds.stream()
                .flatMap(sound -> sound.chain().stream())
                .anyMatch(step -> step.node().equals(node));
    }

    /** Whether there is any sample or generator to be heard. */
    public boolean hasSource() {
        return sounds.stream().flatMap(sound -> sound.chain().stream()).anyMatch(Step::isSource);
    }
}
