package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.natives.Natives;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What {@code GetGame()} gives. Its constructors need the whole engine and do not run, so it offers its queues,
 * its script module and the time, and its other natives are missing as any others are.
 */
final class GameObject {
    private static final List<String> CLASSES = List.of("ArmaReforgerScripted", "DayZGame");

    private final Machine machine;
    private final Map<Integer, Instance> queues = new HashMap<>();
    private @Nullable Instance game;

    private GameObject(Machine machine) {
        this.machine = machine;
    }

    static void register(Natives natives) {
        GameObject object = new GameObject(natives.machine());
        natives.define("GetGame", _ -> object.game());
        natives.variable("g_Game", object::game);
        natives.variable("g_ARGame", object::game);
        natives.whenNeeded(object::registerMethods, "ArmaReforgerScripted", "DayZGame", "CGame", "Game");
        natives.atQuit(object::clearQueues);
    }

    private void registerMethods(Natives natives) {
        natives.replace("ArmaReforgerScripted.GetCallqueue", _ -> queue(0));
        natives.replace("DayZGame.GetCallQueue", call -> queue(call.integer(0)));
        FrameQueues.register(natives);
        natives.define("Game.GetScriptModule", _ -> machine.blank(machine.type("ScriptModule")));
        for (String type : List.of("CGame.", "DayZGame.")) {
            natives.define(type + "GetTime", _ -> (int) machine.scheduler().now());
            natives.define(type + "GetTickTime", _ -> machine.scheduler().now() / 1000f);
        }
    }

    /** It is never released, since its destructors need the engine too. */
    private @Nullable Object game() {
        RuntimeType type = machine.findType(CLASSES.get(machine.program().isDayZ() ? 1 : 0));
        if (game == null && type != null) {
            Instance made = machine.blank(type);
            made.retain();
            game = made;
            machine.initialise(made);
            if (type.field("GameScript") instanceof Field module) {
                Instance script = machine.blank(module.type());
                script.retain();
                made.set(module, script);
            }
        }
        return game;
    }

    private Instance queue(int category) {
        return queues.computeIfAbsent(category, _ -> {
            Instance queue = machine.blank(machine.type("ScriptCallQueue"));
            queue.retain();
            queue.peer(CallQueue.class, () -> new CallQueue(machine, true));
            return queue;
        });
    }

    private void clearQueues() {
        List.copyOf(queues.values()).forEach(queue -> machine.call(queue, "Clear"));
    }
}
