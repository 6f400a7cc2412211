package dev.bellows.wdl.store;

import dev.bellows.api.text.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Merges JSON texts into one store as libobj does, and notes all that it would cut or drop without a word. */
final class Loader {
    private static final String CUT = "wdl-cut";
    private static final String DROPPED = "wdl-dropped";
    private static final String SPLIT = "wdl-key-is-path";
    private static final String UNREADABLE = "wdl-unreadable";
    private static final String EXTENSION = ".json";

    private final StoreNode root = new StoreNode("", null, Place.WHOLE);
    private final List<Note> notes = new ArrayList<>();
    private boolean failed;

    Store store() {
        return new Store(root, List.copyOf(notes), !failed);
    }

    /** Notes that chiventure would not load the store at all. */
    void refuse(Place place, String message) {
        failed = true;
        notes.add(Note.error(place, UNREADABLE, message));
    }

    static boolean isJson(String entry) {
        return entry.endsWith(EXTENSION);
    }

    /** For an entry that is not read. */
    void skip(String entry) {
        if (isJson(entry.toLowerCase(Locale.ROOT))) {
            notes.add(Note.warning(
                    Place.WHOLE, DROPPED, entry + " is not read, because its extension is not in lower case"));
        }
    }

    /** Loads an entry of an archive or a folder, where its name says. */
    void mount(String entry, byte[] bytes) {
        Part part = Part.decode(entry, bytes);
        Place start = new Place(part, Span.START);
        String path = entry.substring(0, entry.length() - EXTENSION.length());
        int marker = path.lastIndexOf("DEFAULT");
        if (marker >= 0) {
            if (!("/" + path).endsWith("/DEFAULT")) {
                notes.add(Note.warning(
                        start,
                        CUT,
                        "chiventure cuts this name at DEFAULT, and loads it at '" + path.substring(0, marker) + "'"));
            }
            path = path.substring(0, marker);
        }
        descend(root, path.replace('/', '.'), start).ifPresent(node -> load(node, part, bytes));
    }

    /** Loads a text at the root. */
    void load(Part part, byte[] bytes) {
        load(root, part, bytes);
    }

    private void load(StoreNode node, Part part, byte[] bytes) {
        Place start = new Place(part, Span.START);
        if (bytes.length > Limits.TEXT_BYTES) {
            refuse(start, "chiventure reads only the first 2 MiB of a text, so it cannot parse this one");
            return;
        }
        Optional<Json> json = JsonReader.read(part, notes);
        failed |= json.isEmpty();
        if (json.isPresent() && (Part.isUtf16(bytes) || Part.hasByteOrderMark(bytes))) {
            notes.add(Note.warning(
                    start, "wdl-encoding", "chiventure expects plain UTF-8; save this without a byte-order mark"));
        }
        if (json.isPresent() && json.get() instanceof Json.Scalar scalar && scalar.value() instanceof Json.Lost) {
            refuse(start, "the store has no type for null or a fraction, so chiventure refuses this text");
        } else {
            json.ifPresent(value -> merge(node, value, part));
        }
    }

    private void merge(StoreNode node, Json json, Part part) {
        Place place = new Place(part, json.span());
        if (json instanceof Json.Scalar scalar && scalar.value() instanceof Json.Lost lost) {
            if (lost == Json.Lost.FRACTION) {
                notes.add(Note.warning(
                        place, DROPPED, "the store has no fractions or exponents, so this number is dropped"));
            }
            if (node.type() == StoreNode.Type.NONE) {
                node.writtenAt(place);
            }
            return;
        }
        if (node.type() != StoreNode.Type.NONE && !(json instanceof Json.Members)) {
            notes.add(Note.warning(place, DROPPED, "this replaces the earlier value of " + named(node)));
        }
        switch (json) {
            case Json.Scalar scalar -> assign(node, scalar.value(), place);
            case Json.Items list -> {
                node.set(StoreNode.Type.LIST, "");
                for (int i = 0; i < list.items().size(); i++) {
                    Json item = list.items().get(i);
                    merge(
                            node.child(
                                    Integer.toString(i),
                                    new Place(part, new Span(item.span().offset(), 1))),
                            item,
                            part);
                }
            }
            case Json.Members object -> lastOfEach(object, part).forEach(member -> member(node, member, part));
        }
        if (!(json instanceof Json.Members)
                || node.type() == StoreNode.Type.OBJ
                || node.type() == StoreNode.Type.NONE) {
            node.writtenAt(place);
        }
    }

