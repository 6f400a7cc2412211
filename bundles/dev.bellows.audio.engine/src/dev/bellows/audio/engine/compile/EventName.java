package dev.bellows.audio.engine.compile;

import dev.bellows.audio.engine.plan.NodeRef;

/** A sound event of a project. A Sound with no name of its own is called after its absent preset or its id. */
public record EventName(String name, NodeRef node) {}
