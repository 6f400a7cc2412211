package dev.bellows.wdl.game;

import dev.bellows.core.text.Spelling;
import java.util.stream.Stream;
import dev.bellows.wdl.store.StoreNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definitions of one kind of thing, by name. */
final class Names {
    private static final int MOST_COMPARED = 200;

    private final String kind;
    private final boolean heedsCase;
    private final Map<String, StoreNode> byName = new LinkedHashMap<>();
    private final Map<StoreNode, Integer> order = new HashMap<>();
    private boolean absent;

    /** @param kind what a message calls one, such as "room" */
    Names(String kind, boolean heedsCase) {
        this.kind = kind;
        this.heedsCase = heedsCase;
    }

    /** Notes that the section of the definitions is absent, which explains every unknown name. */
    void markAbsent() {
        absent = true;
    }

    boolean areAbsent() {
        return absent;
    }

    String kind() {
        return kind;
    }

    /** Tells whether the name was free. The first definition keeps it. */
    boolean define(String name, StoreNode definition) {
        order.put(definition, order.size());
        return byName.putIfAbsent(folded(name), definition) == null;
    }

    Optional<StoreNode> find(String name) {
        return Optional.ofNullable(byName.get(folded(name)));
    }

    List<StoreNode> all() {
        return List.copyOf(byName.values());
    }

    boolean isBefore(StoreNode one, StoreNode other) {
        return order.getOrDefault(one, 0) < order.getOrDefault(other, 0);
    }

    /** Says that a name is unknown, and offers one that differs by a slip of the finger. */
    String unknown(String name) {
        Stream<String> known = byName.values().stream().limit(MOST_COMPARED).map(Names::nameOf);
        return "there is no " + kind + " '" + name + "'" + Spelling.suggestion(Spelling.nearest(name, known));
    }

    /** A definition is an object under its id, or the string that gives the name. */
    private static String nameOf(StoreNode definition) {
        return definition.type() == StoreNode.Type.STR ? definition.text() : definition.id();
    }

    /** The game folds only the letters of ASCII. */
    String folded(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length && !heedsCase; i++) {
            letters[i] = letters[i] < 128 ? Character.toLowerCase(letters[i]) : letters[i];
        }
        return new String(letters);
    }
}
