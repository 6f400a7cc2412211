package dev.bellows.json.natives;

import dev.bellows.core.io.Limits;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Optional;

/** Builds a document from calls that open, fill and close its parts. The root is an object unless it is replaced. */
final class TreeBuilder {
    private final Deque<JsonValue> open = new ArrayDeque<>();
    private JsonValue root = JsonObject.empty();
    private Optional<String> nextKey = Optional.empty();

    /** How many of the open parts were there before the method that is now writing. */
    private int floor;

    JsonValue root() {
        return root;
    }

    /** Names the next value that has no name. */
    void key(String key) {
        nextKey = Optional.of(key);
    }

    /** Adds an item or a member. An object without a name adds its members to the open one. Returns whether it fits. */
    boolean put(String name, JsonValue value) {
        Optional<String> key = name.isEmpty() ? nextKey : Optional.of(name);
        nextKey = Optional.empty();
        switch (top()) {
            case JsonArray array when !open.isEmpty() -> array.items().add(value);
            case JsonObject object when key.isPresent() -> object.add(key.get(), value);
            case JsonObject object
            when value instanceof JsonObject whole -> object.members().addAll(whole.members());
            case JsonObject object when open.isEmpty() && object.members().isEmpty() -> root = value;
            default -> {
                return false;
            }
        }
        return true;
    }

    boolean startObject(String name) {
        if (name.isEmpty() && nextKey.isEmpty() && top() instanceof JsonObject same) {
            open.push(same);
            return true;
        }
        return start(name, JsonObject.empty());
    }

    boolean startArray(String name) {
        return start(name, JsonArray.of(new ArrayList<>()));
    }

    private boolean start(String name, JsonValue part) {
        boolean fits = open.size() < Limits.NESTING && put(name, part);
        if (fits) {
            open.push(part);
        }
        return fits;
    }

    /** Closes the open part if it is of this kind. */
    boolean end(JsonValue.Kind kind, boolean dropsEmpty) {
        if (open.size() <= floor || open.getFirst().kind() != kind) {
            return false;
        }
        JsonValue part = open.pop();
        if (dropsEmpty
                && part instanceof JsonObject object
                && object.members().isEmpty()
                && top() instanceof JsonObject parent) {
            parent.members().removeIf(member -> member.value() == part);
        }
        return true;
    }

    /** Whether the next value would be a member with a name of its own. */
    boolean isInObject() {
        return top() instanceof JsonObject && nextKey.isEmpty();
    }

    /** Has a script's method write into an object, whatever it opens and closes. */
    void within(JsonObject object, Runnable script) {
        int outerFloor = floor;
        Optional<String> outerKey = nextKey;
        open.push(object);
        floor = open.size();
        nextKey = Optional.empty();
        try {
            script.run();
        } finally {
            while (open.size() >= floor) {
                open.pop();
            }
            floor = outerFloor;
            nextKey = outerKey;
        }
    }

    private JsonValue top() {
        return open.isEmpty() ? root : open.getFirst();
    }
}
