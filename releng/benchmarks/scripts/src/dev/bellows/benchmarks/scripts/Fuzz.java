package dev.bellows.benchmarks.scripts;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.testing.Mangler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Feeds damaged copies of real files to each reader, and keeps every input that it fails on or is slow with. */
public final class Fuzz {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int ROUNDS = Integer.getInteger("rounds", 30_000);
    private static final String ONLY = System.getProperty("reader", "");
    private static final int LONGEST_RUN = 200_000;
    private static final int LARGEST_ORIGINAL = 150_000;
    private static final int MOST_SECONDS = 5;

    private final Path scratch;
    private final ExecutorService worker =
            Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory());
    private final Set<String> faults = new HashSet<>();

    private Fuzz(Path scratch) {
        this.scratch = scratch;
    }

    /** Takes a scratch folder, and folders of real files. Ends with status 1 after a fault. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Fuzz fuzz = new Fuzz(Path.of(arguments[0]));
        List<Path> folders = Arrays.stream(arguments).skip(1).map(Path::of).toList();
        List<ResourceFile> files = new ArrayList<>();
        for (Path folder : folders) {
            files.addAll(ResourceFolder.onDisk(folder).allFiles());
        }
        for (FuzzedReader reader : FuzzedReader.values()) {
            if (ONLY.isEmpty() || ONLY.equalsIgnoreCase(reader.name())) {
                fuzz.run(reader, files);
            }
        }
        System.exit(fuzz.faults.isEmpty() ? 0 : 1);
    }

    private void run(FuzzedReader reader, List<ResourceFile> files) throws IOException, InterruptedException {
        List<ResourceFile> originals = files.stream()
                .filter(file -> (file.size() <= LARGEST_ORIGINAL || reader == FuzzedReader.SND) && reader.takes(file))
                .toList();
        Random random = new Random(SEED);
        Mangler mangler = new Mangler(SEED, LONGEST_RUN);
        int rounds = originals.isEmpty() ? 0 : ROUNDS;
        int sound = 0;
        int failed = 0;
        long slowest = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] original = reader.original(originals.get(random.nextInt(originals.size())), scratch);
            byte[] mangled = mangler.mangle(original);
            long start = System.nanoTime();
            try {
                sound += worker.submit(() -> reader.accepts(original, mangled, scratch))
                                .get(MOST_SECONDS, TimeUnit.SECONDS)
                        ? 1
                        : 0;
            } catch (ExecutionException fault) {
                failed++;
                report(reader + "-" + round, fault.getCause(), mangled);
            } catch (TimeoutException hang) {
                failed++;
                report(reader + "-" + round, hang, mangled);
            }
            slowest = Math.max(slowest, System.nanoTime() - start);
        }
        System.out.printf(
                Locale.ROOT,
                "%-17s %5d files %7d inputs %7d read as sound %3d faults, slowest %.2f s%n",
                reader,
                originals.size(),
                rounds,
                sound,
                failed,
                slowest / 1e9);
    }

    /** Each kind of fault is shown once, but every hang. */
    private void report(String name, Throwable fault, byte[] input) throws IOException {
        List<StackTraceElement> top = Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev."))
                .limit(4)
                .toList();
        if (faults.add(fault.getClass() + " " + top) || fault instanceof TimeoutException) {
            System.out.println(
                    Files.write(Files.createTempFile(name + "-", ".input"), input) + ": " + fault + " at " + top);
        }
    }
}
