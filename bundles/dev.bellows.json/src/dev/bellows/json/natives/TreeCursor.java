package dev.bellows.json.natives;

import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Reads a document through calls that enter, read and leave its parts. */
final class TreeCursor {
    /** A part that has been entered. */
    private static final class Level {
        private final JsonValue value;
        private int next;

        /** The value of the map key that was read last. */
        private Optional<JsonValue> keyed = Optional.empty();

        Level(JsonValue value) {
            this.value = value;
        }
    }

    private final Deque<Level> levels = new ArrayDeque<>();
    private final boolean inOrder;
    private int floor = 1;

    /** @param inOrder whether members are taken in their order, whatever their names */
    TreeCursor(JsonValue root, boolean inOrder) {
        this.inOrder = inOrder;
        levels.push(new Level(root));
    }

    /** The next item, or the member of a name. No name means the value of the last map key, or else the whole part. */
    Optional<JsonValue> take(String name) {
        Level level = levels.getFirst();
        Optional<JsonValue> keyed = level.keyed;
        level.keyed = Optional.empty();
        if (keyed.isPresent() && (name.isEmpty() || inOrder)) {
            return keyed;
        }
        return switch (level.value) {
            case JsonArray array
            when levels.size() > 1 ->
                level.next < array.items().size() ? Optional.of(array.items().get(level.next++)) : Optional.empty();
            case JsonObject object
            when inOrder ->
                level.next < object.members().size()
                        ? Optional.of(object.members().get(level.next++).value())
                        : Optional.empty();
            default -> name.isEmpty() ? Optional.of(level.value) : member(name);
        };
    }

    Optional<JsonValue> member(String name) {
        return levels.getFirst().value instanceof JsonObject object ? object.get(name) : Optional.empty();
    }

    Optional<String> key(int index) {
        Level level = levels.getFirst();
        if (!(level.value instanceof JsonObject object)
                || index < 0
                || index >= object.members().size()) {
            return Optional.empty();
        }
        level.keyed = Optional.of(object.members().get(index).value());
        return Optional.of(object.members().get(index).name());
    }

    void enter(JsonValue part) {
        levels.push(new Level(part));
    }

    boolean leave(JsonValue.Kind kind) {
        boolean fits = levels.size() > floor && levels.getFirst().value.kind() == kind;
        if (fits) {
            levels.pop();
        }
        return fits;
    }

    /** Has a script's method read from an object, whatever it enters and leaves. */
    void within(JsonObject object, Runnable script) {
        int outerFloor = floor;
        enter(object);
        floor = levels.size();
        try {
            script.run();
        } finally {
            while (levels.size() >= floor) {
                levels.pop();
            }
            floor = outerFloor;
        }
    }
}
