package dev.bellows.cli;

import dev.bellows.api.Plugin;
import dev.bellows.api.commands.Command;
import dev.bellows.cli.audio.AudioCommand;
import dev.bellows.cli.check.CheckCommand;
import dev.bellows.cli.diagram.DiagramCommand;
import dev.bellows.cli.format.FormatCommand;
import dev.bellows.cli.json.JsonCommand;
import dev.bellows.cli.lsp.LspCommand;
import dev.bellows.cli.plugins.PluginsCommand;
import dev.bellows.cli.run.DapCommand;
import dev.bellows.cli.run.RunCommand;
import dev.bellows.cli.run.TestCommand;
import dev.bellows.cli.signal.SignalCommand;
import dev.bellows.cli.tasks.TasksCommand;
import java.util.List;
import java.util.stream.Stream;

/** Adds our own commands. */
public final class BuiltInCommands implements Plugin {
    @Override
    public List<Command> commands() {
        return Stream.<Class<?>>of(
                        // One a line, by name.
                        AudioCommand.class,
                        CheckCommand.class,
                        DapCommand.class,
                        DiagramCommand.class,
                        FormatCommand.class,
                        JsonCommand.class,
                        LspCommand.class,
                        PluginsCommand.class,
                        RunCommand.class,
                        SignalCommand.class,
                        TasksCommand.class,
                        TestCommand.class)
                .<Command>map(AnnotatedCommand::new)
                .toList();
    }
}
