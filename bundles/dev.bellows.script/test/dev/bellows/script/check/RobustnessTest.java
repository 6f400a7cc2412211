package dev.bellows.script.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.Case;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.Indexer;
import dev.bellows.script.rules.Rules;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.TypedScript;
import dev.bellows.testing.Mangler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Types broken and extreme programs, which must never throw. */
class RobustnessTest {
    private static final List<String> WORDS = Stream.of("names.txt", "types.txt", "classes.txt", "warnings.txt")
            .map(name -> Case.resource(RobustnessTest.class, name).replaceAll("(?m)^(===|-->|---|#).*|[«»]", ""))
            .flatMap(text -> Pattern.compile("\\w+|\"[^\"]*\"|\\n|[^\\w\\s]")
                    .matcher(text)
                    .results())
            .map(match -> match.group())
            .toList();

    @Property(seed = "20264", tries = 1500)
    void swappedWordsGiveFindingsWithinTheText(@ForAll long seed, @ForAll Dialect dialect) {
        Random random = new Random(seed);
        int start = random.nextInt(WORDS.size() - 300);
        while (!WORDS.get(start).equals("class") && start > 0) {
            start--;
        }
        List<String> words = new ArrayList<>(WORDS.subList(start, start + 300));
        words = words.subList(0, words.lastIndexOf("class") + 1);
        for (int swaps = 0; swaps < 12; swaps++) {
            int at = random.nextInt(words.size());
            String other = WORDS.get(random.nextInt(WORDS.size()));
            if (other.matches("\\w+") && words.get(at).matches("\\w+") || swaps == 0 && seed % 4 == 0) {
                words.set(at, other);
            }
        }
        String text = String.join(" ", words).replaceAll("(?<=[-+=!&|<]) (?=[-+=&|])", "") + " Last {}";
        for (Finding finding : findings(text, dialect)) {
            assertTrue(finding.problem().offset() + finding.problem().length() <= text.length(), text);
        }
    }

    @Test
    void theDeepestThatParsesIsTypedOnASmallStack() throws InterruptedException {
        String text = "class A { A B(); int F(int a) { " + "if (a) a++; else ".repeat(990) + "{ ".repeat(90)
                + "a = " + "F(".repeat(90) + "B()" + ".B()".repeat(150) + ".F(1)" + ")".repeat(90) + ";"
                + "a = a" + " + a".repeat(398) + ";" + "} ".repeat(90) + "return a; } }";
        List<List<Finding>> result = new ArrayList<>();
        Thread thread = new Thread(null, () -> result.add(findings(text, Dialect.REFORGER)), "deep", 1 << 20);
        thread.start();
        thread.join();
        assertEquals(List.of(List.of()), result);
    }

    @Test
    void longChainsOfClassesAndTypedefsResolve() {
        StringBuilder text = new StringBuilder("class C0 { int a; }\n");
        text.append(numbered(190, "class C%d : C%d {}")).append(numbered(3000, "typedef T%2$d T%1$d;"));
        text.append("typedef int T0; int F(C190 c, T3000 t) { return c.a + t; }");
        assertEquals(List.of(), findings(text.toString(), Dialect.REFORGER));
    }

    @Test
    void runawayDeclarationsAreRefusedWithOneError() {
        String layer = "modded class A { override void F() { super.F(); } }";
        String chain = numbered(5000, "class C%d : C%d {}");
        for (String text : List.of(
                numbered(1001, "class C%1$d {} void F(C%1$d c) { F(c); }"),
                "class A { " + numbered(1001, "void F(C%d c);") + " }",
                "class A { void F() {} }" + numbered(1000, layer),
                "class C0 {}" + chain,
                "class C0 {}" + String.join("\n", chain.lines().toList().reversed()),
                "class C0 : C5000 {}" + chain)) {
            assertEquals(
                    List.of("script-too-large"),
                    findings(text, Dialect.REFORGER).stream()
                            .map(finding -> finding.problem().rule())
                            .toList());
        }
        assertEquals(List.of(), findings("class A { void F() {} }" + numbered(999, layer), Dialect.REFORGER));
    }

    /** Lines from {@code count} down to 1, each formatted with its number and the next. */
    private static String numbered(int count, String format) {
        StringBuilder lines = new StringBuilder();
        for (int i = count; i > 0; i--) {
            lines.append(format.formatted(i, i - 1)).append('\n');
        }
        return lines.toString();
    }

    @Test
    void typesThatDoubleAtEachStepComeToAnEnd() {
        StringBuilder text =
                new StringBuilder("class P<Class A, Class B> {} typedef int T60; class C60<Class T> { T v; }\n");
        for (int i = 0; i < 60; i++) {
            text.append(
                    "typedef P<T%2$d, T%2$d> T%1$d; class C%1$d<Class T> : C%2$d<P<T, T>> {}\n".formatted(i, i + 1));
        }
        text.append("int F(T0 t) { return t; } int G(C0<int> c) { return c.v; }");
        assertEquals(
                List.of("type-mismatch", "type-mismatch"),
                findings(text.toString(), Dialect.REFORGER).stream()
                        .map(finding -> finding.problem().rule())
                        .toList());
    }

    @Test
    void damagedFilesGiveFindingsWithinTheText() {
        Mangler mangler = new Mangler(20265, 2000);
        byte[] original = Case.resource(Case.class, "syntax/depot.txt").getBytes(StandardCharsets.UTF_8);
        int faulty = 0;
        for (int round = 0; round < 600; round++) {
            String text = new String(mangler.mangle(original), StandardCharsets.UTF_8);
            List<Finding> findings = findings(text, Dialect.values()[round % 2]);
            findings.forEach(finding ->
                    assertTrue(finding.problem().offset() + finding.problem().length() <= text.length(), text));
            faulty += findings.isEmpty() ? 0 : 1;
        }
        assertTrue(faulty > 400, "faulty " + faulty);
    }

    private static List<Finding> findings(String text, Dialect dialect) {
        ParsedScript parsed = new ScriptParser(dialect).parse(text, Set.of());
        FileSymbols symbols = Indexer.index(parsed, text, Set.of());
        Unit unit = new Unit("a.c", "mod", new Unit.Module("game", 2), Unit.Origin.CHECKED, true, symbols);
        TypedScript script = TypedScript.of(new Program(dialect, List.of(unit)), unit, parsed, text);
        Rules.run(script);
        return script.findings().all();
    }
}
