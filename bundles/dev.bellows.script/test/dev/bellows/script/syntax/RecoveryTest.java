package dev.bellows.script.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.Case;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Node;
import dev.bellows.script.view.ColouredRange;
import dev.bellows.script.view.ScriptView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static final String DEPOT = Case.resource(RecoveryTest.class, "depot.txt");
    private static final List<String> METHODS = List.of("Depot", "Count", "Sort", "Open");
    private static final ScriptParser PARSER = new ScriptParser(Dialect.REFORGER);

    private static final List<String> HALF_TYPED = List.of(
            "thing.",
            "thing.Get(",
            "thing.Get(1,",
            "thing[",
            "if",
            "if (",
            "if (a &&",
            "while (a",
            "for (",
            "for (int i = 0;",
            "foreach (",
            "foreach (int a",
            "switch (a)",
            "array<",
            "array<int> a = {1,",
            "Print(\"open",
            ")",
            "]",
            "{",
            "}",
            ",",
            "case",
            "int a = = 1;",
            "a ? b",
            "ref",
            "@");

    @Test
    void aHalfTypedLineGivesOneErrorAndLosesNoMethod() {
        List<String> lines = DEPOT.lines().toList();
        List<String> failures = new ArrayList<>();
        for (int at = 1; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.startsWith("\t\t") && line.endsWith(";")) {
                for (String typed : HALF_TYPED) {
                    List<String> edited = new ArrayList<>(lines);
                    edited.add(at + 1, line.replaceAll("\\S.*", "") + typed);
                    ParsedScript parsed = PARSER.parse(String.join("\n", edited), Set.of());
                    if (parsed.problems().size() != 1 || !methods(parsed).equals(METHODS)) {
                        failures.add(typed + " after line " + (at + 1) + ": " + methods(parsed) + parsed.problems());
                    }
                }
            }
        }
        assertEquals("", String.join("\n", failures));
    }

    @Test
    void noBracketOrQuoteCanBeDeletedUnnoticed() {
        for (int at = 0; at < DEPOT.length(); at++) {
            if ("{}()[]\"".indexOf(DEPOT.charAt(at)) >= 0) {
                String text = DEPOT.substring(0, at) + " " + DEPOT.substring(at + 1);
                assertFalse(PARSER.parse(text, Set.of()).problems().isEmpty(), text);
            }
        }
    }

    @Test
    void everyBeginningOfAFileParses() {
        for (int end = 0; end <= DEPOT.length(); end++) {
            assertSound(DEPOT.substring(0, end), Dialect.REFORGER);
        }
    }

    @Property(seed = "20261", tries = 4000)
    void anyTokensGiveASoundTree(@ForAll("pieces") List<String> pieces, @ForAll Dialect dialect) {
        String text = String.join(" ", pieces);
        assertSound(text, dialect);
        assertSound("class A { void F() { " + text + " } }", dialect);
    }

    @Property(seed = "20262", tries = 3000)
    void anyEditGivesASoundTree(
            @ForAll @IntRange(max = 800) int at,
            @ForAll @IntRange(max = 30) int cut,
            @ForAll("pieces") List<String> pieces) {
        int start = Math.min(at, DEPOT.length());
        String inserted = String.join("", pieces.subList(0, Math.min(3, pieces.size())));
        assertSound(
                DEPOT.substring(0, start) + inserted + DEPOT.substring(Math.min(start + cut, DEPOT.length())),
                Dialect.DAYZ);
    }

    @Property(seed = "20263", tries = 500)
    void anyCharactersGiveASoundTree(@ForAll String text) {
        assertSound(text, Dialect.REFORGER);
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        Stream<String> fixed = Arrays.stream(Kind.values()).map(Kind::spelling).filter(text -> !text.isEmpty());
        Stream<String> others = Stream.of(
                "a",
                "b",
                "int",
                "void",
                "array",
                "a b",
                "int a",
                "F(",
                "void F()",
                "\n",
                "\n",
                "\n\t",
                "\n\t\t",
                "(",
                ")",
                "{",
                "}",
                ";",
                "1",
                "2.5",
                "\"s\"",
                "\"",
                "/*",
                "//",
                "\n#ifdef A\n",
                "\n#else\n",
                "\n#endif\n",
                "#",
                "'",
                "\\",
                "do");
        return Arbitraries.oneOf(Arbitraries.of(fixed.toList()), Arbitraries.of(others.toList()))
                .list()
                .ofMaxSize(30);
    }

    private static void assertSound(String text, Dialect dialect) {
        ParsedScript parsed = new ScriptParser(dialect).parse(text, Set.of());
        for (Problem problem : parsed.problems()) {
            assertTrue(problem.offset() >= 0 && problem.offset() + problem.length() <= text.length(), text);
        }
        parsed.tree().eAllContents().forEachRemaining(object -> {
            Node node = (Node) object;
            assertTrue(node.getOffset() <= node.getEnd() && node.getEnd() <= text.length(), text);
        });
        int end = 0;
        for (ColouredRange colour : ScriptView.of(text, dialect, Set.of()).colours()) {
            assertTrue(colour.offset() >= end, text);
            end = colour.offset() + colour.length();
        }
    }

    private static List<String> methods(ParsedScript parsed) {
        List<String> names = new ArrayList<>();
        parsed.tree().eAllContents().forEachRemaining(node -> {
            if (node instanceof Function function && function.eContainer() != parsed.tree()) {
                names.add(function.getName());
            }
        });
        return names;
    }
}
