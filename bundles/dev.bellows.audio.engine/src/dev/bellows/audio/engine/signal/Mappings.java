package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Values;
import java.util.function.DoubleUnaryOperator;

/** The nodes that map their input through ranges or curves. */
final class Mappings {
    private record Interval(double min, double max, double out) {}

    private Mappings() {}

    static Operation clamp(Operands node) {
        int input = node.input();
        int min = node.slot("Min");
        int max = node.slot("Max");
        return frame -> Math.min(Math.max(frame.slots[input], frame.slots[min]), frame.slots[max]);
    }

    static Operation converter(Operands node) {
        int input = node.input();
        int otherwise = node.values().flag("DefaultFromInput") ? input : node.slot("Default");
        Interval[] intervals = node.values().items("Intervals").stream()
                .map(item -> new Interval(item.number("min"), item.number("max"), item.number("out")))
                .toArray(Interval[]::new);
        return frame -> {
            double x = frame.slots[input];
            for (Interval interval : intervals) {
                if (interval.min() <= x && x < interval.max()) {
                    return interval.out();
                }
            }
            return frame.slots[otherwise];
        };
    }

    static Operation interpolate(Operands node) {
        Values values = node.values();
        if (values.flag("EnableCustomCurve")) {
            return Operations.unary(node, values.curve("CustomCurve")::at);
        }
        int input = node.input();
        int xMin = node.slot("X min");
        int xMax = node.slot("X max");
        int yMin = node.slot("Y min");
        int yMax = node.slot("Y max");
        boolean clamped = values.flag("Clamp");
        DoubleUnaryOperator rising = Fade.rising(values);
        DoubleUnaryOperator falling = Fade.falling(values);
        return frame -> {
            double[] slots = frame.slots;
            double span = slots[xMax] - slots[xMin];
            if (span == 0) {
                return slots[slots[input] <= slots[xMin] ? yMin : yMax];
            }
            double share = (slots[input] - slots[xMin]) / span;
            return clamped
                    ? Fade.between(slots[yMin], slots[yMax], Math.clamp(share, 0, 1), rising, falling)
                    : slots[yMin] + (slots[yMax] - slots[yMin]) * share;
        };
    }

    static Operation envelope(Operands node) {
        int input = node.input();
        int a = node.slot("a");
        int b = node.slot("b");
        int c = node.slot("c");
        int d = node.slot("d");
        DoubleUnaryOperator rising = Fade.rising(node.values());
        DoubleUnaryOperator falling = Fade.falling(node.values());
        return frame -> {
            double[] slots = frame.slots;
            double x = slots[input];
            if (x < slots[b]) {
                return x <= slots[a] ? 0 : rising.applyAsDouble((x - slots[a]) / (slots[b] - slots[a]));
            }
            if (x > slots[c]) {
                return x >= slots[d] ? 0 : falling.applyAsDouble((slots[d] - x) / (slots[d] - slots[c]));
            }
            return 1;
        };
    }
}
