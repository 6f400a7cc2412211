package dev.bellows.resource.steam;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComputerTest {
    @Test
    void aRegistryValueHasItsVariablesFilledIn() {
        Computer computer = new Computer(Map.of("USERPROFILE", "C:\\Users\\A B"), Optional.empty(), true);
        assertEquals(
                Optional.of(Path.of("C:\\Users\\A B\\OneDrive\\Documents")),
                computer.registryPath(
                        "\r\nKEY\r\n    Personal    REG_EXPAND_SZ    %USERPROFILE%\\OneDrive\\Documents\r\n"));
        assertEquals(Optional.empty(), computer.registryPath("ERROR: not found"));
    }

    @Test
    void documentsMayLieInOneDriveUnderAnyName(@TempDir Path drive) throws IOException {
        Path documents = Files.createDirectory(drive.resolve("Dokumenty"));
        assertEquals(
                List.of(documents),
                new Computer(Map.of("OneDrive", drive.toString()), Optional.empty(), false).documents());
    }
}
