package dev.bellows.script.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.runtime.launch.Goal;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.testing.TestFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the cases of the data files. A case starts with {@code === title | options}; the lines {@code --> text} are what
 * it prints, and one that ends in {@code ...} is a beginning. A script that declares no {@code main} is the body of
 * one. It runs in both dialects unless an option names one; {@code test} runs its tests, and {@code hasty} sets a short
 * timeout.
 */
class CasesTest {
    @TempDir
    Path root = Path.of("");

    @TestFactory
    Stream<DynamicTest> operators() {
        return cases("operators.txt");
    }

    @TestFactory
    Stream<DynamicTest> language() {
        return cases("language.txt");
    }

    @TestFactory
    Stream<DynamicTest> references() {
        return cases("references.txt");
    }

    @TestFactory
    Stream<DynamicTest> library() {
        return cases("library.txt");
    }

    @TestFactory
    Stream<DynamicTest> formulas() {
        return cases("formulas.txt");
    }

    @TestFactory
    Stream<DynamicTest> faults() {
        return cases("faults.txt");
    }

    @TestFactory
    Stream<DynamicTest> framework() {
        return cases("framework.txt");
    }

    private Stream<DynamicTest> cases(String resource) {
        return Arrays.stream(LibraryScript.textOf(CasesTest.class, resource)
                        .replace("\r\n", "\n")
                        .split("(?m)^=== "))
                .filter(section -> !section.isBlank())
                .flatMap(section -> {
                    List<String> lines = section.lines().toList();
                    String[] head = (lines.getFirst() + " | ").split(" \\| ", -1);
                    List<String> options = List.of(head[1].split(" "));
                    return Arrays.stream(Dialect.values())
                            .filter(dialect -> !options.contains(dialect == Dialect.DAYZ ? "reforger" : "dayz"))
                            .map(dialect -> DynamicTest.dynamicTest(
                                    head[0] + " (" + dialect + ")",
                                    () -> verify(head[0], dialect, options, lines.subList(1, lines.size()))));
                });
    }

    private void verify(String title, Dialect dialect, List<String> options, List<String> lines) throws IOException {
        String script = lines.stream().filter(line -> !line.startsWith("-->")).collect(Collectors.joining("\n"));
        List<String> expected = lines.stream()
                .filter(line -> line.startsWith("-->"))
                .map(line -> line.substring(3).strip())
                .toList();
        boolean tests = options.contains("test");
        Bench bench = new Bench(
                Files.createTempDirectory(root, "case"),
                dialect,
                tests || script.contains(" main(") ? script : "void main() { " + script + "\n}");
        RunOptions how = options.contains("hasty")
                ? new RunOptions(0, Duration.ofMillis(700), Optional.empty())
                : RunOptions.STANDARD;
        List<String> actual =
                bench.lines(bench.prepare(how), tests ? new Goal.Tests(TestFilter.ALL) : new Goal.Entry("main"));
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            String wanted = expected.get(i);
            if (wanted.endsWith("...") && actual.get(i).startsWith(wanted.substring(0, wanted.length() - 3))) {
                actual.set(i, wanted);
            }
        }
        assertEquals(String.join(" ¶ ", expected), String.join(" ¶ ", actual), title + " (" + dialect + ")");
    }
}
