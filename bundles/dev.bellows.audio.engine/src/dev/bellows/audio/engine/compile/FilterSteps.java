package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.engine.dsp.EffectType;
import dev.bellows.audio.engine.effects.Effects;
import dev.bellows.audio.engine.plan.FilterStep;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The steps of Filter and FilterChain nodes. */
final class FilterSteps {
    private static final int VOLUME = 1;
    private static final int DEEPEST_CHAINS = 3;

    private FilterSteps() {}

    /** Appends what is wired to a DSP port, and returns the position of the last step. */
    static int onPort(Site site, int port, int input, StepList steps, ControlWiring controls) {
        int sound = input;
        for (Site filter : filtersOn(site, port, 0)) {
            sound = filter(filter, sound, steps, controls);
        }
        return sound;
    }

    /** Appends a Filter or a FilterChain. */
    static int append(Site site, int input, StepList steps, ControlWiring controls) {
        int sound = input;
        for (Site filter : filtersOf(site, 0)) {
            sound = filter(filter, sound, steps, controls);
        }
        return sound;
    }

    private static List<Site> filtersOn(Site site, int port, int depth) {
        List<Site> filters = new ArrayList<>();
        for (Site.End end : site.sources(port)) {
            if (end.site().is(Classes.FILTER) || (end.site().is(Classes.FILTER_CHAIN) && depth < DEEPEST_CHAINS)) {
                filters.addAll(filtersOf(end.site(), depth));
            } else {
                site.refuse(end, port);
            }
        }
        return filters;
    }

    private static List<Site> filtersOf(Site site, int depth) {
        if (!site.used().is(Classes.FILTER_CHAIN)) {
            return List.of(site);
        }
        return site.wiredPorts().stream()
                .filter(port -> port >= 1 && port <= site.integer("ports"))
                .sorted()
                .flatMap(port -> filtersOn(site, port, depth + 1).stream())
                .toList();
    }

    private static int filter(Site site, int input, StepList steps, ControlWiring controls) {
        double gain = site.gain("volume_dB");
        int volume = controls.port(site, VOLUME, 1);
        Optional<Values> dsp = site.values().object("DSPObject");
        Optional<EffectType> effect = dsp.flatMap(object -> Effects.of(object.className()));
        if (dsp.isEmpty() || effect.isEmpty()) {
            dsp.filter(object -> object.type().isPresent())
                    .ifPresent(object -> site.lacks(
                            Lack.Kind.OTHER, "effect " + object.className(), "cannot be played, and is bypassed"));
            return steps.gain(site.ref(), input, gain, volume);
        }
        Values object = dsp.get();
        Map<String, Setting> parameters = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        for (AttributeType attribute : object.type().map(ClassType::attributes).orElse(List.of())) {
            String key = attribute.key();
            parameters.put(key, controls.setting(site, attribute, object.number(key)));
            texts.put(key, attribute.kind() == ValueKind.VECTOR ? spelled(object.numbers(key)) : object.text(key));
        }
        return steps.add(new FilterStep(
                site.ref(),
                List.of(input),
                effect.get(),
                Map.copyOf(parameters),
                Map.copyOf(texts),
                controls.setting(site, "wetDry"),
                gain,
                volume));
    }

    private static String spelled(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }
}
