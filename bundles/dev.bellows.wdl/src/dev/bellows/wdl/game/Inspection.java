package dev.bellows.wdl.game;

import dev.bellows.wdl.store.Limits;
import dev.bellows.wdl.store.Note;
import dev.bellows.wdl.store.Place;
import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One check of a game: what it defines, what has been found, and the questions that all rules ask. */
final class Inspection {
    static final String MISSING = "wdl-missing-attribute";
    static final String WRONG_TYPE = "wdl-wrong-type";
    static final String UNKNOWN_NAME = "wdl-unknown-reference";
    static final String UNKNOWN_WORD = "wdl-unknown-word";
    static final String DUPLICATE = "wdl-duplicate";
    static final String DROPPED = "wdl-dropped";

    /** The game's buffers, without the byte that ends a C string. */
    static final int ID_BYTES = 19;

    private static final int SHORT_BYTES = 49;
    private static final int LONG_BYTES = 299;

    final Names rooms = new Names("room", false);
    final Names items = new Names("item", false);
    final Names npcs = new Names("NPC", false);
    final Names quests = new Names("quest", true);
    final Names tasks = new Names("task", true);
    final List<Note> notes = new ArrayList<>();
    final List<Game.Reference> references = new ArrayList<>();
    final Map<Place, Mention> mentions = new LinkedHashMap<>();

    void error(Place place, String rule, String message) {
        notes.add(Note.error(place, rule, message));
    }

    void warning(Place place, String rule, String message) {
        notes.add(Note.warning(place, rule, message));
    }

    /** An attribute that has to be there. An object may be empty, which the store cannot tell from null. */
    Optional<StoreNode> required(StoreNode owner, String key, Type type) {
        Optional<StoreNode> found = owner.get(key);
        if (found.isEmpty()) {
            String other = owner.members("").stream()
                    .filter(member -> member.id().equalsIgnoreCase(key))
                    .findFirst()
                    .map(member -> "; '" + member.id() + "' differs in case")
                    .orElse("");
            String name = owner.path().isEmpty() ? "the game" : owner.path();
            error(owner.key(), MISSING, name + " needs '" + key + "', " + type.words() + other);
        }
        return found.filter(node -> is(node, type));
    }

    /** An attribute that may be absent or null. */
    Optional<StoreNode> optional(StoreNode owner, String key, Type type) {
        return owner.get(key).filter(node -> node.type() != Type.NONE && is(node, type));
    }

    boolean is(StoreNode node, Type type) {
        boolean fits = node.type() == type || type == Type.OBJ && node.type() == Type.NONE;
        if (!fits) {
            error(
                    node.key(),
                    WRONG_TYPE,
                    node.path() + " has to be " + type.words() + ", but is "
                            + node.type().words());
        }
        return fits;
    }

    /** The members or elements, which all have to be objects. */
    List<StoreNode> objectsIn(Optional<StoreNode> holder) {
        return holder.stream()
                .flatMap(node -> node.children().stream())
                .filter(child -> is(child, Type.OBJ))
                .toList();
    }

    /** The objects of a list that may be absent. */
    List<StoreNode> listed(StoreNode owner, String key) {
        return objectsIn(optional(owner, key, Type.LIST));
    }

    void allowOnly(StoreNode owner, String... keys) {
        for (StoreNode member : owner.members("")) {
            if (!List.of(keys).contains(member.id())) {
                error(
                        member.key(),
                        "wdl-unknown-attribute",
                        "'" + member.id() + "' is not allowed here; there are " + String.join(", ", keys));
            }
        }
    }

    /** What a string names. Naming nothing is a finding of the given level. */
    Optional<StoreNode> resolve(StoreNode name, Names names, Note.Level level) {
        mentions.put(name.place(), new Mention(name, names));
        Optional<StoreNode> target = names.find(name.text());
        if (target.isPresent()) {
            references.add(new Game.Reference(name, target.get()));
        } else if (!names.areAbsent()) {
            notes.add(new Note(level, name.place(), UNKNOWN_NAME, names.unknown(name.text())));
        }
        return target;
    }

    /** What a required attribute names. */
    Optional<StoreNode> reference(StoreNode owner, String key, Names names) {
        return required(owner, key, Type.STR).flatMap(name -> resolve(name, names, Note.Level.ERROR));
    }

    /** Whether a string is one of some words. */
    boolean isOneOf(StoreNode word, String kind, String... words) {
        boolean known = List.of(words).contains(word.text());
        if (!known) {
            error(
                    word.place(),
                    UNKNOWN_WORD,
                    "'" + word.text() + "' is no " + kind + "; there are " + String.join(", ", words));
        }
        return known;
    }

    /** The id and the two descriptions of a room, an item or an NPC. */
    void described(StoreNode thing) {
        fits(thing.id(), thing.key(), "id", ID_BYTES);
        required(thing, "short_desc", Type.STR).ifPresent(text -> fits(text, "short description", SHORT_BYTES));
        required(thing, "long_desc", Type.STR).ifPresent(text -> fits(text, "long description", LONG_BYTES));
    }

    void fits(StoreNode text, String kind, int most) {
        fits(text.text(), text.place(), kind, most);
    }

    private void fits(String text, Place place, String kind, int most) {
        int bytes = Limits.bytes(text);
        if (bytes > most) {
            warning(
                    place,
                    "wdl-overflow",
                    "this " + kind + " has " + bytes + " bytes, and the game has room for " + most);
        }
    }
}
