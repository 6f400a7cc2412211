package dev.bellows.script.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.resource.project.Dialect;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Keeps docs/rules/scripts.md true: each example gives its rule and nothing else, and no rule is left out. */
class RulesPageTest {
    private static final Pattern ROW = Pattern.compile(
            "(?m)^\\| `([a-z-]+)` \\| (\\w+) \\|(?: (DayZ: )?`(.+?)`(?: with `(.+?)` in `(\\w+)`)?)? \\|");
    private static final Pattern DECLARED_ID =
            Pattern.compile("static final String [A-Z_]+ = \"([a-z]+(?:-[a-z]+)*)\";");

    @TempDir
    Path folder;

    private static List<MatchResult> rows() throws IOException {
        return ROW.matcher(Files.readString(TestFiles.checkout().resolve("docs/rules/scripts.md")))
                .results()
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> eachExampleGivesItsRule() throws IOException {
        return rows().stream()
                .filter(row -> row.group(4) != null)
                .map(row -> DynamicTest.dynamicTest(row.group(1), () -> {
                    String other =
                            row.group(5) == null ? "" : "\n--- mod/" + row.group(6) + "/other.c\n" + row.group(5);
                    Dialect dialect = row.group(3) == null ? Dialect.REFORGER : Dialect.DAYZ;
                    Workshop workshop = new Workshop(
                            folder.resolve(row.group(1)), dialect, row.group(4).replace('⏎', '\n') + other);
                    List<String> found = workshop.problems().stream()
                            .map(problem -> problem.severity().label() + " " + problem.rule())
                            .toList();
                    assertEquals(List.of(row.group(2) + " " + row.group(1)), found);
                }));
    }

    @Test
    void everyRuleIsListed() throws IOException {
        Path sources = TestFiles.checkout().resolve("bundles/dev.bellows.script/src/dev/bellows/script");
        Set<String> declared = new TreeSet<>();
        for (String name : List.of("syntax", "typing", "rules", "check")) {
            for (Path file : TestFiles.below(sources.resolve(name), ".java")) {
                DECLARED_ID.matcher(Files.readString(file)).results().forEach(id -> declared.add(id.group(1)));
            }
        }
        assertEquals(declared, rows().stream().map(row -> row.group(1)).collect(Collectors.toCollection(TreeSet::new)));
    }
}
