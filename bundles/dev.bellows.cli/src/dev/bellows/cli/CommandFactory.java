package dev.bellows.cli;

import dev.bellows.cli.terminal.Terminal;
import java.lang.reflect.Constructor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine;

/** Makes commands, handing the terminal to those whose constructor takes it. */
record CommandFactory(Terminal terminal) implements CommandLine.IFactory {
    @Override
    @NonNullByDefault({})
    public <K> K create(Class<K> type) throws Exception {
        try {
            Constructor<K> constructor = type.getDeclaredConstructor(Terminal.class);
            constructor.setAccessible(true);
            return constructor.newInstance(terminal);
        } catch (NoSuchMethodException takesNoTerminal) {
            return CommandLine.defaultFactory().create(type);
        }
    }
}
