package dev.bellows.cli.audio;

import picocli.CommandLine.Command;

/** {@code bellows audio}. */
@Command(
        name = "audio",
        description = "Lists, plays and renders the sound events of an audio project.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ListCommand.class, PlayCommand.class, RenderCommand.class, SetCommand.class, DevicesCommand.class
        })
public final class AudioCommand {}
