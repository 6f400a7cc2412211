package dev.bellows.audio.rules;

import dev.bellows.audio.graph.AudioGraph;

/** One check of a graph that has no syntax errors. */
@FunctionalInterface
interface GraphRule {
    void check(AudioGraph graph, Findings findings);
}
