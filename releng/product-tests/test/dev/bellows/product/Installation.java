package dev.bellows.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A copy of the product in {@code folder}, run by a user whose own files are in {@code home}. */
record Installation(Path folder, Path home) {
    static final Path ARCHIVES = TestFiles.checkout().resolve("releng/archives/target");
    static final int PATIENCE_SECONDS = 120;

    record Result(int status, String output) {}

    /** Unpacks one of the built archives into a path with spaces and an accent. */
    static Installation unpack(String archive, Path scratch) throws IOException, InterruptedException {
        Path parent = Files.createDirectories(scratch.resolve("Program Files é"));
        String file = ARCHIVES.resolve(archive).toString();
        List<String> command = archive.endsWith(".zip") ? List.of("unzip", "-q", file) : List.of("tar", "-xzf", file);
        Installation installation =
                new Installation(parent.resolve("bellows"), Files.createDirectories(scratch.resolve("home")));
        assertEquals(new Result(0, ""), installation.run(new ProcessBuilder(command).directory(parent.toFile())));
        return installation;
    }

    Path example() {
        return folder.resolve("examples/outpost");
    }

    /** In the plain C locale, as in a container. */
    ProcessBuilder command(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(folder.resolve("bellows").toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("BELLOWS_HOME", home.toString());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("ALSOFT_DRIVERS", "null");
        builder.environment().keySet().removeAll(List.of("BELLOWS_EXAMPLE", "BELLOWS_GAME", "BELLOWS_JAVA_HOME"));
        return builder;
    }

    Result bellows(Object... arguments) throws IOException, InterruptedException {
        return run(command(arguments));
    }

    Result run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path output = Files.createTempFile(home, "output", ".txt");
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), builder.command() + " did not end");
            return new Result(process.exitValue(), Files.readString(output));
        } finally {
            process.destroy();
        }
    }

    /** The id of the window whose title matches a regular expression, once there is one. */
    String awaitWindow(String title) throws IOException, InterruptedException {
        String patience = Integer.toString(PATIENCE_SECONDS - 10);
        Result found = run(new ProcessBuilder(
                "timeout", patience, "xdotool", "search", "--sync", "--onlyvisible", "--name", title));
        assertEquals(0, found.status(), "no window is called " + title + "\n" + log());
        return found.output().lines().findFirst().orElseThrow();
    }

    /** The workbench's error log. */
    String log() throws IOException {
        Path log = home.resolve("data/workspace/.metadata/.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }
}
