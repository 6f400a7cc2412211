package dev.bellows.script.rules;

import dev.bellows.script.tree.Node;
import dev.bellows.script.typing.TypedScript;
import org.eclipse.jdt.annotation.NonNull;

/** Looks at every node of one kind. A rule has no state, since threads share it. */
interface Rule<N extends Node> {
    Class<N> subject();

    void check(@NonNull N node, TypedScript script);
}
