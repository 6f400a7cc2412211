package dev.bellows.audio.engine.compile;

import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.SoundPlan;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.graph.AudioGraph;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is gathered while one event is compiled. */
final class Compilation {
    private final AudioGraph graph;
    private final Supplies supplies;
    private final SampleShelf shelf;
    private final Map<String, Lack> lacks = new LinkedHashMap<>();
    private final Map<String, Dial> dials = new LinkedHashMap<>();
    private final Set<Sample> samples = new LinkedHashSet<>();
    private final Set<NodeRef> inspected = new HashSet<>();

    Compilation(AudioGraph graph, Supplies supplies, SampleShelf shelf) {
        this.graph = graph;
        this.supplies = supplies;
        this.shelf = shelf;
    }

    EventPlan plan(Site start) {
        MixerPlans mixers = new MixerPlans(this);
        List<SoundPlan> sounds = new SoundPlans(mixers).of(start);
        int limit = graph.values(graph.model()).integer("sourcesLimit");
        return new EventPlan(
                graph.file().toAbsolutePath().normalize().toString(),
                limit > 0 ? limit : Integer.MAX_VALUE,
                sounds,
                mixers.plans(),
                List.copyOf(samples),
                dials.values().stream().sorted(Comparator.comparing(Dial::kind)).toList(),
                lacks.values().stream().sorted(Comparator.comparing(Lack::kind)).toList());
    }

    AudioGraph graph() {
        return graph;
    }

    Supplies supplies() {
        return supplies;
    }

    SampleShelf shelf() {
        return shelf;
    }

    void use(Sample sample) {
        samples.add(sample);
    }

    /** Notes a lack. An absent file is named once, however many nodes refer to it. */
    void note(Lack lack) {
        lacks.putIfAbsent(lack.kind() == Lack.Kind.OTHER ? lack.message() : lack.what(), lack);
    }

    /** Says something better about an absent file. */
    void revise(Lack lack) {
        lacks.put(lack.what(), lack);
    }

    void offer(Dial dial) {
        dials.putIfAbsent(dial.name(), dial);
    }

    /** Whether this is the first time that a node is used. */
    boolean meets(NodeRef node) {
        return inspected.add(node);
    }
}
