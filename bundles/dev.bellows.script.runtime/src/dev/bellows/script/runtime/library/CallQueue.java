package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Peer;
import dev.bellows.script.runtime.machine.Scheduler;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.Native;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * {@code ScriptCallQueue}. The game's own queues follow the virtual clock; any other moves on when its {@code Tick} is
 * called. A queue keeps the arguments of its calls alive, but not the objects that they are made on.
 */
final class CallQueue implements Peer {
    private static final class Entry {
        final Callback callback;
        final Object[] arguments;
        final int delay;
        final boolean repeats;
        double due;

        Entry(Callback callback, Object[] arguments, int delay, boolean repeats) {
            this.callback = callback;
            this.arguments = arguments;
            this.delay = delay;
            this.repeats = repeats;
        }
    }

    private final Machine machine;
    private final boolean clocked;
    private final Set<Entry> entries = new LinkedHashSet<>();
    private double ticked;

    CallQueue(Machine machine, boolean clocked) {
        this.machine = machine;
        this.clocked = clocked;
    }

    static void register(Natives natives) {
        String type = "ScriptCallQueue.";
        natives.procedure(type + "Tick", call -> own(call).tick(call.number(0)));
        natives.procedure(
                type + "Call", call -> own(call).add(call.required(0, Callback.class), call.rest(1), 0, false));
        natives.procedure(
                type + "CallLater",
                call -> own(call).add(call.required(0, Callback.class), call.rest(3), call.integer(1), call.flag(2)));
        natives.procedure(type + "CallByName", call -> addByName(call, 2, 0, false));
        natives.procedure(type + "CallLaterByName", call -> addByName(call, 4, call.integer(2), call.flag(3)));
        natives.procedure(type + "Remove", call -> matching(call).forEach(own(call)::remove));
        natives.procedure(type + "RemoveByName", call -> matching(call).forEach(own(call)::remove));
        Native remaining = call -> matching(call).stream()
                .map(entry -> (int) Math.max(0, Math.round(entry.due - own(call).now())))
                .findFirst()
                .orElse(-1);
        natives.define(type + "GetRemainingTime", remaining);
        natives.define(type + "GetRemainingTimeByName", remaining);
        natives.procedure(type + "Clear", call -> List.copyOf(own(call).entries).forEach(own(call)::remove));
        natives.procedure(
                type + "Dump",
                call -> own(call).entries.forEach(entry -> call.machine().print(entry.callback.toString())));
    }

    private static CallQueue own(NativeCall call) {
        return call.peer(CallQueue.class, () -> new CallQueue(call.machine(), false));
    }

    /** The entries of a function, or of an object and a name. */
    private static List<Entry> matching(NativeCall call) {
        Predicate<Callback> wanted = call.count() == 1
                ? callback -> callback.equals(call.value(0))
                : callback -> callback.target() == call.value(0)
                        && callback.routine().simpleName().equals(call.text(1));
        return own(call).entries.stream()
                .filter(entry -> wanted.test(entry.callback))
                .toList();
    }

    private static void addByName(NativeCall call, int first, int delay, boolean repeats) {
        Object[] arguments = call.count() == first + 1 ? TypeNatives.parameters(call.value(first)) : call.rest(first);
        Callback callback = TypeNatives.function(call.machine(), call.value(0), call.text(1), arguments);
        if (callback == null) {
            throw new ScriptError("there is no function '" + call.text(1) + "' to call on " + call.text(0));
        }
        own(call).add(callback, arguments, delay, repeats);
    }

    private double now() {
        return clocked ? machine.scheduler().now() : ticked;
    }

    private void add(Callback callback, Object[] arguments, int delay, boolean repeats) {
        Entry entry = new Entry(callback, arguments, delay, repeats);
        Arrays.stream(arguments).forEach(Values::retain);
        entries.add(entry);
        schedule(entry);
    }

    private void schedule(Entry entry) {
        entry.due = now() + (clocked && entry.delay <= 0 ? Scheduler.FRAME : entry.delay);
        if (clocked) {
            machine.scheduler().at((long) entry.due, entry.repeats, () -> fire(entry));
        }
    }

    private void remove(Entry entry) {
        if (entries.remove(entry)) {
            Arrays.stream(entry.arguments).forEach(Values::release);
        }
    }

    private void fire(Entry entry) {
        if (!entries.contains(entry)) {
            return;
        }
        Arrays.stream(entry.arguments).forEach(machine::hold);
        if (entry.repeats && !entry.callback.isStale()) {
            schedule(entry);
        } else {
            remove(entry);
        }
        if (!entry.callback.isStale()) {
            entry.callback.call(entry.arguments.clone());
        }
    }

    /** Calls that are added meanwhile wait for the next tick. */
    private void tick(float seconds) {
        if (clocked) {
            machine.scheduler().advanceTo(machine.scheduler().now() + Math.round(seconds * 1000));
            return;
        }
        ticked += seconds * 1000;
        for (Entry entry : List.copyOf(entries)) {
            if (entry.due <= ticked + 1e-3) {
                machine.holding(() -> fire(entry));
            }
        }
    }

    @Override
    public void forEachRetained(Consumer<Instance> visitor) {
        for (Entry entry : entries) {
            Arrays.stream(entry.arguments)
                    .filter(Instance.class::isInstance)
                    .map(Instance.class::cast)
                    .forEach(visitor);
        }
    }

    @Override
    public void close() {
        entries.clear();
    }
}
