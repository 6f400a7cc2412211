package dev.bellows.benchmarks.audio;

import dev.bellows.audio.device.SoundProcess;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.remote.Cue;
import dev.bellows.audio.engine.remote.RemotePlayback;
import dev.bellows.audio.engine.remote.RemotePlayer;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.testing.NullSink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Plays as the workbench does, on a private PulseAudio server, and listens to it: how soon a change of a signal is heard. */
public final class LatencyBenchmark {
    private static final String FOLDER = "BELLOWS_BENCHMARK_FOLDER";
    private static final int CHANGES = 100;

    private LatencyBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String given = System.getenv(FOLDER);
        if (given == null) {
            System.exit(restartBesideServer());
        }
        Path folder = Path.of(given);
        Path mod = Files.createDirectory(folder.resolve("mod"));
        try (NullSink sink = new NullSink(folder);
                RemotePlayer player = new RemotePlayer(SoundProcess::start, System.err::println)) {
            latency(sink, player, mod);
        }
    }

    /** The sound library takes its server from the environment, which a process cannot change for itself. */
    private static int restartBesideServer() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("bellows-live");
        ProcessHandle.Info self = ProcessHandle.current().info();
        ProcessBuilder builder = new ProcessBuilder(self.command().orElseThrow()).inheritIO();
        builder.command().addAll(List.of(self.arguments().orElseThrow()));
        builder.environment().putAll(NullSink.environment(folder));
        builder.environment().put(FOLDER, folder.toString());
        builder.environment().put("BELLOWS_HOME", folder.toString());
        int status = builder.start().waitFor();
        Crowd.remove(folder);
        return status;
    }

    /** A constant level whose volume is a signal. */
    private static Cue.Survey gate(Path mod) throws IOException {
        Path file = Files.writeString(mod.resolve("Gate.acp"), """
                AudioClass {
                 signals {
                  SignalClass {
                   id 2
                   res "Gate.sig"
                  }
                 }
                 generators {
                  GeneratorClass {
                   id 1
                   function One
                   infinite 1
                   ins {
                   %s}
                  }
                 }
                }
                """.formatted(Crowd.wire(1, 2)));
        AudioLibrary library = AudioLibrary.of(Project.open(file, ProjectOptions.ISOLATED), file);
        return Cue.survey(new EventCompiler(), library, file, Files.readString(file), 1, Supplies.NONE)
                .orElseThrow();
    }

    private static void latency(NullSink sink, RemotePlayer player, Path mod) throws IOException, InterruptedException {
        Cue.Survey gate = gate(mod);
        String dial = gate.plan().dials().getFirst().name();
        Scene scene = new Scene();
        scene.set(dial, 0);
        RemotePlayback playback = player.play(gate.cue(), scene, reason -> {
            System.err.println(reason);
            System.exit(1);
        });
        while (playback.seconds() < 1) {
            Thread.sleep(10);
        }
        Random random = new Random(1);
        double[] milliseconds = new double[CHANGES];
        for (int change = 0; change < CHANGES; change++) {
            Thread.sleep(random.nextInt(60, 100));
            boolean on = change % 2 == 0;
            long start = System.nanoTime();
            scene.set(dial, on ? 0.5 : 0);
            while (on ? sink.latest() < 0.05 : sink.latest() > 0.45) {
                LockSupport.parkNanos(200_000);
            }
            milliseconds[change] = (System.nanoTime() - start) / 1e6;
        }
        playback.cut();
        Arrays.sort(milliseconds);
        System.out.printf(
                Locale.ROOT,
                "From a change to its recording, %d changes: median %.0f ms, 95th percentile %.0f ms, worst %.0f ms%n",
                CHANGES,
                milliseconds[CHANGES / 2],
                milliseconds[CHANGES * 95 / 100 - 1],
                milliseconds[CHANGES - 1]);
    }
}
