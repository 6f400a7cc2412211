package dev.bellows.script.runtime.launch;

import dev.bellows.script.runtime.machine.Leak;
import dev.bellows.script.runtime.machine.ScriptError;
import java.util.List;
import java.util.Optional;

/**
 * How a run ended.
 *
 * @param error what stopped it, apart from the faults of single tests
 */
public record Ending(Optional<ScriptError> error, List<Leak> leaks) {
    public boolean isCancelled() {
        return error.filter(fault -> fault.cause() == ScriptError.Cause.CANCELLED)
                .isPresent();
    }
}
