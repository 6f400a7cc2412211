package dev.bellows.json.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.json.Workshop;
import dev.bellows.resource.project.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class NativesTest {
    @TempDir
    Path folder;

    /** Each case of {@code natives.txt} is a script in which {@code //>} marks what it prints. */
    @TestFactory
    Stream<DynamicTest> printsWhatTheCasesSay() throws IOException {
        Workshop workshop = new Workshop(folder);
        workshop.write("Configs/camp.json", "{\"men\": 12}");
        workshop.write("Configs/secret.txt", "{\"men\": 13}");
        return Workshop.cases(getClass(), "natives.txt", script -> {
            Dialect dialect = script.startsWith("// Case: DayZ") ? Dialect.DAYZ : Dialect.REFORGER;
            assertEquals(
                    script.lines()
                            .filter(line -> line.startsWith("//> "))
                            .map(line -> line.substring(4))
                            .collect(Collectors.joining("\n")),
                    String.join("\n", workshop.in(dialect).run(script)));
        });
    }
}
