package dev.bellows.cli.audio;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.cli.terminal.CannotRunException;
import java.util.OptionalDouble;

/** One {@code --signal}: a value, or a sweep in a straight line from one value to another. */
record SignalSetting(String name, double from, double to) {
    static SignalSetting parse(String argument) {
        int equals = argument.lastIndexOf('=');
        String[] ends = argument.substring(equals + 1).split("\\.\\.", -1);
        OptionalDouble from = Numbers.parse(ends[0].strip());
        OptionalDouble to = Numbers.parse(ends[ends.length - 1].strip());
        if (equals < 1 || ends.length > 2 || from.isEmpty() || to.isEmpty()) {
            throw new CannotRunException("--signal takes NAME=NUMBER or NAME=FROM..TO, not '" + argument + "'");
        }
        return new SignalSetting(argument.substring(0, equals).strip(), from.getAsDouble(), to.getAsDouble());
    }

    boolean isSweep() {
        return from != to;
    }

    /** The value after a share of the sweep. */
    double at(double share) {
        double done = Math.clamp(share, 0, 1);
        return from * (1 - done) + to * done;
    }
}
