package dev.bellows.wdl.game;

import dev.bellows.wdl.store.Note;
import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** NPCs, what they carry and what they say. */
final class NpcRules {
    private static final int NODE_ID_BYTES = 49;
    private static final int LINE_BYTES = 499;
    private static final int QUIP_BYTES = 249;

    private final Inspection check;

    NpcRules(Inspection check) {
        this.check = check;
    }

    void inspect(StoreNode npc) {
        check.described(npc);
        check.reference(npc, "in", check.rooms);
        Set<StoreNode> inventory = new HashSet<>();
        for (StoreNode entry : check.listed(npc, "inventory")) {
            check.reference(entry, "item_id", check.items).ifPresent(inventory::add);
        }
        check.optional(npc, "dialogue", Type.OBJ).ifPresent(dialogue -> inspectDialogue(dialogue, inventory));
        inspectOffers(check.listed(npc, "Quests"), "Quest Name", check.quests, inventory);
        inspectOffers(check.listed(npc, "Tasks"), "Task Name", check.tasks, inventory);
    }

    private void inspectOffers(List<StoreNode> offers, String key, Names names, Set<StoreNode> inventory) {
        for (StoreNode offer : offers) {
            check.required(offer, key, Type.STR).ifPresent(name -> check.resolve(name, names, Note.Level.WARNING));
            check.required(offer, "Dialogue", Type.OBJ).ifPresent(dialogue -> inspectDialogue(dialogue, inventory));
        }
    }

    private void inspectDialogue(StoreNode dialogue, Set<StoreNode> inventory) {
        Names nodes = new Names("node of this dialogue called", true);
        for (StoreNode node : check.objectsIn(check.required(dialogue, "nodes", Type.LIST))) {
            check.required(node, "id", Type.STR).ifPresent(id -> {
                check.fits(id, "id", NODE_ID_BYTES);
                if (!nodes.define(id.text(), id)) {
                    check.error(
                            id.place(), Inspection.DUPLICATE, "the dialogue already has a node '" + id.text() + "'");
                }
            });
            check.required(node, "npc_dialogue", Type.STR).ifPresent(line -> check.fits(line, "line", LINE_BYTES));
            check.listed(node, "actions").forEach(action -> inspectAction(action, inventory));
        }
        for (StoreNode edge : check.objectsIn(check.required(dialogue, "edges", Type.LIST))) {
            check.required(edge, "quip", Type.STR).ifPresent(quip -> check.fits(quip, "quip", QUIP_BYTES));
            check.reference(edge, "from_id", nodes);
            check.reference(edge, "to_id", nodes);
            ItemRules.conditions(edge, check);
        }
    }

    private void inspectAction(StoreNode action, Set<StoreNode> inventory) {
        Optional<StoreNode> verb = check.required(action, "action", Type.STR)
                .filter(word -> check.isOneOf(word, "action of a dialogue", "GIVE_ITEM", "TAKE_ITEM"));
        Optional<StoreNode> name = check.required(action, "action_id", Type.STR);
        if (verb.isEmpty() || name.isEmpty()) {
            return;
        }
        boolean gives = verb.get().text().equals("GIVE_ITEM");
        check.resolve(name.get(), check.items, gives ? Note.Level.ERROR : Note.Level.WARNING)
                .filter(item -> gives && !inventory.contains(item))
                .ifPresent(item -> check.error(
                        name.get().place(),
                        Inspection.UNKNOWN_NAME,
                        "the NPC cannot give " + item.id() + ", which is not in its inventory"));
    }
}
