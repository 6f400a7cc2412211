package dev.bellows.audio.engine.plan;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Attenuates, muffles and pans by where the listener is. It gives as many channels as the output has. */
public record ShaderStep(
        NodeRef node,
        List<Integer> inputs,
        @Nullable Attenuation attenuation,
        @Nullable Muffling muffling,
        SpatialFactor spatialFactor,
        boolean reversed,
        boolean interauralDelay,
        int azimuthPort)
        implements Step {}
