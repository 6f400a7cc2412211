package dev.bellows.cli.check;

import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.resource.check.CheckResult;
import java.io.IOException;

/** The forms in which a check reports. JSON and SARIF keep standard output to the document itself. */
enum ReportFormat {
    TEXT,
    JSON,
    SARIF,
    GITHUB;

    void write(CheckResult result, Terminal terminal) throws IOException {
        switch (this) {
            case TEXT -> result.diagnostics().forEach(new DiagnosticPrinter(terminal, terminal.out())::print);
            case GITHUB -> result.diagnostics().forEach(found -> terminal.out().println(GithubAnnotation.of(found)));
            case JSON -> JsonReport.write(result, terminal.out());
            case SARIF -> SarifReport.write(result, terminal.out());
        }
        // Both streams may go to one place.
        terminal.out().flush();
        (this == JSON || this == SARIF ? terminal.err() : terminal.out()).println(summary(result));
    }

    private static String summary(CheckResult result) {
        return "Checked %s: %s, %s."
                .formatted(
                        counted(result.files(), "file"),
                        counted(result.count(Severity.ERROR), "error"),
                        counted(result.count(Severity.WARNING), "warning"));
    }

    private static String counted(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
