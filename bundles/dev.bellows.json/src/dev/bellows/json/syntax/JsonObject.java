package dev.bellows.json.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An object. Its members are in the order of the text, and a key may come twice. */
public record JsonObject(List<Member> members, int offset, int end) implements JsonValue {
    /** A key with its value. */
    public record Member(JsonScalar key, JsonValue value) {
        public String name() {
            return key.text();
        }
    }

    /** An object to be filled with {@link #add}. */
    public static JsonObject empty() {
        return new JsonObject(new ArrayList<>(), 0, 0);
    }

    public void add(String key, JsonValue value) {
        members.add(new Member(JsonScalar.of(key), value));
    }

    /** The value of the first member with a key. */
    public Optional<JsonValue> get(String key) {
        for (Member member : members) {
            if (member.name().equals(key)) {
                return Optional.of(member.value());
            }
        }
        return Optional.empty();
    }

    @Override
    public Kind kind() {
        return Kind.OBJECT;
    }

    @Override
    public String summary() {
        return "{" + members.size() + (members.size() == 1 ? " key}" : " keys}");
    }
}
