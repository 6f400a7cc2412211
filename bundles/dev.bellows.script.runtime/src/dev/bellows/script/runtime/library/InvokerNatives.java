package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** {@code ScriptInvoker}, and DayZ's {@code ScriptCaller}. They keep none of their objects alive. */
final class InvokerNatives {
    /** DayZ's flags of {@code Insert} and {@code Remove}. */
    private static final int IMMEDIATE = 1;

    private static final int UNIQUE = 2;
    private static final int ALL = 1;

    /** How many calls may be added and run within one {@code Invoke}. */
    private static final int MOST_ADDED = 128;

    /** One insertion. */
    private static final class Listener {
        final Callback callback;
        final boolean unique;
        boolean removed;

        Listener(Callback callback, boolean unique) {
            this.callback = callback;
            this.unique = unique;
        }
    }

    private static final class Invoker {
        final List<Listener> listeners = new ArrayList<>();

        /** Those that each {@code Invoke} under way has still to call. */
        final Deque<List<Listener>> rounds = new ArrayDeque<>();
    }

    private InvokerNatives() {}

    static void register(Natives natives) {
        for (String type : List.of("ScriptInvoker.", "ScriptInvokerBase.")) {
            natives.procedure(type + "Invoke", InvokerNatives::invoke);
            natives.define(type + "Insert", InvokerNatives::insert);
            natives.define(type + "Remove", call -> {
                List<Listener> found = matching(call);
                boolean all = call.count() == 1 || (call.integer(1) & ALL) != 0;
                remove(call, all || found.isEmpty() ? found : List.of(found.getLast()));
                return !found.isEmpty();
            });
            natives.define(type + "Count", call -> matching(call).size());
            natives.procedure(type + "Clear", call -> remove(call, List.copyOf(own(call).listeners)));
            natives.procedure(
                    type + "Dump",
                    call -> own(call)
                            .listeners
                            .forEach(listener -> call.machine().print(listener.callback.toString())));
        }
        natives.define("ScriptCaller.Create", call -> {
            Instance caller = call.machine().create(call.machine().type("ScriptCaller"));
            held(caller)[0] = call.value(0);
            return caller;
        });
        natives.procedure("ScriptCaller.Init", call -> held(call.self())[0] = call.value(0));
        natives.define(
                "ScriptCaller.IsValid",
                call -> held(call.self())[0] instanceof Callback callback && !callback.isStale());
        natives.define("ScriptCaller.Equals", call -> Arrays.equals(held(call.self()), held(call.object(0))));
        natives.procedure("ScriptCaller.Invoke", call -> {
            if (held(call.self())[0] instanceof Callback callback && !callback.isStale()) {
                callback.call(call.rest(0));
            } else {
                SystemNatives.complain(call, "this caller has no function, or its object is gone");
            }
        });
    }

    private static Object[] held(Instance caller) {
        return caller.peer(Object[].class, () -> new Object[1]);
    }

    private static Invoker own(NativeCall call) {
        return call.peer(Invoker.class, Invoker::new);
    }

    private static List<Listener> matching(NativeCall call) {
        return own(call).listeners.stream()
                .filter(listener -> listener.callback.equals(call.value(0)))
                .toList();
    }

    private static void remove(NativeCall call, List<Listener> listeners) {
        listeners.forEach(listener -> listener.removed = true);
        own(call).listeners.removeIf(listener -> listener.removed);
    }

    private static boolean insert(NativeCall call) {
        if (!(call.value(0) instanceof Callback callback)) {
            return false;
        }
        boolean unique = (call.integer(1) & UNIQUE) != 0;
        if (matching(call).stream().anyMatch(other -> unique || other.unique)) {
            SystemNatives.complain(call, callback + " is already in this invoker");
            return false;
        }
        Listener listener = new Listener(callback, unique);
        own(call).listeners.add(listener);
        if ((call.integer(1) & IMMEDIATE) != 0) {
            own(call).rounds.forEach(round -> round.add(listener));
        }
        return true;
    }

    private static void invoke(NativeCall call) {
        Invoker invoker = own(call);
        invoker.listeners.removeIf(listener -> listener.callback.isStale());
        List<Listener> round = new ArrayList<>(invoker.listeners);
        int most = round.size() + MOST_ADDED;
        invoker.rounds.push(round);
        try {
            for (int i = 0; i < round.size(); i++) {
                if (i == most) {
                    SystemNatives.complain(call, "the calls of this invoker keep inserting others");
                    break;
                }
                if (!round.get(i).removed && !round.get(i).callback.isStale()) {
                    round.get(i).callback.call(call.rest(0));
                }
            }
        } finally {
            invoker.rounds.removeIf(other -> other == round);
        }
    }
}
