package dev.bellows.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.commands.Command;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void eachCommandIsKnownByTheNameThatItDeclares() {
        for (Command command : new BuiltInCommands().commands()) {
            assertTrue(CommandRun.of(command.name(), "--help").out().startsWith("Usage: bellows " + command.name()));
            assertEquals(
                    ((AnnotatedCommand) command)
                            .type()
                            .getAnnotation(picocli.CommandLine.Command.class)
                            .name(),
                    command.name());
        }
    }

    @Test
    void anUnknownOptionIsNamed() {
        CommandRun run = CommandRun.of("--nonsense");
        assertEquals(2, run.status());
        assertTrue(run.err().startsWith("bellows: Unknown option: '--nonsense'"), run.err());
    }
}
