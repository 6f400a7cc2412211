package dev.bellows.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void anUnknownOptionIsNamed() {
        CommandRun run = CommandRun.of("--nonsense");
        assertEquals(2, run.status());
        assertTrue(run.err().startsWith("bellows: Unknown option: '--nonsense'"), run.err());
    }
}
