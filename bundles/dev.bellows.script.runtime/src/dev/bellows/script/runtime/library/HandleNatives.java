package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;

/** Reforger's handles that can be worked with outside a world: {@code WorldTimestamp}, and the invalid {@code RplId}. */
final class HandleNatives {
    private static final double MICROS_A_SECOND = 1e6;
    private static final double MICROS_A_MILLISECOND = 1e3;

    /** A timestamp is a value, so equal ones are one object, which is kept. That of the world's start is null. */
    private final Map<Long, Instance> stamps = new HashMap<>();

    private HandleNatives() {}

    static void register(Natives natives) {
        HandleNatives handles = new HandleNatives();
        String type = "WorldTimestamp.";
        natives.define(type + "PlusSeconds", call -> handles.plus(call, MICROS_A_SECOND));
        natives.define(type + "PlusMilliseconds", call -> handles.plus(call, MICROS_A_MILLISECOND));
        natives.define(type + "DiffSeconds", call -> (float) (difference(call) / MICROS_A_SECOND));
        natives.define(type + "DiffMilliseconds", call -> (float) (difference(call) / MICROS_A_MILLISECOND));
        natives.define(type + "Compare", call -> Long.signum(difference(call)));
        Map<String, IntPredicate> comparisons = Map.of(
                "Equals", order -> order == 0,
                "Greater", order -> order > 0,
                "GreaterEqual", order -> order >= 0,
                "Less", order -> order < 0,
                "LessEqual", order -> order <= 0);
        comparisons.forEach(
                (name, holds) -> natives.define(type + name, call -> holds.test(Long.signum(difference(call)))));
        natives.define("RplId.Invalid", _ -> null);
        natives.define("RplId.IsValid", call -> call.frame().self != null);
    }

    private @Nullable Instance plus(NativeCall call, double unit) {
        long time = timeOf(call.frame().self) + Math.round(call.number(0) * unit);
        if (time == 0) {
            return null;
        }
        return stamps.computeIfAbsent(time, _ -> {
            Instance stamp = call.machine().blank(call.routine().result());
            stamp.retain();
            stamp.peer(Long.class, () -> time);
            return stamp;
        });
    }

    private static long difference(NativeCall call) {
        return timeOf(call.frame().self) - timeOf(call.value(0));
    }

    private static long timeOf(@Nullable Object stamp) {
        return stamp instanceof Instance object && object.peer() instanceof Long time ? time : 0;
    }
}
