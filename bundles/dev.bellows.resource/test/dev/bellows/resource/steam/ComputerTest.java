package dev.bellows.resource.steam;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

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
}
