package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Scheduler;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The queues that DayZ's game object serves in each frame: those of updates, and those that drive each {@code Timer}. */
final class FrameQueues {
    private static final float SECONDS = Scheduler.FRAME / 1000f;

    /** In the order of a frame. */
    private enum Purpose {
        UPDATE,
        TIMER,
        POST_UPDATE
    }

    private record Key(Purpose purpose, int category) {}

    private final Machine machine;
    private final Map<Key, Instance> queues =
            new TreeMap<>(Comparator.comparing((Key key) -> key.purpose() == Purpose.POST_UPDATE)
                    .thenComparingInt(Key::category)
                    .thenComparing(Key::purpose));

    private FrameQueues(Machine machine) {
        this.machine = machine;
    }

    static void register(Natives natives) {
        FrameQueues frames = new FrameQueues(natives.machine());
        Map.of(
                        "GetUpdateQueue",
                        Purpose.UPDATE,
                        "GetTimerQueue",
                        Purpose.TIMER,
                        "GetPostUpdateQueue",
                        Purpose.POST_UPDATE)
                .forEach((name, purpose) -> natives.replace(
                        "DayZGame." + name,
                        call -> frames.queue(
                                new Key(purpose, call.integer(0)),
                                call.routine().result())));
    }

    /** Frames begin with the first queue. Like the game object, it is never released. */
    private Instance queue(Key key, RuntimeType type) {
        if (queues.isEmpty()) {
            orderFrame();
        }
        return queues.computeIfAbsent(key, _ -> {
            Instance queue = machine.blank(type);
            queue.retain();
            return queue;
        });
    }

    private void orderFrame() {
        machine.scheduler().at(machine.scheduler().now() + Scheduler.FRAME, !awaitsTimer(), this::frame);
    }

    /** A timer that fires once keeps a run going, as a delayed call does. */
    private boolean awaitsTimer() {
        for (Instance queue : queues.values()) {
            for (int i = 0; queue instanceof ArrayInstance timers && i < timers.size(); i++) {
                if (timers.get(i) instanceof Instance timer
                        && timer.type().field("m_loop") instanceof Field loops
                        && !Values.isTrue(timer.get(loops))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The queue's own {@code Tick} is passed over, since one fault in a timer would leave it locked for all later tests. */
    private void frame() {
        orderFrame();
        for (Instance queue : List.copyOf(queues.values())) {
            if (queue instanceof ArrayInstance timers) {
                for (Object timer : timers.toList().reversed()) {
                    if (Values.live(timer) instanceof Instance living) {
                        machine.call(living, "Tick", SECONDS);
                    }
                }
            } else {
                machine.call(queue, "Invoke", SECONDS);
            }
        }
    }
}
