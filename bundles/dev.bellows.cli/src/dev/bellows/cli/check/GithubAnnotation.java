package dev.bellows.cli.check;

import dev.bellows.core.diagnostics.Diagnostic;

/** A finding as the workflow command that makes GitHub Actions mark its line. */
final class GithubAnnotation {
    private GithubAnnotation() {}

    static String of(Diagnostic finding) {
        String level = switch (finding.severity()) {
            case ERROR -> "error";
            case WARNING -> "warning";
            case INFO -> "notice";
        };
        // GitHub takes columns only for a place within one line.
        String end = finding.end().line() == finding.start().line()
                ? ",col=" + finding.start().column() + ",endColumn="
                        + finding.end().column()
                : ",endLine=" + finding.end().line();
        return "::" + level + " file=" + property(JsonReport.pathOf(finding)) + ",line="
                + finding.start().line() + end + ",title=" + property(finding.rule()) + "::"
                + data(finding.message());
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
