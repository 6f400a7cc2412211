package dev.bellows.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The natives of {@code ProbePlugin}, called by scripts. */
class NativeDoorTest {
    @TempDir
    Path folder;

    private CommandRun run(String body) throws IOException {
        return CommandRun.of("run", Files.writeString(folder.resolve("a.c"), "void main()\n{\n" + body + "\n}"));
    }

    @Test
    void valuesObjectsAndStateCrossInBothDirections() throws IOException {
        CommandRun run = run("""
                ProbeGauge gauge = ProbeGauge.Make();
                gauge.Tick();
                Print("" + gauge.Tick() + " " + ProbeGauge.Make().Tick());
                Print("" + gauge.Rename("světe"));
                array<int> numbers = {1, 4};
                vector sum;
                array<float> halves = ProbeGauge.Halves(numbers, sum);
                Print("" + halves[0] + " " + halves[1] + " " + sum[0]);
                """);
        assertEquals(
                new CommandRun(0, "2 1\nahoj SVĚTE\n0.5 2 5\n", ""),
                new CommandRun(run.status(), run.out().replace("\r", ""), run.err()));
    }

    @ParameterizedTest
    @CsvSource({
        "Misuse, ProbeGauge.Misuse: not now",
        "Crash, the plug-in org.example.probe failed while running ProbeGauge.Crash: java.lang.IndexOutOfBounds",
        "Mistype, the plug-in org.example.probe failed while running ProbeGauge.Mistype"
    })
    void aFailureStopsTheScriptAtItsLine(String method, String message) throws IOException {
        CommandRun run = run("ProbeGauge." + method + "();");
        String printed = run.out() + run.err();
        assertTrue(printed.contains(message) && printed.contains("a.c:3"), printed);
        assertEquals(1, run.status());
    }
}
