package dev.bellows.tasks.runtime;

import dev.bellows.model.tasks.value.Executor;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.tasks.simulator.CastChanges;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.Roster;
import java.util.function.BiFunction;

/** {@code BellowsTasks}, with which a test sets up the cast and the world, and learns what the system said. */
record ServerNatives(Mission mission, Spawner spawner) {
    private static final String OURS = "BellowsTasks.";

    void register(Natives natives) {
        natives.procedure(OURS + "Reset", _ -> mission.reset());
        natives.procedure(OURS + "LoadCast", call -> {
            roster().addAll(spawner.read(Boxes.text(call, 0)).plan().getCast());
            roster().everyone().stream()
                    .filter(Executor.OfEntity.class::isInstance)
                    .forEach(entity -> mission.executors().entity(roster().nameOf(entity)));
        });
        natives.procedure(
                OURS + "PlaceTasks",
                call -> spawner.place(spawner.read(Boxes.text(call, 0)).plan().getTasks()));
        natives.procedure(OURS + "AddFaction", call -> faction(call, 0));
        natives.procedure(OURS + "AddGroup", call -> {
            requireNew(Executor.group(call.integer(0)));
            roster().addGroup(call.integer(0), "", faction(call, 1));
        });
        natives.procedure(OURS + "AddPlayer", call -> join(Executor.player(call.integer(0)), "", call));
        natives.define(OURS + "AddEntity", call -> {
            String name = Boxes.text(call, 0);
            join(Executor.entity(name), name, call);
            return mission.executors().entity(name);
        });
        natives.procedure(OURS + "SetLocalPlayer", call -> mission.executors().setLocalPlayer(call.integer(0)));
        move(natives, "MoveToGroup", (cast, call) -> cast.joinGroup(call.integer(0), call.integer(1)));
        move(natives, "MoveToFaction", (cast, call) -> cast.joinFaction(call.integer(0), faction(call, 1)));
        move(natives, "MakeLeader", (cast, call) -> cast.makeLeader(call.integer(0)));
        move(natives, "DisbandGroup", (cast, call) -> cast.disband(call.integer(0)));
        natives.define(
                OURS + "GetRefusal", _ -> Utf8.encode(mission.last().refusal().orElse("")));
        natives.define(
                OURS + "GetWarning",
                _ -> Utf8.encode(String.join("; ", mission.last().warnings())));
    }

    private Roster roster() {
        return mission.system().roster();
    }

    /** A faction exists once it is named. */
    private String faction(NativeCall call, int index) {
        String key = Boxes.text(call, index);
        if (!key.isEmpty()) {
            roster().addFaction(key);
        }
        return key;
    }

    private void requireNew(Executor newcomer) {
        if (roster().has(newcomer)) {
            throw new ScriptError("the cast already has " + newcomer + "; BellowsTasks.Reset() empties it");
        }
    }

    private void join(Executor newcomer, String name, NativeCall call) {
        requireNew(newcomer);
        int group = call.integer(2);
        if (group != Roster.NONE && !roster().has(Executor.group(group))) {
            throw new ScriptError("the cast has no group " + group + "; add it with BellowsTasks.AddGroup first");
        }
        roster().add(newcomer, name, faction(call, 1), group);
    }

    /** A move that cannot be made is a mistake in the test, so it stops the script. */
    private void move(Natives natives, String name, BiFunction<CastChanges, NativeCall, Outcome> change) {
        natives.procedure(OURS + name, call -> {
            if (!mission.change(system -> change.apply(system.cast(), call))) {
                throw new ScriptError(mission.last().refusal().orElseThrow());
            }
        });
    }
}
