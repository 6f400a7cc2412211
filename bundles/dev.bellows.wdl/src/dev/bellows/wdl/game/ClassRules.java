package dev.bellows.wdl.game;

import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Player classes and their stats. */
final class ClassRules {
    private static final List<String> PREFABS = List.of(
            "alchemist",
            "bard",
            "basic",
            "chef",
            "druid",
            "elementalist",
            "fisherman",
            "healer",
            "knight",
            "lord",
            "monk",
            "ranger",
            "rogue",
            "shopkeeper",
            "sorceror",
            "warrior",
            "wizard");

    private final Inspection check;
    private final Map<String, StoreNode> firstMaxima = new HashMap<>();

    ClassRules(Inspection check) {
        this.check = check;
    }

    void inspect(StoreNode playerClass) {
        check.allowOnly(
                playerClass,
                "prefab",
                "short_desc",
                "long_desc",
                "attributes",
                "base_stats",
                "effects",
                "skill_tree",
                "starting_skills");
        check.optional(playerClass, "prefab", Type.BOOL);
        if (playerClass.bool("prefab").orElse(false)
                && !PREFABS.contains(playerClass.id().toLowerCase(Locale.ROOT))) {
            check.error(
                    playerClass.key(),
                    Inspection.UNKNOWN_WORD,
                    "'" + playerClass.id() + "' is no prefab class; there are " + String.join(", ", PREFABS));
        }
        List.of("short_desc", "long_desc").forEach(key -> check.optional(playerClass, key, Type.STR));
        List.of("attributes", "effects", "skill_tree", "starting_skills")
                .forEach(key -> check.optional(playerClass, key, Type.OBJ));
        check.objectsIn(check.optional(playerClass, "base_stats", Type.OBJ)).forEach(this::inspectStat);
    }

    private void inspectStat(StoreNode stat) {
        check.required(stat, "current", Type.INT);
        check.required(stat, "max", Type.INT).ifPresent(max -> {
            StoreNode first = firstMaxima.computeIfAbsent(stat.id(), _ -> max);
            if (!first.text().equals(max.text())) {
                check.error(
                        max.place(),
                        "wdl-conflicting-stat",
                        "a stat has one max in all classes, and " + first.path() + " is " + first.text());
            }
        });
    }
}
