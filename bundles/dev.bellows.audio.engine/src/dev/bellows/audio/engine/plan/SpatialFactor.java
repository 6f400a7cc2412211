package dev.bellows.audio.engine.plan;

import java.util.function.DoubleUnaryOperator;

/**
 * The settings of a Spatiality node: how far a sound is panned, against distance.
 *
 * @param ahead for an emitter straight ahead or behind
 * @param aside for one straight to the left or right
 * @param port its signal takes the place of both
 */
public record SpatialFactor(DoubleUnaryOperator ahead, DoubleUnaryOperator aside, int port) {
    public static SpatialFactor constant(double factor, int port) {
        return new SpatialFactor(_ -> factor, _ -> factor, port);
    }

    /** The factor for an emitter at this distance and azimuth, in radians. */
    public double at(double distance, double azimuth) {
        double sideways = Math.abs(Math.IEEEremainder(azimuth, Math.PI)) / (Math.PI / 2);
        return ahead.applyAsDouble(distance) * (1 - sideways) + aside.applyAsDouble(distance) * sideways;
    }
}
