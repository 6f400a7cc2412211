package dev.bellows.cli.audio;

import dev.bellows.audio.device.OpenAlDevices;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code bellows audio devices}. */
@Command(name = "devices", description = "Lists the sound devices, one a line.")
final class DevicesCommand implements Callable<Integer> {
    private final Terminal terminal;

    DevicesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> names = new OpenAlDevices().names();
        names.forEach(terminal.out()::println);
        if (names.isEmpty()) {
            terminal.err().println("bellows: no sound device was found");
        }
        return ExitStatus.FINE;
    }
}
