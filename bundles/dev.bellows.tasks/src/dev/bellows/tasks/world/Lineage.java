package dev.bellows.tasks.world;

import dev.bellows.resource.text.Entry;
import java.util.List;
import java.util.Optional;

/**
 * The prefabs that an entity inherits from.
 *
 * @param roots the root entity of each, nearest first
 * @param stock the game's own task prefab that the line reaches
 * @param gap why the line breaks off early
 */
record Lineage(List<Entry> roots, Optional<TaskKind> stock, Optional<String> gap) {
    static final Lineage NONE = new Lineage(List.of(), Optional.empty(), Optional.empty());
}
