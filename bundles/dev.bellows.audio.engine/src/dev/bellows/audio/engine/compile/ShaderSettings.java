package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Curve;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.engine.plan.Attenuation;
import dev.bellows.audio.engine.plan.Muffling;
import dev.bellows.audio.engine.plan.Setting;
import dev.bellows.audio.engine.plan.ShaderStep;
import dev.bellows.audio.engine.plan.SpatialFactor;
import dev.bellows.audio.engine.plan.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The step of a Shader, from its Spatiality, Amplitude and Frequency nodes. */
final class ShaderSettings {
    private static final int SPATIALITY = 0;
    private static final int AMPLITUDE = 1;
    private static final int FREQUENCY = 2;
    private static final int AZIMUTH = 3;
    private static final int DIRECTIVITY = 2;
    private static final int ROLLOFF = 3;
    private static final int CUTOFF = 4;
    private static final int FACTOR = 0;
    private static final double HIGHEST_CUTOFF = 20_000;

    private ShaderSettings() {}

    static int append(Site shader, int input, StepList steps, ControlWiring controls) {
        Optional<Site> amplitude = shader.settings(AMPLITUDE, Classes.AMPLITUDE);
        Optional<Site> frequency = shader.settings(FREQUENCY, Classes.FREQUENCY);
        int sound = steps.add(new ShaderStep(
                shader.ref(),
                List.of(input),
                amplitude.isPresent() ? attenuation(amplitude.get()) : null,
                frequency.isPresent() ? muffling(frequency.get(), controls) : null,
                shader.settings(SPATIALITY, Classes.SPATIALITY)
                        .map(site -> spatialFactor(site, controls))
                        .orElseGet(() -> SpatialFactor.constant(1, Step.UNWIRED)),
                shader.flag("ReversePanning"),
                shader.flag("ITD"),
                controls.port(shader, AZIMUTH, new Neutral(0, -Math.PI, Math.PI))));
        return amplitude.map(site -> steps.feed(site, sound)).orElse(sound);
    }

    static Attenuation attenuation(Site site) {
        Curve custom = site.values().curve("AttenuationCurve");
        Attenuation.Curve curve = switch (site.choice("curve")) {
            case "Linear" -> Attenuation.Curve.LINEAR;
            case "Logarithm" -> Attenuation.Curve.LOGARITHM;
            case "1/r" -> Attenuation.Curve.RECIPROCAL;
            case "Custom" -> custom.isEmpty() ? Attenuation.Curve.LINEAR : Attenuation.Curve.CUSTOM;
            default -> Attenuation.Curve.S_CURVE;
        };
        return new Attenuation(
                curve,
                site.number("innerRange"),
                site.number("outerRange"),
                site.number("slopeFactor"),
                custom::at,
                site.flag("EnableDirectivity") ? drawn(site, "DirectivityCurve", 1) : _ -> 1);
    }

    private static DoubleUnaryOperator drawn(Site site, String key, double otherwise) {
        Curve curve = site.values().curve(key);
        return curve.isEmpty() ? _ -> otherwise : curve::at;
    }

    static Muffling muffling(Site site, ControlWiring controls) {
        Muffling.Model model =
                site.flag("enableDistanceAtt") ? site.choice("type", Muffling.Model.NONE) : Muffling.Model.NONE;
        Muffling.LowPass lowPass = new Muffling.LowPass(
                site.number("innerRange"),
                site.number("outerRange"),
                Math.max(1, site.number("cutOffMax")),
                Math.max(1, site.number("cutOffMin")),
                site.number("slopeFactor"));
        Setting directivity = site.flag("enableDirectivity")
                ? new Setting(site.number("directivityFactor"), controls.port(site, DIRECTIVITY, 0))
                : Setting.fixed(0);
        return new Muffling(
                model,
                site.flag("dynamicUpdate"),
                Math.max(0, site.number("filterStrength")),
                lowPass,
                directivity,
                controls.port(site, ROLLOFF, new Neutral(0, 0, 30)),
                controls.port(site, CUTOFF, new Neutral(HIGHEST_CUTOFF, 100, HIGHEST_CUTOFF)));
    }

    private static SpatialFactor spatialFactor(Site site, ControlWiring controls) {
        double factor = site.number("spatialFactor");
        String source = site.choice("SpatialFactorSource");
        boolean sourceUnknown = site.values().origin("SpatialFactorSource") == Origin.STAND_IN;
        if (source.equals("Signal") || (sourceUnknown && !site.sources(FACTOR).isEmpty())) {
            double neutral = site.values().isWritten("spatialFactor") || sourceUnknown ? factor : 1;
            return SpatialFactor.constant(neutral, controls.port(site, FACTOR, new Neutral(neutral, 0, 1)));
        }
        return switch (source) {
            case "Curve" -> new SpatialFactor(drawn(site, "SFCurve", 1), drawn(site, "SFCurve", 1), Step.UNWIRED);
            case "AzimuthCurve" -> new SpatialFactor(drawn(site, "Curve0", 1), drawn(site, "Curve90", 1), Step.UNWIRED);
            default -> SpatialFactor.constant(factor, Step.UNWIRED);
        };
    }
}
