package dev.bellows.json.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.Workshop;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class JsonRulesTest {
    @TempDir
    Path folder;

    /** Each case of {@code rules.txt} is a script in which {@code //> rule: message} follows each line with a finding. */
    @TestFactory
    Stream<DynamicTest> findsWhatTheCasesSay() throws IOException {
        Workshop workshop = new Workshop(folder).withGame();
        return Workshop.cases(getClass(), "rules.txt", text -> check(workshop, text));
    }

    private static void check(Workshop workshop, String expected) throws IOException {
        String script = expected.replaceAll("(?m)^//> .*\n", "");
        SourceText source = SourceText.of(script);
        List<String> lines = new ArrayList<>(List.of(script.split("\n", -1)));
        List<Finding> findings = workshop.findings(script);
        for (Finding finding : findings.reversed()) {
            Problem problem = finding.problem();
            lines.add(source.position(problem.offset()).line(), "//> " + problem.rule() + ": " + problem.message());
        }
        assertEquals(expected, String.join("\n", lines));
        for (Finding finding : findings) {
            for (Fix fix : finding.fixes()) {
                assertEquals(
                        findings.size() - 1,
                        workshop.findings(fix.applyTo(script)).size(),
                        fix.applyTo(script));
            }
        }
    }

    @Test
    void writesAConstructorThatRegisters() throws IOException {
        String script = "class A : JsonApiStruct\n{\n\tint x;\n\tint y;\n}\nvoid Load(A a) { a.LoadFromFile(\"a\"); }";
        assertEquals(
                script.replace("y;\n", "y;\n\n\tvoid A()\n\t{\n\t\tRegV(\"x\");\n\t\tRegV(\"y\");\n\t}\n"),
                new Workshop(folder)
                        .withGame()
                        .findings(script)
                        .getFirst()
                        .fixes()
                        .getFirst()
                        .applyTo(script));
    }
}
