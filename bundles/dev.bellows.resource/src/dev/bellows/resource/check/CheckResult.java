package dev.bellows.resource.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import java.util.List;

/**
 * All that a check found.
 *
 * @param diagnostics by file and place, each once
 * @param files how many files were checked
 */
public record CheckResult(List<Diagnostic> diagnostics, int files) {
    public long count(Severity severity) {
        return diagnostics.stream()
                .filter(found -> found.severity() == severity)
                .count();
    }

    public boolean hasErrors() {
        return count(Severity.ERROR) > 0;
    }
}
