package dev.bellows.tasks.simulator;

import dev.bellows.resource.text.Literals;

/** The one way in which progress is shown. */
public final class Percent {
    private Percent() {}

    /** At most one decimal, and never 100% short of the end. */
    public static String of(double progress) {
        double tenths = progress < 100 ? Math.min(Math.round(progress * 10), 999) : 1000;
        return Literals.number(tenths / 10) + "%";
    }
}
