package dev.bellows.audio.engine.signal;

import dev.bellows.api.audio.SignalNode;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.audio.catalogue.GameBehaviour;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNull;

/** A signal node of the game that is a function of its input alone. */
public record GameFunction(@NonNull String className, DoubleUnaryOperator function)
        implements SignalNodeType, GameBehaviour {
    private static final double MEL_SCALE = 1127;
    private static final double MEL_CORNER = 700;
    private static final double LN_2 = Math.log(2);

    public static List<SignalNodeType> all() {
        return List.of(
                new GameFunction("IOPItemOpAbsClass", Math::abs),
                new GameFunction("IOPItemOpExpClass", Math::exp),
                new GameFunction("IOPItemOpLnClass", x -> Math.log(positive(x))),
                new GameFunction("IOPItemOpLog2Class", x -> Math.log(positive(x)) / LN_2),
                new GameFunction("IOPItemOpLog10Class", x -> Math.log10(positive(x))),
                new GameFunction("IOPItemOpFloorClass", Math::floor),
                new GameFunction("IOPItemOpCeilClass", Math::ceil),
                new GameFunction("IOPItemOpRoundClass", GameFunction::round),
                new GameFunction("IOPItemOpSinClass", Math::sin),
                new GameFunction("IOPItemOpCosClass", Math::cos),
                new GameFunction("IOPItemOpTanClass", Math::tan),
                new GameFunction("IOPItemOpASinClass", x -> Math.asin(Math.clamp(x, -1, 1))),
                new GameFunction("IOPItemOpACosClass", x -> Math.acos(Math.clamp(x, -1, 1))),
                new GameFunction("IOPItemOpATanClass", Math::atan),
                new GameFunction("SignalOpDb2GainClass", x -> Math.pow(10, x / 20)),
                new GameFunction("SignalOpGain2DbClass", x -> 20 * Math.log10(positive(x))),
                new GameFunction("SignalOpSt2GainClass", x -> Math.pow(2, x / 12)),
                new GameFunction("SignalOpGain2StClass", x -> 12 * Math.log(positive(x)) / LN_2),
                new GameFunction("SignalOpFreq2MelClass", x -> MEL_SCALE * Math.log(positive(1 + x / MEL_CORNER))),
                new GameFunction("SignalOpMel2FreqClass", x -> MEL_CORNER * Math.expm1(x / MEL_SCALE)));
    }

    @Override
    public SignalNode create() {
        return (input, _, _) -> function.applyAsDouble(input);
    }

    /** Keeps a logarithm finite, so that a gain of 0 survives the way to decibels and back. */
    private static double positive(double x) {
        return Math.max(x, Float.MIN_NORMAL);
    }

    /** Halves go away from zero. */
    static double round(double x) {
        return Math.copySign(Math.floor(Math.abs(x) + 0.5), x);
    }
}
