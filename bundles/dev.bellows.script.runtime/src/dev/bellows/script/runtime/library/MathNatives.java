package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.formulas.Polygon;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Locale;
import java.util.function.IntBinaryOperator;

/** {@code Math}, but for its random numbers. */
final class MathNatives {
    /** A function of up to three floats, worked out in double precision. */
    private interface Formula {
        double of(double x, double y, double z);
    }

    private final Natives natives;

    private MathNatives(Natives natives) {
        this.natives = natives;
    }

    static void register(Natives natives) {
        MathNatives math = new MathNatives(natives);
        math.constants();
        math.common();
        math.ranges();
        natives.define("Math2D.TriangleWindingXZ", MathNatives::winding);
        if (natives.machine().program().isDayZ()) {
            math.dayZ();
        }
    }

    private void real(String name, Formula formula) {
        natives.operation("Math." + name, (x, y, z) ->
                (float) formula.of(Values.toFloat(x), Values.toFloat(y), Values.toFloat(z)));
    }

    private void whole(String name, IntBinaryOperator formula) {
        natives.operation("Math." + name, (x, y, _) -> formula.applyAsInt(Values.toInt(x), Values.toInt(y)));
    }

    private void constants() {
        natives.constant("Math.PI", (float) Math.PI);
        natives.constant("Math.PI2", (float) Math.TAU);
        natives.constant("Math.PI_HALF", (float) (Math.PI / 2));
        natives.constant("Math.RAD2DEG", (float) Math.toDegrees(1));
        natives.constant("Math.DEG2RAD", (float) Math.toRadians(1));
        natives.constant("Math.E", (float) Math.E);
        natives.constant("Math.EULER", (float) Math.E);
    }

    private void common() {
        real("Round", (x, _, _) -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x));
        real("Floor", (x, _, _) -> Math.floor(x));
        real("Ceil", (x, _, _) -> Math.ceil(x));
        real("Min", (x, y, _) -> x < y ? x : y);
        real("Max", (x, y, _) -> x > y ? x : y);
        real("Sin", (x, _, _) -> Math.sin(x));
        real("Cos", (x, _, _) -> Math.cos(x));
        real("Tan", (x, _, _) -> Math.tan(x));
        real("Asin", (x, _, _) -> Math.asin(x));
        real("Acos", (x, _, _) -> Math.acos(x));
        real("Atan", (x, _, _) -> Math.atan(x));
        real("Atan2", (y, x, _) -> Math.atan2(y, x));
        real("Pow", (x, y, _) -> Math.pow(x, y));
        real("Sqrt", (x, _, _) -> Math.sqrt(x));
        real("Log", (x, _, _) -> Math.log(x));
        real("Log2", (x, _, _) -> Math.log(x) / Math.log(2));
        real("Log10", (x, _, _) -> Math.log10(x));
        real("Mod", (x, y, _) -> x % y);
        real("AbsFloat", (x, _, _) -> Math.abs(x));
        real("SignFloat", (x, _, _) -> Math.signum(x));
        real("SqrFloat", (x, _, _) -> x * x);
        real("Lerp", (a, b, t) -> a + (b - a) * t);
        real("InverseLerp", (a, b, x) -> (x - a) / (b - a));
        whole("MinInt", Math::min);
        whole("MaxInt", Math::max);
        whole("AbsInt", (x, _) -> Math.abs(x));
        whole("SignInt", (x, _) -> Integer.signum(x));
        whole("SqrInt", (x, _) -> x * x);
    }

    private void ranges() {
        real("Clamp", (x, low, high) -> x < low ? low : Math.min(x, high));
        real("Repeat", (x, range, _) -> wrap(x, 0, range));
        natives.operation(
                "Math.ClampInt",
                (x, low, high) -> (Integer) x < (Integer) low ? low : (Object) Math.min((Integer) x, (Integer) high));
        natives.operation("Math.IsInRange", (x, low, high) -> (Float) x >= (Float) low && (Float) x <= (Float) high);
        natives.operation("Math.IsInRangeSharp", (x, low, high) -> (Float) x > (Float) low && (Float) x < (Float) high);
        natives.operation(
                "Math.IsInRangeInt", (x, low, high) -> (Integer) x >= (Integer) low && (Integer) x <= (Integer) high);
        natives.define("Math.Map", call -> {
            float share = (call.number(0) - call.number(1)) / (call.number(2) - call.number(1));
            return call.number(3) + share * (call.number(4) - call.number(3));
        });
        natives.define(
                "Math.MapAngle", call -> mapAngle(call.number(0), call.number(1), call.number(2), call.number(3)));
    }

    private void dayZ() {
        real("ModFloat", (x, y, _) -> x % y);
        real("RemainderFloat", (x, y, _) -> Math.IEEEremainder(x, y));
        real("NormalizeAngle", (x, _, _) -> wrap(x, 0, 360));
        real("DiffAngle", (a, b, _) -> wrap(a - b, -180, 180));
        real("WrapFloat", MathNatives::wrap);
        real("WrapFloat0X", (x, high, _) -> wrap(x, 0, high));
        real("WrapFloatInclusive", (x, low, high) -> x == high ? x : wrap(x, low, high));
        real("WrapFloat0XInclusive", (x, high, _) -> x == high ? x : wrap(x, 0, high));
        real("AreaOfRightTriangle", (side, angle, _) -> side * side * Math.tan(angle) / 2);
        real("HypotenuseOfRightTriangle", (side, angle, _) -> side / Math.cos(angle));
        natives.operation("Math.WrapInt", (x, low, high) -> (int) wrap((Integer) x, (Integer) low, (Integer) high));
        whole("WrapInt0X", (x, high) -> (int) wrap(x, 0, high));
        whole("GetNumberOfSetBits", (x, _) -> Integer.bitCount(x));
        whole(
                "GetNthBitSet",
                (x, n) -> n < 0 || n >= Integer.bitCount(x)
                        ? -1
                        : Integer.numberOfTrailingZeros(Integer.expand(1 << n, x)));
        natives.define(
                "Math.IsPointInCircle",
                call -> VectorNatives.flat(call.vector(2).minus(call.vector(0))).length() <= call.number(1));
        natives.define("Math.IsPointInRectangle", call -> {
            Vector3 above = call.vector(2).minus(call.vector(0));
            Vector3 below = call.vector(1).minus(call.vector(2));
            return above.x() >= 0 && above.z() >= 0 && below.x() >= 0 && below.z() >= 0;
        });
    }

    /** The games spell the items differently, and have them in different orders. */
    private static int winding(NativeCall call) {
        double turn = Polygon.turn(call.vector(0), call.vector(1), call.vector(2));
        String item = turn > 0 ? "CounterClockwise" : turn < 0 ? "Clockwise" : "Invalid";
        RuntimeType order = call.routine().result();
        return order.valueOf(item)
                .or(() -> order.valueOf(item.toUpperCase(Locale.ROOT)))
                .orElseThrow();
    }

    /** Into the range from {@code low} up to but without {@code high}. */
    static double wrap(double value, double low, double high) {
        double range = high - low;
        return range == 0 ? low : value - range * Math.floor((value - low) / range);
    }

    static float mapAngle(float angle, float turn, float low, float high) {
        return (float) wrap((double) angle * (high - low) / turn, low, high);
    }
}
