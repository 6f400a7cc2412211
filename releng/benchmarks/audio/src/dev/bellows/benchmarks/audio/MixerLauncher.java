package dev.bellows.benchmarks.audio;

import dev.bellows.audio.device.SoundProcess;
import java.io.IOException;

/** Runs the {@link MixerBenchmark} with the Java options of the process that mixes the workbench's sound. */
public final class MixerLauncher {
    private MixerLauncher() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.exit(SoundProcess.java(System.getProperty("java.class.path"), MixerBenchmark.class)
                .inheritIO()
                .start()
                .waitFor());
    }
}
