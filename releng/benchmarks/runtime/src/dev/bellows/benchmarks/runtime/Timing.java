package dev.bellows.benchmarks.runtime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The wall time of a whole process, and the last line that it printed. */
record Timing(double seconds, String lastLine) {
    private static final int RUNS = 3;

    static Timing of(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = process.inputReader().lines().toList();
        process.waitFor();
        return new Timing((System.nanoTime() - start) / 1e9, lines.isEmpty() ? "" : lines.getLast());
    }

    static Timing median(List<String> command) throws IOException, InterruptedException {
        List<Timing> runs = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            runs.add(of(command));
        }
        runs.sort(Comparator.comparingDouble(Timing::seconds));
        return runs.get(RUNS / 2);
    }
}
