package dev.bellows.audio.engine.signal;

import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.PluginClass;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** The operation of each class of signal node. */
final class Operations {
    private static final double MEL_SCALE = 1127;
    private static final double MEL_CORNER = 700;
    private static final double LN_2 = Math.log(2);

    private Operations() {}

    /** Empty for a class that we cannot evaluate, and for Input and Variable, which are set from outside. */
    static Optional<Operation> of(String className, Operands node) {
        PluginClass added = PluginClass.named(className).orElse(null);
        if (added != null && added.contributed() instanceof SignalNodeType type) {
            return Optional.of(new PluginOperation(added, type, node));
        }
        DoubleUnaryOperator function = function(className);
        if (function != null) {
            return Optional.of(unary(node, function));
        }
        Operation found = source(className, node);
        found = found != null ? found : arithmetic(className, node);
        found = found != null ? found : shaping(className, node);
        return found == null ? Optional.empty() : Optional.of(found);
    }

    private static @Nullable Operation source(String className, Operands node) {
        return switch (className) {
            case "IOPInputValueClass" -> {
                int value = node.slot("value");
                yield frame -> frame.slots[value];
            }
            case "IOPInputRandomClass" -> RandomNumber.of(node.values());
            case "IOPInputGeneratorClass" -> Clocks.pulses(node.values());
            case "IOPInputTimeClass" -> Clocks.time(node.values());
            case "IOPInputLFOClass" -> Clocks.lfo(node.values());
            case "IOPInputCurveModulatorClass" -> Modulator.gliding(node.values());
            case "IOPInputSquareModulatorClass" -> Modulator.stepping(node.values());
            default -> null;
        };
    }

    private static @Nullable Operation arithmetic(String className, Operands node) {
        return switch (className) {
            case "IOPItemOpSumClass" -> folded(node, Double::sum);
            case "IOPItemOpMulClass" -> folded(node, (a, b) -> a * b);
            case "IOPItemOpMinClass" -> folded(node, Math::min);
            case "IOPItemOpMaxClass" -> folded(node, Math::max);
            case "IOPItemOpSubClass" -> binary(node, "Subtracter", (x, other) -> x - other);
            case "IOPItemOpDivClass" -> binary(node, "Divisor", (x, d) -> d == 0 ? 0 : x / d);
            case "IOPItemOpRemainderClass" -> binary(node, "Divisor", (x, d) -> d == 0 ? 0 : x - d * round(x / d));
            case "IOPItemOpModuloClass" -> binary(node, "Divisor", (x, d) -> d == 0 ? 0 : x - d * Math.floor(x / d));
            case "IOPItemOpPowClass" -> binary(node, "Exponent", Math::pow);
            case "IOPItemOpConditionClass" ->
                binary(node, "Comparator", comparison(node.values().text("Condition Type")));
            case "IOPItemOpClampMinClass" -> binary(node, "Min", Math::max);
            case "IOPItemOpClampMaxClass" -> binary(node, "Max", Math::min);
            case "SignalOpFreq2OcClass" -> binary(node, "Octaves", (x, octaves) -> x * Math.pow(2, octaves));
            default -> null;
        };
    }

    private static @Nullable Operation shaping(String className, Operands node) {
        return switch (className) {
            case "IOPItemOpClampClass" -> Mappings.clamp(node);
            case "IOPItemOpConvertorClass" -> Mappings.converter(node);
            case "IOPItemOpInterpolateClass" -> Mappings.interpolate(node);
            case "IOPItemOpEnvClass" -> Mappings.envelope(node);
            case "IOPItemOpSmootherClass" -> Smoother.of(node);
            case "IOPItemOpAverageClass" ->
                new Average(node.input(), node.values().integer("Capacity"));
            case "IOPItemOpFilterClass" -> new LowPass(node.input(), node.slot("Frequency"));
            case "IOPItemOpDeltaClass" -> new Delta(node.input());
            default -> null;
        };
    }

    static @Nullable DoubleUnaryOperator function(String className) {
        return switch (className) {
            case Classes.SIGNAL_OUTPUT -> x -> x;
            case "IOPItemOpAbsClass" -> Math::abs;
            case "IOPItemOpExpClass" -> Math::exp;
            case "IOPItemOpLnClass" -> x -> Math.log(positive(x));
            case "IOPItemOpLog2Class" -> x -> Math.log(positive(x)) / LN_2;
            case "IOPItemOpLog10Class" -> x -> Math.log10(positive(x));
            case "IOPItemOpFloorClass" -> Math::floor;
            case "IOPItemOpCeilClass" -> Math::ceil;
            case "IOPItemOpRoundClass" -> Operations::round;
            case "IOPItemOpSinClass" -> Math::sin;
            case "IOPItemOpCosClass" -> Math::cos;
            case "IOPItemOpTanClass" -> Math::tan;
            case "IOPItemOpASinClass" -> x -> Math.asin(Math.clamp(x, -1, 1));
            case "IOPItemOpACosClass" -> x -> Math.acos(Math.clamp(x, -1, 1));
            case "IOPItemOpATanClass" -> Math::atan;
            case "SignalOpDb2GainClass" -> x -> Math.pow(10, x / 20);
            case "SignalOpGain2DbClass" -> x -> 20 * Math.log10(positive(x));
            case "SignalOpSt2GainClass" -> x -> Math.pow(2, x / 12);
            case "SignalOpGain2StClass" -> x -> 12 * Math.log(positive(x)) / LN_2;
            case "SignalOpFreq2MelClass" -> x -> MEL_SCALE * Math.log(positive(1 + x / MEL_CORNER));
            case "SignalOpMel2FreqClass" -> x -> MEL_CORNER * Math.expm1(x / MEL_SCALE);
            default -> null;
        };
    }

    /** Keeps a logarithm finite, so that a gain of 0 survives the way to decibels and back. */
    private static double positive(double x) {
        return Math.max(x, Float.MIN_NORMAL);
    }

    /** Halves go away from zero. */
    private static double round(double x) {
        return Math.copySign(Math.floor(Math.abs(x) + 0.5), x);
    }

    /** Compares in single precision, so that 0.1 + 0.2 equals 0.3. */
    private static DoubleBinaryOperator comparison(String sign) {
        return switch (sign) {
            case "!=" -> (a, b) -> (float) a != (float) b ? 1 : 0;
            case ">" -> (a, b) -> (float) a > (float) b ? 1 : 0;
            case ">=" -> (a, b) -> (float) a >= (float) b ? 1 : 0;
            case "<" -> (a, b) -> (float) a < (float) b ? 1 : 0;
            case "<=" -> (a, b) -> (float) a <= (float) b ? 1 : 0;
            default -> (a, b) -> (float) a == (float) b ? 1 : 0;
        };
    }

    static Operation unary(Operands node, DoubleUnaryOperator function) {
        int input = node.input();
        return frame -> function.applyAsDouble(frame.slots[input]);
    }

    private static Operation binary(Operands node, String key, DoubleBinaryOperator function) {
        int input = node.input();
        int other = node.slot(key);
        return frame -> function.applyAsDouble(frame.slots[input], frame.slots[other]);
    }

    private static Operation folded(Operands node, DoubleBinaryOperator function) {
        int[] inputs = node.inputs();
        return frame -> {
            double result = frame.slots[inputs[0]];
            for (int i = 1; i < inputs.length; i++) {
                result = function.applyAsDouble(result, frame.slots[inputs[i]]);
            }
            return result;
        };
    }
}
