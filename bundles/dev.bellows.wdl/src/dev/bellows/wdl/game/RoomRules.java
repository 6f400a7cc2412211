package dev.bellows.wdl.game;

import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Rooms, their connections, and whether a player can get there. */
final class RoomRules {
    private final Inspection check;
    private final Map<StoreNode, List<StoreNode>> exits = new HashMap<>();

    RoomRules(Inspection check) {
        this.check = check;
    }

    void inspect(StoreNode room) {
        check.described(room);
        Names directions = new Names("direction", false);
        List<StoreNode> neighbours =
                exits.computeIfAbsent(check.rooms.find(room.id()).orElse(room), _ -> new ArrayList<>());
        for (StoreNode connection : check.objectsIn(check.required(room, "connections", Type.LIST))) {
            check.reference(connection, "to", check.rooms).ifPresent(neighbours::add);
            check.required(connection, "direction", Type.STR).ifPresent(direction -> {
                check.fits(direction, "direction", Inspection.ID_BYTES);
                if (!directions.define(direction.text(), direction)) {
                    check.error(
                            direction.place(),
                            Inspection.DUPLICATE,
                            room.id() + " already has a connection '" + direction.text() + "'");
                }
            });
        }
    }

    void noteUnreachable(StoreNode start, Optional<StoreNode> end) {
        Set<StoreNode> reached = new HashSet<>(Set.of(start));
        Deque<StoreNode> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            exits.getOrDefault(open.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        for (StoreNode room : check.rooms.all()) {
            if (!reached.contains(room)) {
                String consequence = end.equals(Optional.of(room)) ? ", so the game cannot be won" : "";
                check.warning(
                        room.key(),
                        "wdl-unreachable-room",
                        "no way leads from " + start.id() + " to " + room.id() + consequence);
            }
        }
    }
}
