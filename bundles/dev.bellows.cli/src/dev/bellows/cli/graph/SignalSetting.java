package dev.bellows.cli.graph;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.cli.terminal.CannotRunException;
import java.util.OptionalDouble;

/** What an option gives a signal: a value, or a sweep in a straight line from one value to another. */
public record SignalSetting(String name, double from, double to) {
    public static SignalSetting parse(String option, String argument) {
        int equals = argument.lastIndexOf('=');
        String[] ends = argument.substring(equals + 1).split("\\.\\.", -1);
        OptionalDouble from = Numbers.parse(ends[0].strip());
        OptionalDouble to = Numbers.parse(ends[ends.length - 1].strip());
        if (equals < 1 || ends.length > 2 || from.isEmpty() || to.isEmpty()) {
            throw new CannotRunException(option + " takes NAME=NUMBER or NAME=FROM..TO, not '" + argument + "'");
        }
        return new SignalSetting(argument.substring(0, equals).strip(), from.getAsDouble(), to.getAsDouble());
    }

    public boolean isSweep() {
        return from != to;
    }

    /** The value after a share of the sweep. */
    public double at(double share) {
        double done = Math.clamp(share, 0, 1);
        return from * (1 - done) + to * done;
    }
}
