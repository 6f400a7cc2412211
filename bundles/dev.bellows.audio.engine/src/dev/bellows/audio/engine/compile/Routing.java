package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.engine.plan.Branching;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.Setting;
import dev.bellows.audio.engine.plan.SoundPlan.Route;
import dev.bellows.audio.engine.plan.SoundPlan.Send;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.model.graph.Link;
import java.util.ArrayList;
import java.util.List;

/**
 * Where one Sound goes: to a mixer, through an AuxSelector, and to AuxOuts. An input of an absent mixer is a stand-in
 * gain on the way to the output: 1 for the sound itself, and 0 for a send, whose reverb is absent with the mixer.
 */
final class Routing {
    private static final int AUX = 5;
    private static final int AUX_VOLUME = 1;
    private static final int AUX_DSP = 3;

    private final Site sound;
    private final MixerPlans mixers;
    private final ControlWiring controls;
    private final List<Site.End> inputs = new ArrayList<>();
    private final List<Site.End> furtherInputs = new ArrayList<>();
    private Branching branching = Branching.FIRST;

    Routing(Site sound, MixerPlans mixers, ControlWiring controls) {
        this.sound = sound;
        this.mixers = mixers;
        this.controls = controls;
        for (Site.End end : sound.targets(Port.OUT)) {
            if (end.site().is(Classes.MIXER)) {
                (inputs.isEmpty() ? inputs : furtherInputs).add(end);
            } else if (end.site().is(Classes.AUX_SELECTOR) && inputs.isEmpty()) {
                select(end.site().used());
            }
        }
        if (inputs.isEmpty()) {
            sound.graph()
                    .node(sound.integer("outState"))
                    .map(sound::sibling)
                    .filter(site -> site.is(Classes.MIXER))
                    .ifPresent(mixer -> inputs.add(new Site.End(mixer, sound.integer("outStatePort"))));
        }
    }

    private void select(Site selector) {
        List<Integer> wired = selector.node().getOutgoing().stream()
                .map(Link::getSourcePort)
                .distinct()
                .toList();
        Branches branches = new Branches(selector, wired, selector::targets);
        for (Branches.Branch branch : branches.list()) {
            inputs.add(
                    branch.ends().isEmpty()
                            ? new Site.End(selector, 0)
                            : branch.ends().getFirst());
        }
        branching =
                branches.branching(controls, branch -> inputs.get(branch).site().is(Classes.MIXER));
    }

    /** Ends the sound's own chain. */
    void finish(StepList steps, int last) {
        if (!inputs.isEmpty()) {
            appendStandIn(steps, last, inputs.get(Math.max(0, branching.withoutSignal())), 1);
        }
    }

    private void appendStandIn(StepList steps, int last, Site.End input, double gain) {
        Site mixer = input.site();
        if (mixer.is(Classes.MIXER) && mixer.used().referenced().isEmpty()) {
            String port = mixer.graph()
                    .ports(mixer.node())
                    .input(input.port())
                    .map(Port::name)
                    .orElse("");
            String name = Site.stem(mixer.values().text("res")) + "." + (port.matches("\\w+") ? port : input.port());
            Dial dial = new Dial(name, Dial.Kind.STAND_IN, gain, 0, 2, "the gain of this input of the absent mixer");
            steps.add(new Step.Gain(mixer.ref(), List.of(last), 1, controls.standIn(mixer, dial), gain));
        }
    }

    List<Route> routes() {
        return inputs.isEmpty()
                ? List.of(Route.DIRECT)
                : inputs.stream().map(mixers::route).toList();
    }

    Branching branching() {
        return branching;
    }

    List<Send> sends() {
        List<Send> sends = new ArrayList<>();
        for (Site.End input : furtherInputs) {
            StepList steps = new StepList();
            appendStandIn(steps, steps.add(new Step.Intake(input.site().ref())), input, 0);
            sends.add(new Send(steps.toList(), mixers.route(input)));
        }
        for (Site.End end : sound.targets(AUX)) {
            if (end.site().is(Classes.AUX_OUT)) {
                end.site().targets(Port.OUT).stream()
                        .filter(input -> input.site().is(Classes.MIXER))
                        .forEach(input -> sends.add(send(end.site().used(), input)));
            }
        }
        return List.copyOf(sends);
    }

    private Send send(Site aux, Site.End input) {
        StepList steps = new StepList();
        int last = steps.add(new Step.Intake(aux.ref()));
        Setting mono = controls.setting(aux, "MonoMix");
        last = steps.add(new Step.MonoMix(aux.ref(), List.of(last), mono.value(), mono.port()));
        last = FilterSteps.onPort(aux, AUX_DSP, last, steps, controls);
        // The game's signals open one reverb at a time, so without them none is better than all.
        boolean intoMixer = input.site().referenced().isPresent();
        double neutral = intoMixer && !aux.sources(AUX_VOLUME).isEmpty() ? 0 : 1;
        int volume = controls.port(aux, AUX_VOLUME, neutral);
        last = steps.add(new Step.Gain(aux.ref(), List.of(last), aux.gain("Volume"), volume, neutral));
        appendStandIn(steps, last, input, 0);
        return new Send(steps.toList(), mixers.route(input));
    }
}
