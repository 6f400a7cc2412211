package dev.bellows.wdl.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An object or a value of the store. Paths are split at dots and heed case; an empty segment and {@code self} stay
 * where they are. Unlike in libobj, {@code list[2]} picks an element. Nothing changes it once it is loaded.
 */
public final class StoreNode {
    private static final Pattern INDEXED = Pattern.compile("(?s)(.*)\\[(\\d{1,9})]");

    /** The types of libobj that JSON can give. */
    public enum Type {
        /** Null, a fraction, or an object without members. */
        NONE("nothing"),
        BOOL("true or false"),
        INT("a whole number"),
        STR("a string"),
        OBJ("an object"),
        LIST("a list");

        private final String words;

        Type(String words) {
            this.words = words;
        }

        /** As a message calls a value of it. */
        public String words() {
            return words;
        }
    }

    private final String id;
    private final @Nullable StoreNode parent;
    private final int depth;
    private final Place key;
    private Map<String, StoreNode> children = Map.of();
    private Type type = Type.NONE;
    private Object value = "";
    private Place place;

    StoreNode(String id, @Nullable StoreNode parent, Place key) {
        this.id = id;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.key = key;
        this.place = key;
    }

    /** Its key in its object, or its index in its list; empty for the root. */
    public String id() {
        return id;
    }

    public Type type() {
        return type;
    }

    public Optional<StoreNode> parent() {
        return Optional.ofNullable(parent);
    }

    /** Where its key is first written; for an element of a list, where that starts. */
    public Place key() {
        return key;
    }

    /** Where its value was last written. */
    public Place place() {
        return place;
    }

    /** The members of an object or the elements of a list, in the order of loading; none for other types. */
    public List<StoreNode> children() {
        return List.copyOf(children.values());
    }

    /** The path that leads to it from the root. */
    public String path() {
        StoreNode outer = parent;
        if (outer == null) {
            return "";
        }
        if (outer.type == Type.LIST) {
            return outer.path() + "[" + id + "]";
        }
        return outer.parent == null ? id : outer.path() + "." + id;
    }

    public Optional<StoreNode> get(String path) {
        Optional<StoreNode> found = Optional.of(this);
        for (String segment : segments(path)) {
            found = found.flatMap(node -> node.step(segment));
        }
        return found;
    }

    /** The last node that exists on the way along a path. */
    public StoreNode nearest(String path) {
        StoreNode node = this;
        for (String segment : segments(path)) {
            Optional<StoreNode> next = node.step(segment);
            if (next.isEmpty()) {
                return node.step(segment.replaceFirst("\\[.*", "")).orElse(node);
            }
            node = next.get();
        }
        return node;
    }

    private Optional<StoreNode> step(String segment) {
        StoreNode member = type == Type.OBJ ? children.get(Limits.cut(segment, Limits.ID_BYTES)) : null;
        if (member != null) {
            return Optional.of(member);
        }
        Matcher indexed = INDEXED.matcher(segment);
        if (!indexed.matches()) {
            return Optional.empty();
        }
        return (indexed.group(1).isEmpty() ? Optional.of(this) : step(indexed.group(1)))
                .filter(list -> list.type == Type.LIST)
                .map(list -> list.children.get(Integer.toString(Integer.parseInt(indexed.group(2)))));
    }

    /** Like the other typed getters, empty for a missing path and for another type: nothing is converted. */
    public Optional<String> string(String path) {
        return valueAt(path, Type.STR).map(node -> (String) node.value);
    }

    public Optional<Integer> integer(String path) {
        return valueAt(path, Type.INT).map(node -> (Integer) node.value);
    }

    public Optional<Boolean> bool(String path) {
        return valueAt(path, Type.BOOL).map(node -> (Boolean) node.value);
    }

    /** The elements of the list at a path; none when there is no such list. */
    public List<StoreNode> list(String path) {
        return valueAt(path, Type.LIST).map(StoreNode::children).orElse(List.of());
    }

    /** The members of the object at a path; none when there is no such object. */
    public List<StoreNode> members(String path) {
        return valueAt(path, Type.OBJ).map(StoreNode::children).orElse(List.of());
    }

    private Optional<StoreNode> valueAt(String path, Type wanted) {
        return get(path).filter(node -> node.type == wanted);
    }

    /** A string, number or boolean as text; empty for the other types. */
    public String text() {
        return value.toString();
    }

    static List<String> segments(String path) {
        return Stream.of(Limits.cut(path, Limits.PATH_BYTES).split("\\."))
                .filter(segment -> !segment.isEmpty() && !segment.equals("self"))
                .toList();
    }

    int depth() {
        return depth;
    }

    void writtenAt(Place where) {
        place = where;
    }

    void set(Type newType, Object newValue) {
        type = newType;
        value = newValue;
        children = Map.of();
    }

    /** The member or element with this id, which is added if it is new. */
    StoreNode child(String childId, Place childKey) {
        if (children.isEmpty()) {
            children = new LinkedHashMap<>();
        }
        if (type == Type.NONE) {
            type = Type.OBJ;
        }
        return children.computeIfAbsent(childId, _ -> new StoreNode(childId, this, childKey));
    }
}
