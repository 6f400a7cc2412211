package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The room model, {@code Reverb2} on disk. The walls' first and second reflections come from mirror images of the
 * source; the tail has Sabine's decay time and the level of a diffuse field.
 */
final class RoomReverb implements Effect {
    private static final double HEIGHT_METRES = 3;
    private static final double METRES_PER_SECOND = 343;
    private static final double SABINE = 0.161;
    private static final int ORDER = 2;

    /** Real mixers raise this effect by 10 dB or more, so it is taken to be quiet. */
    private static final double GAIN = 0.25;

    private record Reflection(int frames, double left, double right) {}

    private final int channels;
    private final Reflection[] reflections;
    private final DelayLine past;
    private final ReverbTail tail;
    private final double tailGain;
    private final double longestSeconds;
    private final Settings settings = new Settings();
    private final Glide width;

    RoomReverb(EffectSetup setup) {
        channels = setup.channels();
        double[] room = Arrays.stream(setup.numbers("RoomDimensions"))
                .map(side -> Math.clamp(side, 1, 200))
                .toArray();
        double absorption = setup.parameter("Absorption").within(0.01, 1);
        double volume = room[0] * room[1] * HEIGHT_METRES;
        double surface = 2 * (room[0] * room[1] + (room[0] + room[1]) * HEIGHT_METRES);
        double decay = SABINE * volume / (surface * absorption);
        double size = Math.clamp(Math.sqrt(room[0] * room[1]) / 12, 0.25, 3);
        tail = new ReverbTail(
                setup.sampleRate(),
                new ReverbTail.Room(
                        size, () -> decay, setup.parameter("Damping"), () -> 1, setup.parameter("ModulationDepth")));
        tailGain = Math.min(Math.sqrt(16 * Math.PI * (1 - absorption) / (surface * absorption)), 2);
        reflections = reflections(setup, room, Math.sqrt(1 - absorption));
        int latest =
                Arrays.stream(reflections).mapToInt(Reflection::frames).max().orElseThrow();
        past = new DelayLine(latest);
        longestSeconds = Math.max((double) latest / setup.sampleRate(), tail.longestDelaySeconds());
        width = settings.within(setup, "Width", 0, 1);
    }

    private static Reflection[] reflections(EffectSetup setup, double[] room, double reflectance) {
        double[] source = setup.numbers("SourcePosition");
        double[] listener = setup.numbers("MicPosition");
        List<Reflection> all = new ArrayList<>();
        for (int across = -ORDER; across <= ORDER; across++) {
            for (int along = -ORDER; along <= ORDER; along++) {
                int bounces = Math.abs(across) + Math.abs(along);
                if (bounces > 0 && bounces <= ORDER) {
                    double right = room[0] * toImage(across, source[0], listener[0]);
                    double distance = Math.max(Math.hypot(right, room[1] * toImage(along, source[1], listener[1])), 1);
                    double gain = Math.pow(reflectance, bounces) / distance;
                    double rightShare = (1 + right / distance) / 2;
                    int frames = (int) Math.round(distance / METRES_PER_SECOND * setup.sampleRate());
                    all.add(new Reflection(frames, gain * Math.sqrt(1 - rightShare), gain * Math.sqrt(rightShare)));
                }
            }
        }
        return all.toArray(Reflection[]::new);
    }

    /** The way from the listener to the source's image in a neighbouring room, in lengths of the room. */
    private static double toImage(int rooms, double source, double listener) {
        double place = Math.clamp(source, 0, 1);
        return rooms + (rooms % 2 == 0 ? place : 1 - place) - Math.clamp(listener, 0, 1);
    }

    @Override
    public void process(float[][] audio, int frames) {
        settings.aim();
        tail.tune();
        for (int frame = 0; frame < frames; frame++) {
            double sample = Levels.mono(audio, channels, frame);
            double[] outputs = tail.next(sample * tailGain);
            for (Reflection reflection : reflections) {
                double heard = past.read(reflection.frames());
                outputs[0] += heard * reflection.left();
                outputs[1] += heard * reflection.right();
            }
            past.write(sample);
            ReverbTail.write(outputs, GAIN, width.next(), audio, channels, frame);
        }
    }

    @Override
    public void reset() {
        settings.reset();
        tail.reset();
        past.clear();
    }

    @Override
    public double longestDelaySeconds() {
        return longestSeconds;
    }
}
