package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.MixerPlan;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.SoundPlan.Route;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.io.Limits;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The plans of the mixer files that one event plays into. */
final class MixerPlans {
    private static final int VOLUME = 0;
    private static final int DSP = 1;
    private static final int DUCKER = 2;
    private static final Set<String> BUSES = Set.of(Classes.MIXER_INPUT, Classes.SUBMIX, Classes.MIXER_OUTPUT);

    /** Outputs that do not go to the speakers. */
    private static final Set<String> UNHEARD = Set.of("Internal", "LFE");

    private final Compilation compilation;
    private final List<AudioGraph> files = new ArrayList<>();
    private final List<MixerPlan> plans = new ArrayList<>();

    MixerPlans(Compilation compilation) {
        this.compilation = compilation;
    }

    List<MixerPlan> plans() {
        return List.copyOf(plans);
    }

    /** The way into a port of a Mixer node; straight to the output when there is no such way. */
    Route route(Site.End input) {
        Site node = input.site();
        Optional<AudioGraph> file = node.is(Classes.MIXER) ? node.used().referenced() : Optional.empty();
        if (file.isEmpty()) {
            return Route.DIRECT;
        }
        if (!files.contains(file.get())) {
            files.add(file.get());
            plans.add(plan(file.get()));
        }
        int mixer = files.indexOf(file.get());
        List<MixerPlan.Bus> buses = plans.get(mixer).buses();
        for (int bus = 0; bus < buses.size(); bus++) {
            if (buses.get(bus).node().id() == input.port()) {
                if (!reachesOutput(buses, bus)) {
                    node.lacks(
                            Lack.Kind.OTHER,
                            "a way from " + buses.get(bus).node().label(),
                            "to an output is missing");
                }
                return new Route(mixer, bus);
            }
        }
        node.lacks(Lack.Kind.OTHER, "input " + input.port(), "is not in its file; stand-in: a pass-through");
        return Route.DIRECT;
    }

    private static boolean reachesOutput(List<MixerPlan.Bus> buses, int start) {
        Set<Integer> reached = new HashSet<>(Set.of(start));
        for (int bus = start; bus < buses.size(); bus++) {
            if (buses.get(bus).sources().stream().anyMatch(reached::contains)) {
                reached.add(bus);
            }
        }
        return reached.stream().anyMatch(bus -> buses.get(bus).heard());
    }

    private MixerPlan plan(AudioGraph file) {
        Map<NodeRef, Site> ordered = new LinkedHashMap<>();
        for (Node node : file.nodes()) {
            order(Site.in(compilation, file, file.file().toString(), node), ordered, new HashSet<>());
        }
        List<NodeRef> positions = List.copyOf(ordered.keySet());
        ControlWiring controls = new ControlWiring();
        List<MixerPlan.Bus> buses = ordered.values().stream()
                .map(site -> bus(site.used(), positions, controls))
                .toList();
        // A library reads each file once, so the same graph object means the same content.
        String identity = file.file() + "@" + System.identityHashCode(file)
                + compilation.supplies().presetValues();
        return new MixerPlan(identity, buses, controls.plan());
    }

    private static void order(Site site, Map<NodeRef, Site> ordered, Set<NodeRef> path) {
        if (BUSES.contains(site.node().getClassName())
                && !ordered.containsKey(site.ref())
                && path.size() < Limits.NESTING
                && path.add(site.ref())) {
            site.sources(Port.IN).forEach(end -> order(end.site(), ordered, path));
            path.remove(site.ref());
            ordered.put(site.ref(), site);
        }
    }

    private static MixerPlan.Bus bus(Site site, List<NodeRef> positions, ControlWiring controls) {
        StepList steps = new StepList();
        int sound = FilterSteps.onPort(site, DSP, steps.add(new Step.Intake(site.ref())), steps, controls);
        steps.feed(site, steps.gain(site.ref(), sound, site.gain("volume_dB"), controls.port(site, VOLUME, 1)));
        List<MixerPlan.Ducker> duckers = new ArrayList<>();
        for (Site.End end : site.sources(DUCKER)) {
            if (end.site().is(Classes.DUCKER)) {
                duckers.add(ducker(end.site().used(), positions));
            } else {
                site.refuse(end, DUCKER);
            }
        }
        boolean isOutput = site.is(Classes.MIXER_OUTPUT) || site.choice("type").equals("Out");
        return new MixerPlan.Bus(
                site.ref(),
                sources(site, positions.subList(0, positions.indexOf(site.ref()))),
                AudioWiring.channels(site),
                steps.toList(),
                List.copyOf(duckers),
                site.integer("limit") > 0 ? site.integer("limit") : Integer.MAX_VALUE,
                isOutput && !UNHEARD.contains(site.choice("master")));
    }

    private static List<Integer> sources(Site site, List<NodeRef> allowed) {
        List<Integer> sources = new ArrayList<>();
        for (Site.End end : site.sources(Port.IN)) {
            int position = allowed.indexOf(end.site().ref());
            if (position >= 0) {
                sources.add(position);
            } else {
                site.refuse(end, Port.IN);
            }
        }
        return List.copyOf(sources);
    }

    private static MixerPlan.Ducker ducker(Site site, List<NodeRef> positions) {
        return new MixerPlan.Ducker(
                sources(site, positions),
                site.number("thresholdMin"),
                site.number("thresholdMax"),
                Math.clamp(site.number("maxGainReduction"), -120, 60),
                site.number("attack") / 1000,
                site.number("release") / 1000);
    }
}
