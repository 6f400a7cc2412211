package dev.bellows.script.runtime.launch;

import dev.bellows.core.diagnostics.Diagnostic;
import java.util.List;

/** The scripts cannot be run at all. Its message is ready for the user. */
public final class CannotStartException extends Exception {
    private final List<Diagnostic> errors;

    public CannotStartException(String message) {
        this(message, List.of());
    }

    CannotStartException(List<Diagnostic> errors) {
        this("nothing was run, because of " + errors.size() + (errors.size() == 1 ? " error" : " errors"), errors);
    }

    private CannotStartException(String message, List<Diagnostic> errors) {
        super(message);
        this.errors = errors;
    }

    /** The errors in the scripts, if they are the cause. */
    public List<Diagnostic> errors() {
        return errors;
    }
}
