package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.BankStep;
import dev.bellows.audio.engine.plan.FilterStep;
import dev.bellows.audio.engine.plan.GeneratorStep;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.PluginSourceStep;
import dev.bellows.audio.engine.plan.ShaderStep;
import dev.bellows.audio.engine.plan.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The units of a list of steps. */
public final class Chain {
    private final Unit[] units;
    private final Unit last;
    private final @Nullable IntakeUnit intake;

    /** A chain that has sources of its own. */
    public Chain(List<Step> steps, Wiring wiring, int sampleRate) {
        this(steps, wiring, sampleRate, 1);
    }

    /** A chain that is {@linkplain #offer offered} sound of some channels. */
    public Chain(List<Step> steps, Wiring wiring, int sampleRate, int intakeChannels) {
        int[] rates = new int[steps.size()];
        rates[steps.size() - 1] = sampleRate;
        for (int i = steps.size() - 1; i >= 0; i--) {
            for (int input : steps.get(i).inputs()) {
                rates[input] = steps.get(i) instanceof Step.Rate own ? own.sampleRate() : rates[i];
            }
        }
        units = new Unit[steps.size()];
        for (int i = 0; i < units.length; i++) {
            Unit[] inputs = Parts.of(steps.get(i).inputs(), Unit[]::new, at -> units[at]);
            units[i] = unit(steps, i, inputs, wiring, rates[i], intakeChannels);
        }
        last = units[units.length - 1];
        intake = units[0] instanceof IntakeUnit first ? first : null;
    }

    private static Unit unit(List<Step> steps, int at, Unit[] inputs, Wiring wiring, int rate, int intakeChannels) {
        Controls controls = wiring.controls();
        return switch (steps.get(at)) {
            case BankStep bank -> new BankUnit(bank, wiring, rate);
            case GeneratorStep generator -> new GeneratorUnit(generator, controls, rate);
            case PluginSourceStep source -> PluginSourceUnit.of(source, controls, rate);
            case ShaderStep shader -> new ShaderUnit(shader, inputs[0], wiring, rate);
            case FilterStep filter -> new FilterUnit(filter, inputs[0], controls, rate);
            case Step.Mix mix -> new MixUnit(mix, inputs, rate, heardOf(mix, steps, wiring));
            case Step.Gain gain -> new GainUnit(gain, inputs[0], controls, rate);
            case Step.ChannelGains gains -> new ChannelGainsUnit(gains, inputs[0], controls, rate);
            case Step.MonoMix mono -> new MonoMixUnit(mono, inputs[0], controls, rate);
            case Step.Rate own -> new RateUnit(own, inputs[0], rate);
            case Step.Choice choice -> new ChoiceUnit(choice, inputs, controls, rate);
            case Step.Playlist playlist -> new PlaylistUnit(playlist, inputs);
            case Step.Feed feed -> new FeedUnit(feed, inputs[0], wiring.memory(), rate);
            case Step.Intake taken -> new IntakeUnit(taken, intakeChannels);
        };
    }

    /** Every channel of a Bus counts if it has a volume of its own. */
    private static int heardOf(Step.Mix mix, List<Step> steps, Wiring wiring) {
        boolean each = steps.stream()
                .anyMatch(
                        step -> step instanceof Step.ChannelGains && step.node().equals(mix.node()));
        return each ? mix.channels() : Math.max(2, wiring.outputChannels());
    }

    public int channels() {
        return last.channels;
    }

    public void start(RenderContext context, long seed) {
        for (Unit unit : units) {
            unit.forget();
        }
        last.start(context, seed);
    }

    /** Hands over the sound for the next {@link #pull}, of which so many frames belong to the sound. */
    public void offer(float[][] audio, int sounding) {
        IntakeUnit first = intake;
        if (first != null) {
            first.offer(audio, sounding);
        }
    }

    /** Lets offered sound through again after it has ended, without cutting off a tail that still rings. */
    public void reopen(RenderContext context) {
        if (!last.isPlaying()) {
            start(context, 0);
        }
        for (Unit unit : units) {
            unit.revive();
        }
    }

    /** Fills some frames of a buffer of eight channels, and returns how many belong to the sound: fewer at its end. */
    public int pull(RenderContext context, float[][] out, int frames) {
        return last.pull(context, out, frames);
    }

    /** Lets the sound end with its fades and tails. */
    public void release() {
        if (last.isPlaying()) {
            last.release();
        }
    }

    public void cease() {
        last.cease();
    }

    public boolean isPlaying() {
        return last.isPlaying();
    }

    public boolean isEndless() {
        return last.isPlaying() && last.isEndless();
    }

    /** Whether any of the sound is within earshot. */
    public boolean carries() {
        return last.carries();
    }

    /** The gain from the sources to the end. */
    public double volume() {
        return last.isPlaying() ? last.volume() : 0;
    }

    /** For each unit, the position of its counterpart in an earlier version of the chain, or -1. Allocates. */
    public int[] counterpartsIn(Chain earlier) {
        record Kind(String file, long id, Class<?> type) {
            Kind(Unit unit) {
                this(unit.node.file(), unit.node.id(), unit.getClass());
            }
        }
        Map<Kind, Deque<Integer>> unmatched = new HashMap<>();
        for (int i = 0; i < earlier.units.length; i++) {
            unmatched
                    .computeIfAbsent(new Kind(earlier.units[i]), _ -> new ArrayDeque<>())
                    .add(i);
        }
        int[] counterparts = new int[units.length];
        for (int i = 0; i < units.length; i++) {
            Deque<Integer> candidates = unmatched.get(new Kind(units[i]));
            counterparts[i] = candidates == null || candidates.isEmpty() ? -1 : candidates.remove();
        }
        return counterparts;
    }

    /** Moves a chain that has just started to where its earlier version is. */
    public void succeed(RenderContext context, long seed, Chain earlier, int[] counterparts) {
        for (int i = units.length - 1; i >= 0; i--) {
            if (counterparts[i] >= 0) {
                units[i].succeed(context, seed, earlier.units[counterparts[i]]);
            }
        }
    }

    /** Tells of every playing node of the project, with its recent peak. For display, from any thread. */
    public void meter(Map<Long, Float> levels) {
        Map<Long, Float> own = new HashMap<>();
        for (Unit unit : units) {
            // Of the steps of one node, the last gives its output.
            if (unit.isPlaying() && unit.node.file().isEmpty()) {
                own.put(unit.node.id(), unit.level());
            }
        }
        own.forEach((id, level) -> levels.merge(id, level, Math::max));
    }

    /** The first node on the way whose gain alone makes the sound run away, or else the last node. */
    public NodeRef culprit() {
        for (Unit unit : units) {
            if (unit.isPlaying() && !(unit.volume() < Fault.RUNAWAY)) {
                return unit.node;
            }
        }
        return last.node;
    }
}
