package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.engine.plan.BankStep;
import dev.bellows.audio.engine.plan.Branching;
import dev.bellows.audio.engine.plan.Emitter;
import dev.bellows.audio.engine.plan.GeneratorStep;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.SoundPlan;
import dev.bellows.audio.engine.plan.SoundPlan.Admission;
import dev.bellows.audio.engine.plan.SoundPlan.Following;
import dev.bellows.audio.engine.plan.SoundPlan.Slave;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.plan.Trigger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The plans of a Sound and of the slaves that it starts. */
final class SoundPlans {
    private static final int TRIGGER = 0;
    private static final int VOLUME = 1;
    private static final int DSP = 2;
    private static final int SLAVE = 4;
    private static final int PRIORITY = 6;
    private static final int MOST_SOUNDS = 256;

    /** The period of a timer whose signal is absent, in milliseconds. */
    private static final double STAND_IN_PERIOD = 1000;

    private final MixerPlans mixers;
    private final List<Site> sounds = new ArrayList<>();

    SoundPlans(MixerPlans mixers) {
        this.mixers = mixers;
    }

    List<SoundPlan> of(Site start) {
        if (!start.is(Classes.SOUND)) {
            return List.of(audition(start));
        }
        sounds.add(start);
        List<SoundPlan> plans = new ArrayList<>();
        while (plans.size() < sounds.size()) {
            plans.add(sound(sounds.get(plans.size()).used()));
        }
        return List.copyOf(plans);
    }

    private static SoundPlan audition(Site site) {
        StepList steps = new StepList();
        ControlWiring controls = new ControlWiring();
        new AudioWiring(steps, controls).output(site);
        return new SoundPlan(
                site.ref(),
                site.title(),
                steps.toList(),
                controls.plan(),
                Trigger.NONE,
                new Admission(0, false, 0, false, 100, Step.UNWIRED, true),
                Emitter.AT_ENTITY,
                List.of(SoundPlan.Route.DIRECT),
                Branching.FIRST,
                List.of(),
                List.of());
    }

    private SoundPlan sound(Site site) {
        StepList steps = new StepList();
        ControlWiring controls = new ControlWiring();
        int sound = steps.sum(site.ref(), new AudioWiring(steps, controls).inputs(site, Port.IN));
        if (steps.toList().stream().noneMatch(step -> step instanceof BankStep || step instanceof GeneratorStep)) {
            site.lacks(Lack.Kind.OTHER, "a source", "is missing: no Bank, Generator or Stream is wired to it");
        }
        sound = FilterSteps.onPort(site, DSP, sound, steps, controls);
        sound = steps.gain(site.ref(), sound, site.gain("volume_dB"), controls.port(site, VOLUME, 1));
        Routing routing = new Routing(site, mixers, controls);
        routing.finish(steps, steps.feed(site, sound));
        Admission admission = new Admission(
                Math.max(0, site.number("delayTime")) / 1000,
                site.flag("speedOfSoundSimulation"),
                site.number("eventNoRepeatTimeMSec") / 1000,
                site.flag("noInAudible"),
                site.number("priority"),
                controls.port(site, PRIORITY, new Neutral(0, -100, 100)),
                site.flag("bypassVolumeTest"));
        List<SoundPlan.Send> sends = routing.sends();
        return new SoundPlan(
                site.ref(),
                site.title(),
                steps.toList(),
                controls.plan(),
                trigger(site),
                admission,
                emitter(site),
                routing.routes(),
                routing.branching(),
                sends,
                slaves(site));
    }

    private static Trigger trigger(Site site) {
        Trigger.Kind kind = switch (site.choice("type")) {
            case "One shot" -> Trigger.Kind.ONE_SHOT;
            case "Timer" -> Trigger.Kind.TIMER;
            default -> Trigger.Kind.CONTINUOUS;
        };
        boolean wired = !site.sources(TRIGGER).isEmpty();
        if (!wired && kind != Trigger.Kind.TIMER) {
            return Trigger.NONE;
        }
        double threshold = site.number("threshold");
        double period = site.number("time") > 0 || !wired ? site.number("time") : STAND_IN_PERIOD;
        ControlWiring controls = new ControlWiring();
        int port = controls.port(
                site,
                TRIGGER,
                switch (kind) {
                    case ONE_SHOT -> threshold + 1;
                    case TIMER -> period;
                    case CONTINUOUS, NONE -> 1;
                });
        return new Trigger(kind, controls.plan(), port, threshold, site.number("reset"), period, controls.dials());
    }

    private static Emitter emitter(Site site) {
        double[] offset = site.values().numbers("offset");
        double[] scale = site.values().numbers("Scale");
        Emitter.Shape shape = site.choice("Type", Emitter.Shape.NONE);
        double width = shape == Emitter.Shape.BOX ? scale[0] / 2 : site.number("Radius");
        return new Emitter(
                site.choice("transformation").equals("Offset")
                        ? new Emitter.Point(offset[0], offset[1], offset[2])
                        : Emitter.Point.ORIGIN,
                shape,
                new Emitter.Point(width, scale[1] / 2, scale[2] / 2),
                site.flag("static"));
    }

    private List<Slave> slaves(Site master) {
        List<Slave> slaves = new ArrayList<>();
        for (Site.End end : master.targets(SLAVE)) {
            Site slave = end.site();
            if (!slave.is(Classes.SOUND)) {
                continue;
            }
            String type = slave.choice("eventType");
            if (type.equals("OnStart - Stop")) {
                slaves.add(new Slave(Following.STOP_ON_START, slave.ref(), -1));
            } else if (leadsTo(slave, master, new HashSet<>()) || sounds.size() >= MOST_SOUNDS) {
                master.lacks(
                        Lack.Kind.OTHER,
                        "its slave " + slave.title(),
                        "would start sounds without end, and is left out");
            } else {
                Following following =
                        type.equals("OnStart - Start") ? Following.START_ON_START : Following.START_AND_STOP;
                slaves.add(new Slave(following, slave.ref(), positionOf(slave)));
            }
        }
        return List.copyOf(slaves);
    }

    /** Whether starting one sound starts another that is already part of the event. */
    private boolean leadsTo(Site from, Site to, Set<NodeRef> seen) {
        if (from.ref().equals(to.ref())) {
            return true;
        }
        boolean planned = sounds.stream().anyMatch(sound -> sound.ref().equals(from.ref()));
        return planned
                && seen.add(from.ref())
                && from.targets(SLAVE).stream()
                        .filter(end -> !end.site().values().text("eventType").equals("OnStart - Stop"))
                        .anyMatch(end -> leadsTo(end.site(), to, seen));
    }

    private int positionOf(Site sound) {
        for (int i = 0; i < sounds.size(); i++) {
            if (sounds.get(i).ref().equals(sound.ref())) {
                return i;
            }
        }
        sounds.add(sound);
        return sounds.size() - 1;
    }
}
