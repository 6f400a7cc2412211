package dev.bellows.core.io;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import java.io.IOException;
import java.nio.file.Path;

/** A file that cannot be read at all. The message gives the cause in a user's words and leaves out the path. */
public final class UnreadableFileException extends IOException {
    /** The kinds of cause, each with its rule id. */
    public enum Reason {
        INACCESSIBLE("unreadable-file", Severity.ERROR),
        TOO_LARGE("file-too-large", Severity.ERROR),
        NOT_TEXT("not-text", Severity.ERROR),
        DAMAGED("damaged-file", Severity.ERROR),
        /** The game reads these, so they are no fault of the mod. */
        BINARY_RESOURCE("binary-resource", Severity.INFO),
        /** A checkout without its large files is common in CI and says nothing about the mod. */
        LFS_POINTER("lfs-pointer", Severity.WARNING);

        private final String rule;
        private final Severity severity;

        Reason(String rule, Severity severity) {
            this.rule = rule;
            this.severity = severity;
        }

        public String rule() {
            return rule;
        }
    }

    private final Reason reason;

    public UnreadableFileException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** This refusal as a finding about the file. */
    public Diagnostic about(Path file) {
        return Diagnostic.about(file, reason.severity, reason.rule, getMessage());
    }
}
