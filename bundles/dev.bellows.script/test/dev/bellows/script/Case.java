package dev.bellows.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.project.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * One case of a data file. It starts with {@code === title | options}; the options are {@code dayz}, flags such as
 * {@code -DSERVER} and words that a test gives meaning to. In the script, «guillemets» mark where each problem is,
 * and a line {@code --> severity rule: message} for each gives the problems in order. A message that ends in
 * {@code ...} is a beginning.
 */
public record Case(String title, List<String> options, String marked, List<String> expected) {
    public static Stream<DynamicTest> tests(Class<?> beside, String resource, Consumer<Case> test) {
        return read(beside, resource).stream().map(one -> DynamicTest.dynamicTest(one.title(), () -> test.accept(one)));
    }

    public static String resource(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Case> read(Class<?> beside, String resource) {
        List<Case> cases = new ArrayList<>();
        for (String section : resource(beside, resource).split("(?m)^=== ")) {
            List<String> lines = section.lines().toList();
            if (!lines.isEmpty()) {
                String[] head = (lines.getFirst() + " | ").split(" \\| ", -1);
                String script = lines.stream()
                        .skip(1)
                        .filter(line -> !line.startsWith("--> "))
                        .collect(Collectors.joining("\n"));
                List<String> expected = lines.stream()
                        .filter(line -> line.startsWith("--> "))
                        .map(line -> line.substring(4))
                        .toList();
                cases.add(new Case(head[0], Arrays.asList(head[1].split(" ")), script.stripTrailing(), expected));
            }
        }
        return cases;
    }

    public String text() {
        return marked.replace("«", "").replace("»", "");
    }

    public Dialect dialect() {
        return options.contains("dayz") ? Dialect.DAYZ : Dialect.REFORGER;
    }

    public Set<String> flags() {
        return options.stream()
                .filter(word -> word.startsWith("-D"))
                .map(word -> word.substring(2))
                .collect(Collectors.toSet());
    }

    /** Compares the problems, which are in order and placed in {@link #text}, with those that the case expects. */
    public void verify(List<Problem> problems) {
        StringBuilder actual = new StringBuilder(text());
        for (Problem problem : problems.reversed()) {
            actual.insert(problem.offset() + problem.length(), '»').insert(problem.offset(), '«');
        }
        for (int i = 0; i < problems.size(); i++) {
            Problem problem = problems.get(i);
            String line = problem.severity().label() + " " + problem.rule() + ": " + problem.message();
            String wanted = i < expected.size() ? expected.get(i) : "";
            boolean begins = wanted.endsWith("...") && line.startsWith(wanted.substring(0, wanted.length() - 3));
            actual.append("\n--> ").append(begins ? wanted : line);
        }
        assertEquals(
                marked + expected.stream().map(line -> "\n--> " + line).collect(Collectors.joining()),
                actual.toString());
    }
}
