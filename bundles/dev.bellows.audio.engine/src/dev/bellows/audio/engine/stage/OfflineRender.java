package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.kernel.VectorSupport;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.sample.WavWriter;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.unit.RenderContext;
import dev.bellows.core.io.SafeSave;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Renders an event as fast as it can. The same plan, scene and seed give the same sound, bit for bit. */
public final class OfflineRender {
    /** How much is rendered of a sound that would never end, when no length is given. */
    public static final double ENDLESS_SECONDS = 10;

    /** How long a sound that has been stopped may take to end. */
    private static final double LONGEST_ENDING_SECONDS = 60;

    /** A sound that ends by itself, but not within this time, is cut off. */
    private static final double LONGEST_SECONDS = 3600;

    /** A sound that does not play at all gives this much silence, since many programs refuse an empty file. */
    private static final double EMPTY_SECONDS = 0.1;

    /**
     * The vector kernels take about a second to be compiled, so they are brought in after about that much work, in
     * steps times blocks. Going by work and not by the clock keeps renders repeatable.
     */
    private static final long WORK_BEFORE_VECTORS = 4_000_000;

    /** Takes the sound as it is rendered, one array a channel. */
    @FunctionalInterface
    public interface Sink {
        void write(float[][] audio, int frames) throws IOException;
    }

    /**
     * What came of a render.
     *
     * @param peak the largest magnitude, where 1 is full scale
     * @param stopped whether the sound would have gone on and was stopped for want of a length
     */
    public record Outcome(long frames, float peak, boolean stopped, List<String> warnings) {}

    private final EventPlan plan;
    private final Scene scene;
    private final long seed;
    private int sampleRate = SoundDevices.SAMPLE_RATE;
    private int channels = 2;
    private OptionalDouble seconds = OptionalDouble.empty();
    private Optional<DoubleConsumer> automation = Optional.empty();
    private BooleanSupplier cancelled = () -> false;

    public OfflineRender(EventPlan plan, Scene scene, long seed) {
        this.plan = plan;
        this.scene = scene;
        this.seed = seed;
    }

    public OfflineRender format(int sampleRate, int channels) {
        this.sampleRate = sampleRate;
        this.channels = channels;
        return this;
    }

    /** Renders exactly this long. Otherwise the render ends when the sound and its tails do. */
    public OfflineRender seconds(double length) {
        seconds = OptionalDouble.of(length);
        return this;
    }

    /** Has the scene changed before each block, given the time in seconds. Triggers then stay armed. */
    public OfflineRender automate(DoubleConsumer change) {
        automation = Optional.of(change);
        return this;
    }

    /** Has the render end with a {@link CancellationException} once this is true. It is asked before each block. */
    public OfflineRender cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
        return this;
    }

    /** Writes a WAV file of 16, 24 or 32 bits. On failure a file that was there is untouched. */
    public Outcome toFile(Path file, int bits) throws IOException {
        List<Outcome> outcome = new ArrayList<>();
        SafeSave.write(file, channel -> {
            WavWriter writer = new WavWriter(channel, sampleRate, channels, bits);
            outcome.add(to(writer::write));
            writer.finish();
        });
        return outcome.getFirst();
    }

    public Outcome to(Sink sink) throws IOException {
        Stage stage = new Stage(sampleRate, channels, true);
        Performance performance = stage.prepare(plan, scene, seed, automation.isPresent());
        stage.start(performance);
        Set<String> warnings = new LinkedHashSet<>();
        int steps = plan.sounds().stream()
                .mapToInt(sound -> sound.chain().size())
                .max()
                .orElse(0);
        long length = Math.round(seconds.orElse(LONGEST_SECONDS) * sampleRate);
        long done = 0;
        long work = 0;
        float peak = 0;
        boolean stopped = false;
        while (done < length && (seconds.isPresent() || !performance.isFinished())) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("the render was cancelled");
            }
            double now = (double) done / sampleRate;
            automation.ifPresent(change -> change.accept(now));
            if (seconds.isEmpty() && !stopped && now >= ENDLESS_SECONDS && performance.isEndless()) {
                stage.stop(performance);
                performance.cutAfter(now + LONGEST_ENDING_SECONDS);
                stopped = true;
            }
            int sounding = stage.render();
            boolean isLast = seconds.isEmpty() && performance.isFinished();
            int frames = (int) Math.min(length - done, isLast ? sounding : RenderContext.BLOCK);
            sink.write(stage.output(), frames);
            peak = Math.max(peak, stage.context().peak(stage.output(), channels, frames));
            stage.faults().drain(fault -> warnings.add(fault.message()));
            if (done % sampleRate < RenderContext.BLOCK) {
                plan.samples().forEach(Sample::dropUnused);
            }
            done += frames;
            work += (long) steps * performance.voices();
            if (work > WORK_BEFORE_VECTORS) {
                VectorSupport.kernels().ifPresent(stage::use);
            }
        }
        if (done == 0 && seconds.isEmpty()) {
            done = Math.round(EMPTY_SECONDS * sampleRate);
            sink.write(new float[channels][(int) done], (int) done);
        }
        warnings.addAll(performance.troubles());
        return new Outcome(done, peak, stopped || (seconds.isEmpty() && done == length), List.copyOf(warnings));
    }
}
