package dev.bellows.benchmarks.audio;

import com.sun.management.ThreadMXBean;
import dev.bellows.audio.device.OpenAl;
import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.kernel.VectorSupport;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.plan.EventPlan;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times our mixer beside OpenAL Soft's on one thread. They take turns, so that both meet the same machine. */
public final class MixerBenchmark {
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 21;

    /** Voices times calls in one turn, which for 256 voices is two seconds of sound. */
    private static final int WORK = 24_000;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final class Entry {
        private final String name;
        private final int voices;
        private final Contestant mixer;
        private final double[] nanos = new double[ROUNDS];
        private long allocated;

        Entry(String name, int voices, Contestant mixer) {
            this.name = name;
            this.voices = voices;
            this.mixer = mixer;
        }

        void turn(int round) {
            int calls = WORK / voices;
            long start = THREADS.getCurrentThreadCpuTime();
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < calls; call++) {
                mixer.render();
            }
            if (round >= 0) {
                allocated += THREADS.getCurrentThreadAllocatedBytes() - bytes;
                nanos[round] =
                        (THREADS.getCurrentThreadCpuTime() - start) / ((double) calls * voices * Contestant.FRAMES);
            }
        }

        String row() {
            Arrays.sort(nanos);
            double median = nanos[ROUNDS / 2];
            double share = median * voices * SoundDevices.SAMPLE_RATE / 1e7;
            return String.format(
                    Locale.ROOT,
                    "| %-26s | %5d | %5.2f | %5.2f to %5.2f | %5.1f %% | %d | %.3f |",
                    name,
                    voices,
                    median,
                    nanos[0],
                    nanos[ROUNDS - 1],
                    share,
                    allocated,
                    mixer.level());
        }
    }

    private MixerBenchmark() {}

    public static void main(String[] arguments) throws IOException, NoDeviceException {
        Path folder = Files.createTempDirectory("bellows-crowd");
        List<EventPlan> linear = Crowd.plans(folder, "Linear");
        List<EventPlan> cubic = Crowd.plans(folder, "FIR_4");
        Crowd.remove(folder);
        Kernels vector = VectorSupport.warmedUp();
        if (vector == Kernels.SCALAR) {
            throw new IllegalStateException("the vector kernels are not available");
        }
        OpenAl al = OpenAl.load();
        List<Entry> entries = List.of(
                new Entry("OpenAL Soft, linear", 256, new OpenAlMixer(al, 256, "Linear")),
                new Entry("Bellows vector, linear", 256, new OurMixer(linear, 256, vector)),
                new Entry("Bellows scalar, linear", 256, new OurMixer(linear, 256, Kernels.SCALAR)),
                new Entry("OpenAL Soft, cubic", 256, new OpenAlMixer(al, 256, "Cubic Spline")),
                new Entry("Bellows vector, cubic", 256, new OurMixer(cubic, 256, vector)),
                new Entry("Bellows scalar, cubic", 256, new OurMixer(cubic, 256, Kernels.SCALAR)),
                new Entry("Bellows vector, linear", 640, new OurMixer(linear, 640, vector)),
                new Entry("Bellows vector, linear", 1280, new OurMixer(linear, 1280, vector)),
                new Entry("Bellows vector, linear", 2560, new OurMixer(linear, 2560, vector)),
                new Entry("OpenAL Soft, linear", 2560, new OpenAlMixer(al, 2560, "Linear")));
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Entry entry : entries) {
                entry.turn(round);
            }
        }
        System.out.println("| Mixer | Voices | ns a voice and frame | Range | Of one core | Bytes allocated | RMS |");
        System.out.println("|---|---|---|---|---|---|---|");
        entries.forEach(entry -> System.out.println(entry.row()));
    }
}
