package dev.bellows.script.runtime.formulas;

import dev.bellows.api.natives.NativeCall;
import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import java.util.List;
import java.util.Map;

/** The filters of {@code Math}, which move a value towards a target and keep its velocity in their third argument. */
public final class Smoothing implements NativeLibrary {
    private static final double SHARPEST = 1e-4;

    @Override
    public Map<String, NativeFunction> functions() {
        return Map.of(
                "Math.SmoothCD", call -> damped(call, call.number(1) - call.number(0)),
                "Math.SmoothCDPI2PI", call -> turn(damped(call, turn(call.number(1) - call.number(0)))));
    }

    /** One step of a critically damped spring, solved exactly. */
    private static double damped(NativeCall call, double way) {
        double omega = 2 / Math.max(SHARPEST, call.number(3));
        double fastest = Math.abs(call.number(4));
        double time = call.number(5);
        double velocity = velocity(call);
        double pull = (velocity - omega * way) * time;
        double decay = Math.exp(-omega * time);
        setVelocity(call, within((velocity - omega * pull) * decay, fastest));
        return call.number(0) + within(way + (pull - way) * decay, fastest * time);
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(value, limit));
    }

    private static double turn(double radians) {
        return Math.IEEEremainder(radians, Math.TAU);
    }

    /** DayZ keeps it in an array. */
    private static double velocity(NativeCall call) {
        Object given = call.argument(2);
        return (given instanceof List<?> list && !list.isEmpty() ? list.getFirst() : given) instanceof Float known
                ? known
                : 0;
    }

    private static void setVelocity(NativeCall call, double velocity) {
        call.set(2, call.argument(2) instanceof List<?> ? List.of(velocity) : (Object) velocity);
    }
}
