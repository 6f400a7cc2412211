package dev.bellows.audio.rules;

import dev.bellows.audio.graph.AudioGraph;
import java.util.List;

/** All the rules that need no more than a graph and its library. They work on the model, so they follow edits. */
public final class GraphRules {
    private static final List<GraphRule> RULES = List.of(
            new DuplicateNodeId(),
            new DanglingLink(),
            new WrongPortKind(),
            new GraphCycle(),
            new DuplicateEventName(),
            new BrokenChain(),
            new EmptyBank(),
            new ThresholdBelowReset(),
            new SelectorRanges(),
            new MixerRouting(),
            new InvalidValue(),
            new UnknownVariable(),
            new UnknownContent());

    private GraphRules() {}

    /** Nothing for a graph with {@linkplain AudioGraph#faults faults}, of which only a part was understood. */
    public static List<Finding> check(AudioGraph graph) {
        Findings findings = new Findings(graph);
        if (graph.faults().isEmpty()) {
            RULES.forEach(rule -> rule.check(graph, findings));
        }
        return findings.all();
    }
}
