package dev.bellows.cli.json;

import picocli.CommandLine.Command;

/** {@code bellows json}. */
@Command(
        name = "json",
        description = "Writes Enforce classes for JSON, and shows what a load would fill.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ClassCommand.class, HydrateCommand.class})
public final class JsonCommand {}
