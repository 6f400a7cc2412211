package dev.bellows.wdl.game;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.wdl.store.Limits;
import dev.bellows.wdl.store.Note;
import dev.bellows.wdl.store.Store;
import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A store, read as a game. */
public final class Game {
    private static final int INTRO_BYTES = 500;
    private static final List<String> SECTIONS = List.of("GAME", "ROOMS", "ITEMS", "NPCS", "CLASSES", "QUESTS");

    /** A string, and the room, item, NPC, quest, task or node of a dialogue that it names. */
    public record Reference(StoreNode name, StoreNode target) {}

    private final Store store;
    private final Inspection check = new Inspection();
    private final RoomRules rooms = new RoomRules(check);

    public Game(Store store) {
        this.store = store;
        StoreNode root = store.root();
        if (store.loaded()) {
            inspect(root);
        }
    }

    private void inspect(StoreNode root) {
        List<StoreNode> allRooms = define(required("ROOMS", check.rooms), check.rooms);
        List<StoreNode> items = define(required("ITEMS", check.items), check.items);
        List<StoreNode> npcs = define(check.optional(root, "NPCS", Type.OBJ), check.npcs);
        new QuestRules(check).inspect(root);
        allRooms.forEach(rooms::inspect);
        items.forEach(new ItemRules(check)::inspect);
        npcs.forEach(new NpcRules(check)::inspect);
        check.objectsIn(check.optional(root, "CLASSES", Type.OBJ)).forEach(new ClassRules(check)::inspect);
        check.required(root, "GAME", Type.OBJ).ifPresent(this::inspectOutline);
        root.members("").forEach(section -> noteIfMisnamed(section, root));
    }

    private Optional<StoreNode> required(String key, Names names) {
        Optional<StoreNode> section = check.required(store.root(), key, Type.OBJ);
        if (section.isEmpty()) {
            names.markAbsent();
        }
        return section;
    }

    private List<StoreNode> define(Optional<StoreNode> section, Names names) {
        List<StoreNode> things = check.objectsIn(section);
        for (StoreNode thing : things) {
            if (!names.define(thing.id(), thing)) {
                check.warning(
                        thing.key(),
                        Inspection.DROPPED,
                        "the game ignores case and keeps only the first " + names.kind() + " called '" + thing.id()
                                + "'");
            }
        }
        return things;
    }

    private void inspectOutline(StoreNode game) {
        check.required(game, "intro", Type.STR)
                .filter(intro -> Limits.bytes(intro.text()) > INTRO_BYTES)
                .ifPresent(intro -> check.warning(
                        intro.place(),
                        "wdl-cut",
                        "the game shows only " + INTRO_BYTES + " of the " + Limits.bytes(intro.text())
                                + " bytes of the intro"));
        Optional<StoreNode> end = check.reference(game, "end.in_room", check.rooms);
        check.reference(game, "start", check.rooms).ifPresent(start -> rooms.noteUnreachable(start, end));
    }

    /** Other sections are kept and ignored, which is no fault unless one was meant to be read. */
    private void noteIfMisnamed(StoreNode section, StoreNode root) {
        if (root.get("GAME").isEmpty() && section.get("GAME").isPresent()) {
            check.warning(
                    section.key(),
                    "wdl-misnamed-section",
                    "the game lies within '" + section.id()
                            + "'; its sections have to be at the top, as no wrapping folder is stripped");
        }
        for (String known : SECTIONS) {
            boolean meant = known.equalsIgnoreCase(section.id()) || known.equalsIgnoreCase(section.id() + "S");
            if (meant && root.get(known).isEmpty()) {
                check.notes.add(new Note(
                        section.id().equals("QUEST") ? Note.Level.ERROR : Note.Level.WARNING,
                        section.key(),
                        "wdl-misnamed-section",
                        "the game reads " + known + ", not " + section.id()));
            }
        }
    }

    /** Those of the store and those of the game, by text and place. */
    public List<Note> notes() {
        return Stream.concat(store.notes().stream(), check.notes.stream())
                .sorted(Comparator.<Note, String>comparing(
                                note -> note.place().part().name())
                        .thenComparingInt(note -> note.place().span().offset()))
                .toList();
    }

    /** The reference at an offset of a store that is one text. */
    public Optional<Reference> referenceAt(int offset) {
        return check.references.stream()
                .filter(reference -> reference.name().place().span().touches(offset))
                .findFirst();
    }

    /** The names that the string at an offset could be, in a store that is one text. */
    public List<Proposal> proposalsAt(int offset) {
        return check.mentions.values().stream()
                .filter(mention -> mention.word().touches(offset))
                .flatMap(mention -> mention.proposals().stream())
                .toList();
    }

    /** What would mend one of its notes, in a store that is one text. */
    public Optional<Fix> fixFor(Note note) {
        return Optional.ofNullable(check.mentions.get(note.place()))
                .filter(_ -> note.rule().equals(Inspection.UNKNOWN_NAME))
                .flatMap(Mention::fix);
    }

    /** Its rooms and their connections; empty when it has no room. */
    public Optional<Graph> map() {
        return check.rooms.all().isEmpty() ? Optional.empty() : Optional.of(new RoomMap(store.root(), check).graph());
    }
}
