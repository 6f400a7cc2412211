package dev.bellows.cli.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalCommandTest {
    private final Path signal = TestFiles.outpost().resolve("Sounds/Signals/Outpost_GeneratorLoad.sig");

    @Test
    void printsEachOutput() {
        CommandRun run = CommandRun.of("signal", signal, "--set", "Load=0");
        assertEquals(
                List.of("Volume=0.5011872", "Pitch=1.122462"), run.out().lines().toList());
        assertEquals(0, run.status());
    }

    @Test
    void aValueThatCannotBeReadIsNamed(@TempDir Path folder) throws IOException {
        Path spoilt = Files.writeString(
                folder.resolve("a.sig"), Files.readString(signal).replaceFirst("name \"Load\"", "$0\n valueMin 0,5"));
        String said = CommandRun.of("signal", spoilt).err();
        assertEquals("warning: 'valueMin' of 'Load' takes a number, not '0,5', so its default counts", said.strip());
    }

    @Test
    void printsASweepAsCsv() {
        CommandRun run = CommandRun.of("signal", signal, "--set", "Load=0..1", "--seconds", 2, "--rate", 1);
        assertEquals(
                List.of("seconds,Volume,Pitch", "0,0.5011872,1.122462", "1,0.7079458,1", "2,1,0.8908987"),
                run.out().lines().toList());
    }

    @Test
    void oneSetTakesSeveralValues() {
        Path multiply =
                TestFiles.sample("audio/Amogus22222+BetterSounds5_Echo_Module/Sounds/Weapons/Rifles/BS5/multiply.sig");
        assertEquals(
                "MultiplyBS=-21",
                CommandRun.of("signal", multiply, "--set", "M1=2", "M2=3", "--set", "Input 7=0.5", "Input 8=-7")
                        .out()
                        .strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --set=Lode=1    | this signal has no input 'Lode'; it has Load
            --set=Load=much | not 'Load=much'
            --set=Load=0..1 | a sweep needs --seconds
            --seconds=-1    | --seconds cannot be negative
            """)
    void refusesWithTheCause(String option, String cause) {
        CommandRun run = CommandRun.of("signal", signal, option);
        assertTrue(run.err().contains(cause), run.err());
        assertEquals(2, run.status());
    }
}
