package dev.bellows.script.ide.lsp;

import com.google.gson.JsonPrimitive;
import dev.bellows.api.commands.Command;
import dev.bellows.core.plugins.GuardedCommand;
import dev.bellows.core.plugins.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageType;

/** The commands of plug-ins, as the protocol's. Their arguments are the words that would follow on a command line. */
final class PluginCommands {
    private static final String PREFIX = "bellows.command.";

    private PluginCommands() {}

    static Stream<String> ids() {
        return GuardedCommand.forEditors(Plugins.installed()).keySet().stream().map(name -> PREFIX + name);
    }

    /** Shows the user what it printed, and returns that as {@code output} with its {@code status}. */
    static Map<String, Object> run(Session session, String id, List<Object> arguments) {
        GuardedCommand command = id.startsWith(PREFIX)
                ? GuardedCommand.forEditors(Plugins.installed()).get(id.substring(PREFIX.length()))
                : null;
        if (command == null) {
            throw Session.refusal("there is no command '" + id + "'");
        }
        List<String> words = new ArrayList<>();
        for (Object argument : arguments) {
            if (!(argument instanceof JsonPrimitive word)) {
                throw Session.refusal("each argument of '" + id + "' is one word, unlike " + argument);
            }
            words.add(word.getAsString());
        }
        Path folder = session.folders().stream().findFirst().orElse(Path.of("").toAbsolutePath());
        GuardedCommand.Outcome outcome = command.runIn(folder, words);
        if (!outcome.printed().isBlank()) {
            session.client()
                    .tell(
                            outcome.status() == Command.FINE ? MessageType.Info : MessageType.Error,
                            outcome.printed().strip());
        }
        return Map.of("status", outcome.status(), "output", outcome.printed());
    }
}
