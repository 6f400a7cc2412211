package dev.bellows.core.diagnostics;

import java.util.Locale;

/** How much a problem matters, gravest first. Only errors make a check fail. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    /** The word that the command line prints. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
