package dev.bellows.wdl.game;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Span;
import dev.bellows.wdl.store.StoreNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rooms of a game, with what is in them, as boxes and their connections as arrows. */
record RoomMap(StoreNode root, Inspection check) {
    private static final int START = 0x3C9A5F;
    private static final int END = 0xC9702E;
    private static final int OTHER = 0x4A7FC1;
    private static final int MOST_LISTED = 5;

    Graph graph() {
        Map<StoreNode, List<String>> contents = new HashMap<>();
        for (Names things : List.of(check.npcs, check.items)) {
            for (StoreNode thing : things.all()) {
                roomAt(thing, "in")
                        .ifPresent(room -> contents.computeIfAbsent(room, _ -> new ArrayList<>())
                                .add(things.kind() + ": " + thing.id()));
            }
        }
        List<StoreNode> rooms = new ArrayList<>(check.rooms.all());
        // The layout runs from the first box onwards.
        rooms.sort(Comparator.comparing(room -> !is(room, "GAME.start")));
        List<Graph.Box> boxes = new ArrayList<>();
        List<Graph.Arrow> arrows = new ArrayList<>();
        for (StoreNode room : rooms) {
            boxes.add(box(room, contents.getOrDefault(room, List.of())));
            for (StoreNode connection : room.list("connections")) {
                String to = roomAt(connection, "to").map(StoreNode::id).orElse("");
                arrows.add(new Graph.Arrow(
                        room.id(), to, connection.string("direction").orElse("?")));
            }
        }
        return Graph.of(boxes, arrows);
    }

    private Graph.Box box(StoreNode room, List<String> contents) {
        boolean start = is(room, "GAME.start");
        boolean end = is(room, "GAME.end.in_room");
        List<String> details =
                new ArrayList<>(contents.stream().limit(MOST_LISTED).toList());
        if (contents.size() > MOST_LISTED) {
            details.add("and " + (contents.size() - MOST_LISTED) + " more");
        }
        String kind = start && end ? "Start and end" : start ? "Start" : end ? "End" : "Room";
        return new Graph.Box(room.id(), room.id(), kind, start ? START : end ? END : OTHER, details, extent(room));
    }

    /** From its key to the end of its value. A room in an archive has no place in the file's text. */
    private static Span extent(StoreNode room) {
        int from = room.key().span().offset();
        return room.key().part().name().isEmpty()
                ? new Span(
                        from,
                        Math.max(room.key().span().end(), room.place().span().end()) - from)
                : Span.START;
    }

    private boolean is(StoreNode room, String path) {
        return roomAt(root, path).equals(Optional.of(room));
    }

    private Optional<StoreNode> roomAt(StoreNode owner, String path) {
        return owner.string(path).flatMap(check.rooms::find);
    }
}
