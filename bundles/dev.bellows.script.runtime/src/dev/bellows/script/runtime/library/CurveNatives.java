package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.NumberText;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** {@code Math3D.Curve} and its successors. A curve of vectors or colours is a spline for each part. */
final class CurveNatives {
    /** What {@code InitSpline} has made. */
    private static final class Curve {
        List<Spline> parts = List.of();
        String ends = "";
        double lowest;
        double highest;

        double at(int part, double x) {
            if (parts.isEmpty()) {
                return 0;
            }
            Spline spline = parts.get(part);
            double first = spline.knots()[0];
            double last = spline.knots()[spline.knots().length - 1];
            double within = switch (ends) {
                case "Open" -> x;
                case "Closed" -> MathNatives.wrap(x, first, last);
                default -> Math.clamp(x, first, last);
            };
            return Math.max(lowest, Math.min(spline.at(within), highest));
        }
    }

    private CurveNatives() {}

    static void register(Natives natives) {
        for (String type : List.of("Math3D.", "LegacyCurve.")) {
            natives.define(
                    type + "Curve",
                    call -> legacy(
                            call,
                            call.array(2).toList().stream()
                                    .map(Vector3.class::cast)
                                    .toList(),
                            3));
            natives.define(type + "Curve3", call -> legacy(call, oneOfThree(call.array(2), call.integer(3)), 4));
        }
        Map.of("CurveFloat.", 1, "CurveVector.", 3, "CurveColor.", 4).forEach((type, parts) -> {
            natives.procedure(type + "InitSpline", call -> initialise(call, parts, false));
            natives.procedure(type + "InitCustomSpline", call -> initialise(call, parts, true));
            natives.define(type + "IsEmpty", call -> own(call).parts.isEmpty());
        });
        natives.define("CurveFloat.Compute", call -> (float) computed(call, 0));
        natives.define(
                "CurveVector.Compute", call -> Vector3.of(computed(call, 0), computed(call, 1), computed(call, 2)));
        natives.procedure(
                "CurveColor.Compute",
                call -> ColorNatives.fill(ColorNatives.parts(call.object(1)), part -> computed(call, part)));
    }

    private static Curve own(NativeCall call) {
        return call.peer(Curve.class, Curve::new);
    }

    private static double computed(NativeCall call, int part) {
        return own(call).at(part, call.number(0));
    }

    /** Every four numbers are an x and three y. */
    private static List<Vector3> oneOfThree(ArrayInstance numbers, int curve) {
        if (curve < 0 || curve > 2) {
            throw new ScriptError("the curves of a Curve3 are 0, 1 and 2, not " + curve);
        }
        return IntStream.range(0, numbers.size() / 4)
                .mapToObj(i -> new Vector3(
                        Values.toFloat(numbers.get(4 * i)), Values.toFloat(numbers.get(4 * i + 1 + curve)), 0))
                .toList();
    }

    private static Vector3 legacy(NativeCall call, List<Vector3> points, int knotsAt) {
        if (points.isEmpty()) {
            return Vector3.ZERO;
        }
        String type = call.item(0);
        double[] knots = evenly(points.size());
        if (call.value(knotsAt) instanceof ArrayInstance given && given.size() > 0) {
            knots = rising(column(given.toList(), 0, points.size()));
        } else if (type.equals("CurveProperty2D")) {
            knots = rising(column(points, 0, points.size()));
        }
        double[] result = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double[] values = column(points, axis, points.size());
            Spline spline = Spline.through(
                    knots,
                    type.equals("UniformCubic") ? basis(values) : values,
                    type.equals("UniformCubic") ? "Natural" : type,
                    Spline.Ends.FREE);
            result[axis] = spline.at(Math.clamp(call.number(1), knots[0], knots[knots.length - 1]));
        }
        return Vector3.of(result[0], result[1], result[2]);
    }

    /** Where the uniform B-spline of some control values is at its knots. It is the natural spline through those. */
    private static double[] basis(double[] controls) {
        return IntStream.range(0, controls.length)
                .mapToDouble(i -> i == 0 || i == controls.length - 1
                        ? controls[i]
                        : (controls[i - 1] + 4 * controls[i] + controls[i + 1]) / 6)
                .toArray();
    }

    private static void initialise(NativeCall call, int parts, boolean custom) {
        int endsAt = custom ? 4 : 3;
        int count = call.array(1).size();
        Curve curve = own(call);
        curve.ends = call.item(endsAt);
        curve.lowest = call.number(endsAt + 3);
        curve.highest = call.number(endsAt + 4);
        double[] knots = call.array(0).size() == 0
                ? evenly(count)
                : rising(column(call.array(0).toList(), 0, count));
        Spline.Ends ends = switch (curve.ends) {
            case "Closed" -> Spline.Ends.JOINED;
            case "Flat" -> Spline.Ends.LEVEL;
            default -> Spline.Ends.FREE;
        };
        if (ends == Spline.Ends.JOINED && count > 0) {
            knots = closed(knots, (double) call.number(endsAt + 2) - call.number(endsAt + 1));
        }
        List<Spline> splines = new ArrayList<>();
        for (int part = 0; part < parts && count > 0; part++) {
            double[][] columns = new double[custom ? 3 : 1][];
            for (int i = 0; i < columns.length; i++) {
                columns[i] = Arrays.copyOf(column(call.array(1 + i).toList(), part, count), knots.length);
                if (ends == Spline.Ends.JOINED) {
                    columns[i][knots.length - 1] = columns[i][0];
                }
            }
            splines.add(
                    custom
                            ? new Spline(knots, columns[0], columns[1], columns[2])
                            : Spline.through(knots, columns[0], call.item(2), ends));
        }
        curve.parts = splines;
    }

    /** With a knot at which the first comes round again, unless the last one is that. */
    private static double[] closed(double[] knots, double period) {
        if (period > Float.MAX_VALUE || !(knots[0] + period > knots[knots.length - 1])) {
            return knots;
        }
        return DoubleStream.concat(Arrays.stream(knots), DoubleStream.of(knots[0] + period))
                .toArray();
    }

    private static double[] evenly(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> i / Math.max(1.0, count - 1))
                .toArray();
    }

    private static double[] rising(double[] knots) {
        for (int i = 0; i < knots.length; i++) {
            if (Double.isNaN(knots[i]) || i > 0 && knots[i] <= knots[i - 1]) {
                throw new ScriptError(
                        "the knots of a curve must rise, but knot " + i + " is " + NumberText.of((float) knots[i]));
            }
        }
        return knots;
    }

    /** One part of each float, vector or colour. */
    private static double[] column(List<?> elements, int part, int count) {
        if (elements.size() != count) {
            throw new ScriptError(
                    "a curve of " + count + " values needs as many knots and tangents, not " + elements.size());
        }
        return elements.stream()
                .mapToDouble(element -> switch (element) {
                    case Vector3 vector -> vector.get(part);
                    case Instance color -> ColorNatives.parts(color)[part];
                    case null -> throw ScriptError.nullAccess("a colour of the curve");
                    default -> Values.toFloat(element);
                })
                .toArray();
    }
}
