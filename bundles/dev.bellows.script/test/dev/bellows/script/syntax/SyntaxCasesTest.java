package dev.bellows.script.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.Case;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SyntaxCasesTest {
    @TestFactory
    Stream<DynamicTest> accepted() {
        return Case.tests(getClass(), "accepted.txt", SyntaxCasesTest::verify);
    }

    @TestFactory
    Stream<DynamicTest> mistakes() {
        return Case.tests(getClass(), "mistakes.txt", SyntaxCasesTest::verify);
    }

    private static void verify(Case one) {
        ScriptParser parser = new ScriptParser(one.dialect());
        List<Problem> problems = parser.parse(one.text(), one.flags()).problems();
        one.verify(problems);
        List<Problem> onWindows =
                parser.parse(one.text().replace("\n", "\r\n"), one.flags()).problems();
        assertEquals(
                problems.stream().map(Problem::message).toList(),
                onWindows.stream().map(Problem::message).toList());
    }

    @Test
    void runawayNestingIsRefusedWithOneError() {
        int many = 50_000;
        for (String body : List.of(
                "x = " + "(".repeat(many) + "1" + ")".repeat(many) + ";",
                "{".repeat(many) + "}".repeat(many),
                "x = " + "{".repeat(many) + "}".repeat(many) + ";",
                "x = 1" + " + 1".repeat(many) + ";",
                "x = " + "!".repeat(many) + "y;",
                "x" + ".y()".repeat(many) + ";",
                "x = ".repeat(many) + "1;",
                "if (a) ".repeat(many) + "b();",
                "if (a) b(); else ".repeat(many) + "c();",
                "array<".repeat(many) + "int" + ">".repeat(many) + " a;")) {
            ParsedScript parsed =
                    new ScriptParser(Dialect.REFORGER).parse("class Kept {}\nvoid F() { " + body + " }", Set.of());
            assertEquals(
                    List.of(SyntaxRules.TOO_DEEP),
                    parsed.problems().stream().map(Problem::rule).toList(),
                    body.substring(0, 20));
            assertEquals(1, parsed.tree().getDeclarations().size());
        }
    }

    @Test
    void longListsAreNotDeep() {
        String text = "int numbers[] = {" + "-1 + 2, ".repeat(20_000) + "};";
        assertEquals(
                List.of(), new ScriptParser(Dialect.DAYZ).parse(text, Set.of()).problems());
    }

    @Test
    void aFileThatIsNoScriptGetsABoundedList() {
        assertEquals(
                101,
                new ScriptParser(Dialect.DAYZ)
                        .parse("word\n;".repeat(5000), Set.of())
                        .problems()
                        .size());
    }

    @Test
    void definesOfActiveTextAreReported() {
        String text = "#define A\n#ifdef B\n#define C\n#endif\n// #define D\n";
        assertEquals(Set.of("A"), new ScriptParser(Dialect.DAYZ).definedBy(text, Set.of()));
        assertEquals(Set.of("A", "C"), new ScriptParser(Dialect.DAYZ).definedBy(text, Set.of("B")));
    }
}
