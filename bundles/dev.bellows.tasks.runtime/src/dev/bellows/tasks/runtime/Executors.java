package dev.bellows.tasks.runtime;

import dev.bellows.model.tasks.value.Executor;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.tasks.simulator.Roster;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** {@code SCR_TaskExecutor} and its three kinds, and the entities of the cast. */
final class Executors {
    private static final String BASE = "SCR_TaskExecutor";

    private final Mission mission;
    private final Map<String, Instance> entities = new LinkedHashMap<>();
    private int localPlayer = 1;

    Executors(Mission mission) {
        this.mission = mission;
    }

    void register(Natives natives) {
        for (String prefix : List.of(BASE + ".From", "SCR_TaskSystem.TaskExecutorFrom")) {
            natives.define(prefix + "PlayerID", call -> box(Executor.player(call.integer(0))));
            natives.define(prefix + "Group", call -> box(Executor.group(call.integer(0))));
            natives.define(prefix + "Entity", call -> make("Entity", "m_Entity", call.value(0)));
        }
        natives.define(BASE + ".FromLocalPlayer", _ -> box(Executor.player(localPlayer)));
        natives.define(
                BASE + ".IsClonedBy",
                call -> call.value(0) instanceof Instance other && of(other).equals(of(call.self())));
        natives.define(BASE + ".GetFactionKey", call -> Utf8.encode(roster().factionOf(of(call.self()))));
        natives.define(BASE + ".GetGroupID", call -> roster().groupOf(of(call.self())));
        natives.define(
                BASE + ".FindMatchingTaskExecutor",
                call -> match(call.array(0).toList(), of(call.object(1)), call.flag(2)));
        natives.define("Game.FindEntity", call -> entities.get(Boxes.text(call, 0)));
    }

    private Roster roster() {
        return mission.system().roster();
    }

    /** The first that is equal or, if members count, is the group of a player. */
    @Nullable
    Object match(List<?> listed, Executor wanted, boolean members) {
        Executor group =
                members && wanted instanceof Executor.OfPlayer ? Executor.group(roster().groupOf(wanted)) : wanted;
        for (Object item : listed) {
            if (item instanceof Instance object
                    && (of(object).equals(wanted) || of(object).equals(group))) {
                return object;
            }
        }
        return null;
    }

    Executor argument(NativeCall call, int index) {
        return of(call.object(index));
    }

    /** An entity that is not of the cast goes by its address, and so is found nowhere. */
    Executor of(Instance executor) {
        if (is(executor, "Player")) {
            return Executor.player(Values.toInt(executor.get("m_iPlayerID")));
        }
        if (is(executor, "Group")) {
            return Executor.group(Values.toInt(executor.get("m_iGroupID")));
        }
        Object entity = is(executor, "Entity") ? executor.get("m_Entity") : executor;
        return Executor.entity(entities.entrySet().stream()
                .filter(named -> named.getValue() == entity)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(String.valueOf(entity)));
    }

    private boolean is(Instance executor, String kind) {
        return executor.type().isInherited(mission.machine().type(BASE + kind));
    }

    Instance box(Executor executor) {
        return switch (executor) {
            case Executor.OfPlayer(int id) -> make("Player", "m_iPlayerID", id);
            case Executor.OfGroup(int id) -> make("Group", "m_iGroupID", id);
            case Executor.OfEntity(String name) -> make("Entity", "m_Entity", entity(name));
        };
    }

    List<Instance> box(List<Executor> executors) {
        return executors.stream().map(this::box).toList();
    }

    private Instance make(String kind, String field, @Nullable Object value) {
        Instance executor = mission.machine().create(mission.machine().type(BASE + kind));
        executor.set(field, value);
        return executor;
    }

    /** The object that stands for an entity of this name. It can do nothing but be one. */
    Instance entity(String name) {
        return entities.computeIfAbsent(name, _ -> {
            Machine machine = mission.machine();
            RuntimeType type = machine.findType("GenericEntity");
            Instance entity = machine.blank(type == null ? machine.type("Managed") : type);
            entity.retain();
            return entity;
        });
    }

    void setLocalPlayer(int id) {
        localPlayer = id;
    }

    void clear() {
        entities.values().forEach(Instance::destroy);
        entities.clear();
        localPlayer = 1;
    }
}
