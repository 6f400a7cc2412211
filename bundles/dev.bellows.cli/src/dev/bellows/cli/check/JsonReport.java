package dev.bellows.cli.check;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.resource.check.CheckResult;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;

/** The result of a check as Bellows' own JSON. Keys may be added; none is removed within a version. */
final class JsonReport {
    private static final int VERSION = 1;

    private JsonReport() {}

    static void write(CheckResult result, PrintWriter out) throws IOException {
        try (JsonGenerator json = generator(out)) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeArrayFieldStart("diagnostics");
            for (Diagnostic finding : result.diagnostics()) {
                write(finding, json);
            }
            json.writeEndArray();
            json.writeObjectFieldStart("summary");
            json.writeNumberField("files", result.files());
            json.writeNumberField("errors", result.count(Severity.ERROR));
            json.writeNumberField("warnings", result.count(Severity.WARNING));
            json.writeNumberField("infos", result.count(Severity.INFO));
            json.writeEndObject();
            json.writeEndObject();
        }
        out.println();
    }

    private static void write(Diagnostic finding, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", pathOf(finding));
        json.writeNumberField("line", finding.start().line());
        json.writeNumberField("column", finding.start().column());
        json.writeNumberField("endLine", finding.end().line());
        json.writeNumberField("endColumn", finding.end().column());
        json.writeStringField("severity", finding.severity().label());
        json.writeStringField("rule", finding.rule());
        json.writeStringField("message", finding.message());
        json.writeEndObject();
    }

    /** The path as the text output shows it, with forward slashes on every system. */
    static String pathOf(Diagnostic finding) {
        return DiagnosticPrinter.shown(finding.file()).replace(File.separatorChar, '/');
    }

    /** Writes indented JSON, and leaves the stream open. */
    static JsonGenerator generator(PrintWriter out) throws IOException {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE);
        JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out);
        json.setPrettyPrinter(layout);
        return json;
    }
}
