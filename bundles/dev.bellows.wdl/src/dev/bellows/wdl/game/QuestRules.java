package dev.bellows.wdl.game;

import dev.bellows.wdl.store.Note;
import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.util.List;
import java.util.Optional;

/** Quests and their tasks. What the game does not verify as it loads, and so only fails in play, is a warning. */
final class QuestRules {
    private static final String QUEST_NAME = "Quest Name";
    private static final String TASK_NAME = "Task Name";
    private static final String TASK_LIST = "Task List";
    private static final String TASK_TREE = "Task Tree";
    private static final String REWARDS = "Rewards";
    private static final String PREREQUISITES = "Prerequisites";

    private final Inspection check;

    QuestRules(Inspection check) {
        this.check = check;
    }

    void inspect(StoreNode root) {
        Optional<StoreNode> section = root.get("QUESTS").filter(node -> node.type() != Type.NONE);
        if (section.isPresent() && section.get().type() != Type.LIST) {
            check.warning(
                    section.get().key(),
                    Inspection.DROPPED,
                    "QUESTS is " + section.get().type().words() + ", not a list, so the game has no quests");
            return;
        }
        List<StoreNode> quests = check.objectsIn(section);
        for (StoreNode quest : quests) {
            define(quest, QUEST_NAME, check.quests);
            quest.list(TASK_LIST)
                    .forEach(task -> task.get(TASK_NAME).ifPresent(name -> check.tasks.define(name.text(), name)));
        }
        quests.forEach(this::inspectQuest);
    }

    private void define(StoreNode owner, String key, Names names) {
        check.required(owner, key, Type.STR)
                .filter(name -> !names.define(name.text(), name))
                .ifPresent(name -> check.warning(
                        name.place(),
                        Inspection.DROPPED,
                        "the game keeps only the first " + names.kind() + " '" + name.text() + "'"));
    }

    private void inspectQuest(StoreNode quest) {
        check.allowOnly(quest, QUEST_NAME, TASK_LIST, TASK_TREE, REWARDS, PREREQUISITES);
        Optional<StoreNode> list = check.required(quest, TASK_LIST, Type.LIST);
        list.filter(tasks -> tasks.children().isEmpty())
                .ifPresent(empty -> check.error(empty.key(), Inspection.MISSING, "a quest needs at least one task"));
        Names own = new Names("task of this quest called", false);
        for (StoreNode task : check.objectsIn(list)) {
            check.allowOnly(task, TASK_NAME, "Mission", REWARDS, PREREQUISITES);
            define(task, TASK_NAME, own);
            check.optional(task, "Mission", Type.OBJ).ifPresent(this::inspectMission);
            inspectTerms(task);
        }
        inspectTree(quest, own);
        inspectTerms(quest);
    }

    private void inspectTree(StoreNode owner, Names tasks) {
        for (StoreNode entry : check.listed(owner, TASK_TREE)) {
            check.reference(entry, TASK_NAME, tasks);
            inspectTree(entry, tasks);
        }
    }

    private void inspectMission(StoreNode mission) {
        Optional<StoreNode> target = check.required(mission, "Target Name", Type.STR);
        check.required(mission, "Type", Type.STR).ifPresent(type -> {
            switch (type.text()) {
                case "Meet NPC", "Kill NPC" -> refer(target, check.npcs);
                case "Collect Item" -> refer(target, check.items);
                case "Visit Room" -> refer(target, check.rooms);
                default ->
                    check.warning(
                            type.place(),
                            Inspection.UNKNOWN_WORD,
                            "'" + type.text()
                                    + "' is no type of mission; there are Meet NPC, Kill NPC, Collect Item, Visit Room");
            }
        });
    }

    /** The rewards and prerequisites of a quest or a task. */
    private void inspectTerms(StoreNode owner) {
        check.optional(owner, REWARDS, Type.OBJ).ifPresent(rewards -> {
            check.allowOnly(rewards, "XP", "Item");
            check.optional(rewards, "XP", Type.INT);
            refer(check.optional(rewards, "Item", Type.STR), check.items);
        });
        check.optional(owner, PREREQUISITES, Type.OBJ).ifPresent(needs -> {
            check.allowOnly(needs, "Health", "Level", "Tasks", "Quests");
            check.optional(needs, "Health", Type.INT);
            check.optional(needs, "Level", Type.INT);
            referToAll(check.optional(needs, "Tasks", Type.LIST), check.tasks);
            referToAll(check.optional(needs, "Quests", Type.LIST), check.quests);
        });
    }

    private void referToAll(Optional<StoreNode> list, Names names) {
        list.stream()
                .flatMap(node -> node.children().stream())
                .filter(name -> check.is(name, Type.STR))
                .forEach(name -> refer(Optional.of(name), names));
    }

    private void refer(Optional<StoreNode> name, Names names) {
        name.ifPresent(node -> check.resolve(node, names, Note.Level.WARNING));
    }
}
