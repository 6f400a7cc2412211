package dev.bellows.api.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** One run of a command. Bellows implements this. */
public interface Invocation {
    /** The words after the command's name. */
    List<String> arguments();

    /** The file that an argument names, which is relative to the folder that the command was started in. */
    Path path(String argument);

    /** For results. It is flushed when the command ends. */
    PrintWriter out();

    /** For everything else. */
    PrintWriter err();
}
