package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.Emitter;
import dev.bellows.audio.engine.plan.MixerPlan;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.unit.Bearing;
import dev.bellows.audio.engine.unit.Chain;
import dev.bellows.audio.engine.unit.Controls;
import dev.bellows.audio.engine.unit.Fault;
import dev.bellows.audio.engine.unit.Ramp;
import dev.bellows.audio.engine.unit.RenderContext;
import dev.bellows.audio.engine.unit.Wiring;
import java.util.Arrays;

/** A running {@code .afm}. A bus with no sound in it and no tail costs nothing. */
final class Mixer {
    private static final int BLOCK = RenderContext.BLOCK;

    private final Bearing bearing;
    private final Controls controls;
    private final Bus[] buses;
    private final double blockSeconds;
    private int users;
    private boolean ringing;
    private boolean fading;

    Mixer(MixerPlan plan, Scene scene, Stage stage) {
        bearing = new Bearing(scene, Emitter.AT_ENTITY);
        controls = new Controls(plan.controls(), scene, bearing, stage.memory());
        Wiring wiring = new Wiring(plan.identity(), stage.channels(), controls, bearing, stage.memory());
        buses = plan.buses().stream().map(bus -> new Bus(bus, wiring, stage)).toArray(Bus[]::new);
        blockSeconds = (double) BLOCK / stage.sampleRate();
    }

    Destination input(int bus) {
        return buses[bus].input;
    }

    /** Counts one more performance, and tells whether it is the first. */
    boolean join(RenderContext context) {
        fading = false;
        if (users++ > 0) {
            return false;
        }
        bearing.start();
        controls.start(context, 0);
        for (Bus bus : buses) {
            bus.reset();
        }
        return true;
    }

    /** Counts one performance less, and tells whether it was the last. */
    boolean leave() {
        return --users == 0;
    }

    /** Whether it still sounds for its only performance. If that one was cut, the tails are faded out now. */
    boolean ringsForOne(boolean cut) {
        fading = users == 1 && cut;
        return users == 1 && ringing;
    }

    void render(RenderContext context, Destination output) {
        bearing.follow();
        controls.advance(context, blockSeconds);
        ringing = false;
        for (Bus bus : buses) {
            bus.render(context, output);
        }
    }

    private final class Bus {
        private final MixerPlan.Bus plan;
        private final Destination input;
        private final Chain chain;
        private final float[][] audio = RenderContext.newBuffer(RenderContext.MAX_CHANNELS);
        private final Ramp gain;

        /** The present change of gain by each ducker, in decibels. */
        private final double[] ducking;

        private int sounding;
        private float peak;

        Bus(MixerPlan.Bus plan, Wiring wiring, Stage stage) {
            this.plan = plan;
            int channels = plan.channels() == 0 ? stage.channels() : plan.channels();
            input = new Destination(channels, plan.voiceLimit());
            chain = new Chain(plan.chain(), wiring, stage.sampleRate(), channels);
            gain = new Ramp(stage.sampleRate());
            ducking = new double[plan.duckers().size()];
        }

        void reset() {
            chain.cease();
            input.clear();
            Arrays.fill(ducking, 0);
            gain.jump(1);
            peak = 0;
        }

        void render(RenderContext context, Destination output) {
            Kernels kernels = context.kernels();
            for (int i = 0; i < plan.sources().size(); i++) {
                Bus source = buses[plan.sources().get(i)];
                input.add(kernels, source.audio, source.chain.channels(), source.sounding);
            }
            gain.aim(fading ? 0 : duckedGain());
            if (input.sounding() > 0) {
                chain.reopen(context);
            } else if (!chain.isPlaying() || gain.restsAt(0)) {
                chain.cease();
                gain.jump(gain.target());
                sounding = 0;
                peak = 0;
                return;
            }
            chain.offer(input.audio(), input.sounding());
            sounding = chain.pull(context, audio, BLOCK);
            input.clear();
            gain.scale(kernels, audio, chain.channels(), BLOCK);
            peak = context.peak(audio, chain.channels(), BLOCK);
            if (!(peak < Fault.RUNAWAY)) {
                context.faults().report(plan.node(), Fault.Kind.RUNAWAY);
                sounding = 0;
                peak = 0;
            }
            if (plan.heard()) {
                output.add(kernels, audio, chain.channels(), sounding);
            }
            ringing |= chain.isPlaying();
        }

        private double duckedGain() {
            double decibels = 0;
            for (int i = 0; i < ducking.length; i++) {
                MixerPlan.Ducker ducker = plan.duckers().get(i);
                double wanted = ducker.reduction() * depth(ducker);
                double seconds = Math.abs(wanted) > Math.abs(ducking[i]) ? ducker.attack() : ducker.release();
                ducking[i] = wanted + (ducking[i] - wanted) * Math.exp(-blockSeconds / Math.max(1e-6, seconds));
                decibels += ducking[i];
            }
            return Math.abs(decibels) < 1e-4 ? 1 : Math.pow(10, decibels / 20);
        }

        /** How far the side chain's level lies between the two thresholds, from 0 to 1. */
        private double depth(MixerPlan.Ducker ducker) {
            double level = 0;
            for (int i = 0; i < ducker.sideChain().size(); i++) {
                level += buses[ducker.sideChain().get(i)].peak;
            }
            double over = 20 * Math.log10(Math.max(level, 1e-10)) - ducker.thresholdMin();
            return Math.clamp(over / Math.max(1e-6, ducker.thresholdMax() - ducker.thresholdMin()), 0, 1);
        }
    }
}
