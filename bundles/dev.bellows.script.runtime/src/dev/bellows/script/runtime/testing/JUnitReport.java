package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Location;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Results in the XML that build servers read. */
public final class JUnitReport {
    private JUnitReport() {}

    /** @param folder what files are named relative to */
    public static String of(List<TestResult> results, Path folder) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites").append(counts(results)).append(">\n");
        results.stream()
                .collect(
                        Collectors.groupingBy(result -> result.test().suite(), LinkedHashMap::new, Collectors.toList()))
                .forEach((suite, members) -> {
                    xml.append("  <testsuite")
                            .append(attribute("name", suite))
                            .append(counts(members))
                            .append(">\n");
                    members.forEach(result -> xml.append(testCase(result, folder)));
                    xml.append("  </testsuite>\n");
                });
        return xml.append("</testsuites>\n").toString();
    }

    private static String counts(List<TestResult> results) {
        Map<TestResult.Outcome, Long> counts =
                results.stream().collect(Collectors.groupingBy(TestResult::outcome, Collectors.counting()));
        return attribute("tests", results.size())
                + attribute("failures", counts.getOrDefault(TestResult.Outcome.FAILED, 0L))
                + attribute("errors", counts.getOrDefault(TestResult.Outcome.ERROR, 0L))
                + attribute("skipped", counts.getOrDefault(TestResult.Outcome.SKIPPED, 0L))
                + time(results.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus));
    }

    private static String testCase(TestResult result, Path folder) {
        TestCase test = result.test();
        String start = "    <testcase" + attribute("classname", test.suite()) + attribute("name", test.name());
        Path file = test.place().file();
        if (file != null) {
            start += attribute("file", Location.shown(file, folder))
                    + attribute("line", test.place().line());
        }
        start += time(result.time());
        String detail = attribute("message", result.message()) + ">"
                + Xml.escape(result.message() + "\n" + String.join("\n", result.traceLines(folder)));
        String body = switch (result.outcome()) {
            case PASSED -> "";
            case SKIPPED -> "      <skipped/>\n";
            case FAILED -> "      <failure" + detail + "</failure>\n";
            case ERROR -> "      <error" + detail + "</error>\n";
        };
        if (!result.output().isEmpty()) {
            body += "      <system-out>" + Xml.escape(String.join("\n", result.output())) + "</system-out>\n";
        }
        return body.isEmpty() ? start + "/>\n" : start + ">\n" + body + "    </testcase>\n";
    }

    private static String time(Duration time) {
        return attribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + Xml.escape(value.toString()).replace("\n", "&#10;") + "\"";
    }
}
