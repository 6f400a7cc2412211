package dev.bellows.benchmarks.audio;

import dev.bellows.core.io.OpenRequests;
import dev.bellows.core.io.OpenRequests.Request;
import dev.bellows.testing.NullSink;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Starts the built workbench, presses play on an event of 64 voices, and counts the gaps in a recording of it. All the
 * while the workbench is given one new mod after another and an empty cache, so that it keeps indexing the game.
 */
public final class DropoutBenchmark {
    private static final int VOICES = 64;
    private static final int SECONDS = 60;
    private static final int PATIENCE_SECONDS = 120;

    /** The server fills a gap with zeros, and noise never has this many in a row. */
    private static final int SHORTEST_GAP = 4;

    private final Path folder;
    private final Path game;
    private final StolenTime stolen = new StolenTime();

    private DropoutBenchmark(Path folder, Path game) {
        this.folder = folder;
        this.game = game;
    }

    /** Takes the product's launcher, an empty folder, and Reforger's scripts. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new DropoutBenchmark(Path.of(arguments[1]), Path.of(arguments[2]).toRealPath()).run(arguments[0]);
    }

    private void run(String launcher) throws IOException, InterruptedException {
        Path graph = Crowd.chorus(Files.createDirectory(folder.resolve("chorus")), VOICES);
        ProcessBuilder builder = new ProcessBuilder(launcher, graph.toString()).inheritIO();
        builder.environment().putAll(NullSink.environment(folder));
        builder.environment().put("BELLOWS_HOME", folder.toString());
        try (NullSink sink = new NullSink(folder)) {
            Process workbench = builder.start();
            try {
                pressPlay(sink);
                stolen.follow(sink);
                int start = (int) sink.frames();
                int passes = 0;
                while (sink.frames() < start + SECONDS * NullSink.RATE) {
                    indexTheGame(passes++);
                }
                report(sink.recording(), start, passes);
            } finally {
                workbench.descendants().forEach(ProcessHandle::destroyForcibly);
                workbench.destroyForcibly().waitFor();
            }
        }
    }

    private static void pressPlay(NullSink sink) throws IOException, InterruptedException {
        xdotool("search --sync --onlyvisible --name Crowd.acp.-.Bellows windowactivate --sync");
        xdotool("sleep 5 key space");
        await("the sound", () -> sink.latest() != 0);
    }

    private static void xdotool(String words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("timeout", String.valueOf(PATIENCE_SECONDS), "xdotool"));
        command.addAll(List.of(words.split(" ")));
        new ProcessBuilder(command)
                .inheritIO()
                .redirectOutput(Redirect.DISCARD)
                .start()
                .waitFor();
    }

    /** Opens a new mod of the game, and returns when the workbench has written the game's index. */
    private void indexTheGame(int number) throws IOException, InterruptedException {
        Path cache = folder.resolve("cache/script-index");
        if (Files.exists(cache)) {
            Crowd.remove(cache);
        }
        Path mod = folder.resolve("mods" + number).resolve("mod" + number);
        Files.writeString(Files.createDirectories(mod.resolve("Scripts/Game")).resolve("One.c"), "class One {}\n");
        Files.writeString(mod.resolve("addon.gproj"), "GameProject {\n ID \"Mod\"\n}\n");
        Files.createSymbolicLink(mod.resolveSibling("game"), game);
        Files.writeString(mod.resolve("bellows.json"), "{\"version\": 1, \"game\": \"../game\"}");
        OpenRequests.of(folder.resolve("data/workspace")).post(new Request(Optional.of(mod)));
        await("the game's index", () -> {
            File[] entries = cache.toFile().listFiles((_, name) -> name.endsWith(".symbols"));
            return entries != null && entries.length > 0;
        });
    }

    private interface Condition {
        boolean holds() throws IOException;
    }

    private static void await(String what, Condition condition) throws IOException, InterruptedException {
        for (int tries = 0; !condition.holds(); tries++) {
            if (tries > 100 * PATIENCE_SECONDS) {
                throw new IllegalStateException("waited in vain for " + what);
            }
            Thread.sleep(10);
        }
    }

    private void report(float[] heard, int start, int passes) {
        int gaps = 0;
        int silent = 0;
        int run = 0;
        double energy = 0;
        for (int i = start; i < heard.length; i++) {
            run = heard[i] == 0 ? run + 1 : 0;
            gaps += run == SHORTEST_GAP ? 1 : 0;
            if (run == SHORTEST_GAP) {
                System.out.printf(
                        Locale.ROOT,
                        "a gap at %.2f s, around which the machine's host took away %d ms%n",
                        (double) (i - start) / NullSink.RATE,
                        stolen.millisecondsAround(i));
            }
            silent += run >= SHORTEST_GAP ? 1 : 0;
            energy += heard[i] * heard[i];
        }
        System.out.printf(
                Locale.ROOT,
                "%d voices for %.0f s at %.1f dB, while the game was indexed %d times: %d gaps, %.0f ms in all%n",
                VOICES,
                (double) (heard.length - start) / NullSink.RATE,
                10 * Math.log10(energy / (heard.length - start)),
                passes,
                gaps,
                1000.0 * silent / NullSink.RATE);
    }
}
