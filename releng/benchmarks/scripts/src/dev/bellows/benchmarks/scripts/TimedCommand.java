package dev.bellows.benchmarks.scripts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the product's command line in a process of its own and measures it. Memory is read from Linux's /proc. */
final class TimedCommand {
    private static final int RUNS = 3;
    private static final int POLL_MILLISECONDS = 10;
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private record Run(double seconds, double processorSeconds, long megabytes, String summary) {}

    private final Path launcher;
    private final Path scratch;

    TimedCommand(Path launcher, Path scratch) {
        this.launcher = launcher;
        this.scratch = scratch;
    }

    /**
     * Prints the run of median duration.
     *
     * @param cached whether an earlier run has filled the cache; otherwise each run starts with none
     */
    void report(String label, boolean cached, String... arguments) throws IOException, InterruptedException {
        Path shared = Files.createTempDirectory(scratch, "home");
        if (cached) {
            run(shared, arguments);
        }
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            runs.add(run(cached ? shared : Files.createTempDirectory(scratch, "home"), arguments));
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        Run median = runs.get(RUNS / 2);
        System.out.printf(
                Locale.ROOT,
                "%-28s %5.2f s  %5.2f s of processor  %5d MB  %s%n",
                label,
                median.seconds(),
                median.processorSeconds(),
                median.megabytes(),
                median.summary());
    }

    private Run run(Path home, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        Path output = scratch.resolve("output.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().put("BELLOWS_HOME", home.toString());
        long start = System.nanoTime();
        Process process = builder.start();
        Duration processor = Duration.ZERO;
        long kilobytes = 0;
        do {
            processor = process.info().totalCpuDuration().orElse(processor);
            kilobytes = Math.max(kilobytes, peakKilobytes(process));
        } while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Run(
                seconds,
                processor.toMillis() / 1e3,
                kilobytes / 1024,
                Files.readAllLines(output).getLast());
    }

    private static long peakKilobytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
