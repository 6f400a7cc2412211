package dev.bellows.audio.engine.signal;

import dev.bellows.api.audio.AudioClass;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GameBehaviour;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/** A signal node of the game that has no input or several, or more than numbers to set. */
public final class GameOperation implements GameBehaviour {
    private final String className;
    private final Function<Operands, Operation> compiler;

    private GameOperation(String className, Function<Operands, Operation> compiler) {
        this.className = className;
        this.compiler = compiler;
    }

    /** Input and Variable are not among them, since they are set from outside. */
    public static List<AudioClass> all() {
        return Stream.of(ends(), arithmetic(), shaping())
                .<AudioClass>flatMap(List::stream)
                .toList();
    }

    @Override
    public String className() {
        return className;
    }

    Operation compile(Operands node) {
        return compiler.apply(node);
    }

    private static List<GameOperation> ends() {
        return List.of(
                new GameOperation(Classes.SIGNAL_OUTPUT, node -> Operations.unary(node, x -> x)),
                new GameOperation("IOPInputValueClass", GameOperation::value),
                new GameOperation("IOPInputRandomClass", node -> RandomNumber.of(node.values())),
                new GameOperation("IOPInputGeneratorClass", node -> Clocks.pulses(node.values())),
                new GameOperation("IOPInputTimeClass", node -> Clocks.time(node.values())),
                new GameOperation("IOPInputLFOClass", node -> Clocks.lfo(node.values())),
                new GameOperation("IOPInputCurveModulatorClass", node -> Modulator.gliding(node.values())),
                new GameOperation("IOPInputSquareModulatorClass", node -> Modulator.stepping(node.values())));
    }

    private static List<GameOperation> arithmetic() {
        return List.of(
                new GameOperation("IOPItemOpSumClass", node -> folded(node, Double::sum)),
                new GameOperation("IOPItemOpMulClass", node -> folded(node, (a, b) -> a * b)),
                new GameOperation("IOPItemOpMinClass", node -> folded(node, Math::min)),
                new GameOperation("IOPItemOpMaxClass", node -> folded(node, Math::max)),
                new GameOperation("IOPItemOpSubClass", node -> binary(node, "Subtracter", (x, other) -> x - other)),
                new GameOperation("IOPItemOpDivClass", node -> binary(node, "Divisor", (x, d) -> d == 0 ? 0 : x / d)),
                new GameOperation(
                        "IOPItemOpRemainderClass",
                        node -> binary(node, "Divisor", (x, d) -> d == 0 ? 0 : x - d * GameFunction.round(x / d))),
                new GameOperation(
                        "IOPItemOpModuloClass",
                        node -> binary(node, "Divisor", (x, d) -> d == 0 ? 0 : x - d * Math.floor(x / d))),
                new GameOperation("IOPItemOpPowClass", node -> binary(node, "Exponent", Math::pow)),
                new GameOperation(
                        "IOPItemOpConditionClass",
                        node -> binary(
                                node, "Comparator", comparison(node.values().text("Condition Type")))),
                new GameOperation("IOPItemOpClampMinClass", node -> binary(node, "Min", Math::max)),
                new GameOperation("IOPItemOpClampMaxClass", node -> binary(node, "Max", Math::min)),
                new GameOperation(
                        "SignalOpFreq2OcClass",
                        node -> binary(node, "Octaves", (x, octaves) -> x * Math.pow(2, octaves))));
    }

    private static List<GameOperation> shaping() {
        return List.of(
                new GameOperation("IOPItemOpClampClass", Mappings::clamp),
                new GameOperation("IOPItemOpConvertorClass", Mappings::converter),
                new GameOperation("IOPItemOpInterpolateClass", Mappings::interpolate),
                new GameOperation("IOPItemOpEnvClass", Mappings::envelope),
                new GameOperation("IOPItemOpSmootherClass", Smoother::of),
                new GameOperation(
                        "IOPItemOpAverageClass",
                        node -> new Average(node.input(), node.values().integer("Capacity"))),
                new GameOperation("IOPItemOpFilterClass", node -> new LowPass(node.input(), node.slot("Frequency"))),
                new GameOperation("IOPItemOpDeltaClass", node -> new Delta(node.input())));
    }

    private static Operation value(Operands node) {
        int value = node.slot("value");
        return frame -> frame.slots[value];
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
