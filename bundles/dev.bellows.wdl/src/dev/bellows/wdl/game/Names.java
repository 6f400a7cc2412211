package dev.bellows.wdl.game;

import dev.bellows.wdl.store.StoreNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The definitions of one kind of thing, by name. */
final class Names {
    private static final int NEAR = 2;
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
        return "there is no " + kind + " '" + name + "'"
                + nearest(name).map(near -> "; did you mean '" + near + "'?").orElse("");
    }

    /** The names as their definitions spell them. */
    List<String> spelt() {
        return byName.values().stream().map(Names::nameOf).toList();
    }

    Optional<String> nearest(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int most = name.length() > 2 * NEAR ? NEAR : name.length() > NEAR ? 1 : 0;
        return byName.entrySet().stream()
                .limit(MOST_COMPARED)
                .filter(entry -> isNear(lower, entry.getKey().toLowerCase(Locale.ROOT), most))
                .min(Comparator.comparingInt(
                        entry -> distance(lower, entry.getKey().toLowerCase(Locale.ROOT))))
                .map(entry -> nameOf(entry.getValue()));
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

    private static boolean isNear(String one, String other, int most) {
        return Math.abs(one.length() - other.length()) <= most && one.length() < 64 && distance(one, other) <= most;
    }

    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= other.length(); j++) {
                int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
