package dev.bellows.wdl.game;

import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Items, their actions and the conditions of those. */
final class ItemRules {
    private static final List<String> VERBS = List.of(
            "open", "close", "push", "pull", "turnon", "turnoff", "take", "pickup", "drop", "consume", "use", "drink",
            "eat", "go", "walk", "use_on", "put", "view");

    private final Inspection check;

    ItemRules(Inspection check) {
        this.check = check;
    }

    void inspect(StoreNode item) {
        check.described(item);
        if (!item.string("in").equals(Optional.of("npc"))) {
            check.reference(item, "in", check.rooms);
        }
        Set<String> verbs = new HashSet<>();
        for (StoreNode action : check.objectsIn(check.required(item, "actions", Type.LIST))) {
            check.required(action, "action", Type.STR).ifPresent(verb -> inspectVerb(verb, verbs));
            check.optional(action, "text_success", Type.STR);
            check.optional(action, "text_fail", Type.STR);
            for (Game.Reference needed : conditions(action, check)) {
                if (check.items.isBefore(item, needed.target())) {
                    check.warning(
                            needed.name().place(),
                            Inspection.DROPPED,
                            "the game has not loaded " + needed.target().id()
                                    + " yet, so this condition loses its item; move it before " + item.id());
                }
            }
        }
    }

    private void inspectVerb(StoreNode verb, Set<String> earlier) {
        String word = verb.text().toLowerCase(Locale.ROOT);
        if (!VERBS.contains(word)) {
            check.isOneOf(verb, "verb of the game", VERBS.toArray(String[]::new));
        } else if (!earlier.add(word)) {
            check.warning(
                    verb.place(),
                    Inspection.DROPPED,
                    "the item already has the action '" + word + "', and keeps only the first");
        }
    }

    /** Checks the conditions of an action or of an edge of a dialogue, and returns the items that they ask for. */
    static List<Game.Reference> conditions(StoreNode owner, Inspection check) {
        List<Game.Reference> needed = new ArrayList<>();
        for (StoreNode condition : check.listed(owner, "conditions")) {
            check.required(condition, "type", Type.STR)
                    .filter(type -> check.isOneOf(type, "type of condition", "INVENTORY"))
                    .flatMap(_ -> check.reference(condition, "item_id", check.items))
                    .ifPresent(_ -> needed.add(check.references.getLast()));
        }
        return needed;
    }
}