    private void assign(StoreNode node, Object value, Place place) {
        switch (value) {
            case String text -> {
                String kept = Limits.cut(text, Limits.STRING_BYTES);
                if (!kept.equals(text)) {
                    notes.add(Note.warning(
                            place,
                            CUT,
                            "the store keeps only " + Limits.bytes(kept) + " of the " + Limits.bytes(text)
                                    + " bytes of this string"));
                }
                node.set(StoreNode.Type.STR, kept);
            }
            case BigInteger number -> {
                boolean fits = number.bitLength() < Integer.SIZE;
                int kept = fits ? number.intValue() : number.signum() < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
                if (!fits) {
                    notes.add(Note.warning(place, CUT, "the store keeps 32 bits, so this number becomes " + kept));
                }
                node.set(StoreNode.Type.INT, kept);
            }
            default -> node.set(StoreNode.Type.BOOL, value);
        }
    }

    /** The parser keeps the place of a key's first use, and the value of its last. */
    private Collection<Json.Member> lastOfEach(Json.Members object, Part part) {
        Map<String, Json.Member> byKey = new LinkedHashMap<>();
        for (Json.Member member : object.members()) {
            Json.Member earlier = byKey.put(member.key(), member);
            if (earlier != null) {
                notes.add(Note.warning(
                        new Place(part, earlier.keySpan()),
                        DROPPED,
                        "'" + member.key() + "' comes again in this object, so this value is dropped"));
            }
        }
        return byKey.values();
    }

    private void member(StoreNode owner, Json.Member member, Part part) {
        Place key = new Place(part, member.keySpan());
        List<String> segments = StoreNode.segments(member.key());
        if (segments.isEmpty()) {
            notes.add(Note.warning(
                    key, SPLIT, "as a path, this key means the object that holds it, so its value goes there"));
        } else if (member.key().contains(".")) {
            notes.add(Note.warning(
                    key,
                    SPLIT,
                    "a dot splits a key, so this one is loaded as '" + String.join("' holding '", segments) + "'"));
        }
        descend(owner, member.key(), key).ifPresent(node -> merge(node, member.value(), part));
    }

    /** The node at a path, made with its parents if need be; empty when a value is in the way. */
    private Optional<StoreNode> descend(StoreNode from, String path, Place key) {
        StoreNode node = from;
        boolean cut = !Limits.cut(path, Limits.PATH_BYTES).equals(path);
        for (String segment : StoreNode.segments(path)) {
            if (node.depth() >= Limits.DEPTH) {
                refuse(key, "this is nested more than " + Limits.DEPTH + " deep");
                return Optional.empty();
            }
            if (node.type() != StoreNode.Type.OBJ && node.type() != StoreNode.Type.NONE) {
                notes.add(Note.warning(
                        key, DROPPED, named(node) + " is already " + node.type().words() + ", so this is dropped"));
                return Optional.empty();
            }
            String id = Limits.cut(segment, Limits.ID_BYTES);
            cut |= !id.equals(segment);
            node = node.child(id, key);
        }
        if (cut) {
            notes.add(Note.warning(
                    key,
                    CUT,
                    "the store keeps " + Limits.ID_BYTES + " bytes of an id and " + Limits.PATH_BYTES
                            + " of a path, so this becomes " + named(node)));
        }
        return Optional.of(node);
    }

    private static String named(StoreNode node) {
        return node.path().isEmpty() ? "the root" : "'" + node.path() + "'";
    }
}
