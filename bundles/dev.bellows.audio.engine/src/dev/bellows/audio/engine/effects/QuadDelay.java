package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import java.util.Arrays;

/** Four damped echoes of the mono sound, one from each corner, panned into the first two channels. */
final class QuadDelay implements Effect {
    private static final double SHORTEST_MILLIS = 10;
    private static final double LONGEST_MILLIS = 600;
    private static final double MOST_FEEDBACK = 0.99;

    /** Counter-clockwise from ahead. */
    private static final double[] CORNER_DEGREES = {45, -45, 135, -135};

    private record Echo(DelayLine line, Glide delay, Glide damping, Glide feedback, Glide left, Glide right) {}

    private final int channels;
    private final Settings settings = new Settings();
    private final Echo[] echoes = new Echo[CORNER_DEGREES.length];
    private final OnePoles dampers = new OnePoles(CORNER_DEGREES.length);

    QuadDelay(EffectSetup setup) {
        channels = setup.channels();
        Arrays.setAll(echoes, corner -> echo(setup, corner));
    }

    private Echo echo(EffectSetup setup, int corner) {
        int rate = setup.sampleRate();
        String key = "delayTime" + (corner + 1);
        Parameter time = setup.parameter(key);
        Parameter millis = () -> time.within(SHORTEST_MILLIS, LONGEST_MILLIS);
        Parameter damping = byDelay(setup, "damping", millis);
        Parameter feedback = byDelay(setup, "feedback", millis);
        Parameter attenuation = setup.parameter("attenuationFactor");
        Parameter azimuth = setup.parameter("azimuth");
        Parameter gain = () -> Math.pow(SHORTEST_MILLIS / millis.get(), attenuation.within(0, 1));
        Parameter leftShare = () -> (1 + Math.sin(Math.toRadians(CORNER_DEGREES[corner] + azimuth.get()))) / 2;
        return new Echo(
                new DelayLine(LONGEST_MILLIS * rate / 1000),
                settings.delay(setup, key, LONGEST_MILLIS),
                settings.add(new Glide(rate), () -> OnePoles.damping(damping.within(0, 1), rate)),
                settings.add(new Glide(rate), () -> feedback.within(0, MOST_FEEDBACK)),
                settings.add(new Glide(rate), () -> gain.get() * Math.sqrt(leftShare.get())),
                settings.add(new Glide(rate), () -> gain.get() * Math.sqrt(1 - leftShare.get())));
    }

    private static Parameter byDelay(EffectSetup setup, String key, Parameter millis) {
        Parameter min = setup.parameter(key + "Min");
        Parameter max = setup.parameter(key + "Max");
        return () -> min.get()
                + (max.get() - min.get()) * (millis.get() - SHORTEST_MILLIS) / (LONGEST_MILLIS - SHORTEST_MILLIS);
    }

    @Override
    public void process(float[][] audio, int frames) {
        settings.aim();
        for (int frame = 0; frame < frames; frame++) {
            double sample = Levels.mono(audio, channels, frame);
            double left = 0;
            double right = 0;
            for (int corner = 0; corner < echoes.length; corner++) {
                Echo echo = echoes[corner];
                double heard = dampers.lowPass(
                        corner,
                        echo.line().read(echo.delay().next()),
                        echo.damping().next());
                echo.line().write(sample + heard * echo.feedback().next());
                left += heard * echo.left().next();
                right += heard * echo.right().next();
            }
            Levels.scale(audio, channels, frame, 0);
            audio[0][frame] = (float) left;
            audio[1][frame] = (float) right;
        }
    }

    @Override
    public void reset() {
        settings.reset();
        dampers.clear();
        for (Echo echo : echoes) {
            echo.line().clear();
        }
    }

    @Override
    public double longestDelaySeconds() {
        return LONGEST_MILLIS / 1000;
    }
}
