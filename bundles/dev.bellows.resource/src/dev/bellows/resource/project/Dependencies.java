package dev.bellows.resource.project;

import dev.bellows.resource.project.Manifest.Requirement;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The mods that are loaded together: those the user named, and whatever they need that can be found. */
final class Dependencies {
    private final Map<Path, Mod> loaded = new LinkedHashMap<>();
    private final Map<String, Mod> byId = new HashMap<>();

    /** Loads a mod unless it, or another copy of it, is loaded. */
    void addUnlessKnown(Mod mod) {
        Set<String> ids = mod.manifest().ids();
        if (ids.isEmpty() || !byId.keySet().containsAll(ids)) {
            add(mod);
        }
    }

    void add(Mod mod) {
        if (loaded.putIfAbsent(mod.location(), mod) == null) {
            mod.manifest().ids().forEach(id -> byId.putIfAbsent(id, mod));
        }
    }

    /** Loads what is missing from the first place that has it. A place is searched only while something is missing. */
    void complete(List<Supplier<List<Mod>>> places) {
        List<Mod> candidates = new ArrayList<>();
        for (Supplier<List<Mod>> place : places) {
            if (missing().isEmpty()) {
                return;
            }
            candidates.addAll(place.get());
            int before = -1;
            while (loaded.size() > before) {
                before = loaded.size();
                missing().forEach(requirement -> satisfy(requirement, candidates));
            }
        }
        // What is still missing may be in an archive that cannot be read, and the user should hear of that.
        if (!missing().isEmpty()) {
            candidates.stream().filter(Dependencies::isUnidentified).forEach(this::add);
        }
    }

    private static boolean isUnidentified(Mod mod) {
        return mod.manifest().ids().isEmpty() && !mod.manifest().problems().isEmpty();
    }

    private void satisfy(Requirement requirement, List<Mod> candidates) {
        candidates.stream()
                .filter(mod -> mod.manifest().ids().contains(requirement.id()) && !byId.containsKey(requirement.id()))
                .findFirst()
                .ifPresent(found -> {
                    add(found);
                    candidates.stream().filter(mod -> shipTogether(mod, found)).forEach(this::addUnlessKnown);
                });
    }

    /** DayZ loads all the archives in a mod's {@code addons} folder. */
    static boolean shipTogether(Mod one, Mod other) {
        return one.dialect() == Dialect.DAYZ
                && one.kind() == Mod.Kind.PACKED
                && one.location().getParent().equals(other.location().getParent());
    }

    /** What no loaded mod answers to, each once. */
    List<Requirement> missing() {
        Set<String> seen = new HashSet<>();
        return loaded.values().stream()
                .flatMap(mod -> mod.manifest().requirements().stream())
                .filter(requirement -> !byId.containsKey(requirement.id()) && seen.add(requirement.id()))
                .toList();
    }

    boolean lacksAnyFor(List<Mod> mods) {
        return mods.stream()
                .flatMap(mod -> mod.manifest().requirements().stream())
                .anyMatch(requirement -> !byId.containsKey(requirement.id()));
    }

    List<Mod> all() {
        return List.copyOf(loaded.values());
    }

    /** These mods and all that they need, each after what it needs. In a circle, the one reached first comes last. */
    List<Mod> inLoadOrder(List<Mod> mods) {
        Set<Mod> entered = new HashSet<>();
        Set<Mod> ordered = new LinkedHashSet<>();
        Deque<Mod> pending = new ArrayDeque<>(mods);
        while (!pending.isEmpty()) {
            Mod next = pending.getFirst();
            if (entered.add(next)) {
                next.manifest().requirements().reversed().stream()
                        .map(requirement -> byId.getOrDefault(requirement.id(), next))
                        .filter(needed -> !entered.contains(needed))
                        .forEach(pending::addFirst);
            } else {
                ordered.add(pending.removeFirst());
            }
        }
        return List.copyOf(ordered);
    }
}
