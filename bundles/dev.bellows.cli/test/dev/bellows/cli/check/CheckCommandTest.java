package dev.bellows.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.bellows.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String MESSAGE = "this string has no closing quote on its line";

    @TempDir
    Path folder;

    private Path broken;

    @BeforeEach
    void start() throws IOException {
        broken = Files.writeString(folder.resolve("a, 100%.et"), "Tower {\n Name \"open\n}");
    }

    private CommandRun check(String format) {
        return CommandRun.of("check", "--syntax-only", "--format", format, folder);
    }

    /** Every scalar of a document by its JSON pointer. */
    private static Map<String, String> scalars(String document) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(document)) {
            while (json.nextToken() != null) {
                if (json.currentToken().isScalarValue()) {
                    values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        return values;
    }

    @Test
    void textIsOneLineForEachFindingAndASummary() {
        CommandRun run = check("text");
        assertEquals(1, run.status());
        assertEquals(
                List.of(
                        broken + ":2:7: error: " + MESSAGE + " [resource-syntax]",
                        "Checked 1 file: 1 error, 0 warnings."),
                run.out().lines().toList());
    }

    @Test
    void soundFilesGiveStatusZeroAndAnAbsentPathTwo() throws IOException {
        Files.writeString(broken, "Tower {\n}");
        assertEquals(0, check("text").status());
        CommandRun run = CommandRun.of("check", folder.resolve("absent"));
        assertEquals(2, run.status());
        assertEquals(
                "bellows: " + folder.resolve("absent") + ": no such file or folder",
                run.err().strip());
    }

    @Test
    void jsonIsAllThatStandardOutputHolds() throws IOException {
        Map<String, String> json = scalars(check("json").out());
        assertEquals("1", json.get("/version"));
        assertEquals("2", json.get("/diagnostics/0/line"));
        assertEquals(MESSAGE, json.get("/diagnostics/0/message"));
        assertEquals("1", json.get("/summary/errors"));
    }

    @Test
    void sarifNamesTheRuleAndEscapesThePath() throws IOException {
        Map<String, String> sarif = scalars(check("sarif").out());
        String place = "/runs/0/results/0/locations/0/physicalLocation";
        assertEquals("2.1.0", sarif.get("/version"));
        assertEquals("resource-syntax", sarif.get("/runs/0/tool/driver/rules/0/id"));
        assertEquals(broken.toUri().toASCIIString(), sarif.get(place + "/artifactLocation/uri"));
        assertEquals("12", sarif.get(place + "/region/endColumn"));
    }

    @Test
    void aGithubAnnotationEscapesItsProperties() {
        String line = check("github").out().lines().findFirst().orElseThrow();
        assertTrue(line.startsWith("::error file="), line);
        assertTrue(line.endsWith("a%2C 100%25.et,line=2,col=7,endColumn=12,title=resource-syntax::" + MESSAGE), line);
    }
}
