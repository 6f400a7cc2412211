package dev.bellows.cli.tasks;

import picocli.CommandLine.Command;

/** {@code bellows tasks}. */
@Command(
        name = "tasks",
        description = "Lists, simulates, imports and exports the tasks of a mission.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ListCommand.class, SimulateCommand.class, ExportCommand.class, ImportCommand.class})
public final class TasksCommand {}
