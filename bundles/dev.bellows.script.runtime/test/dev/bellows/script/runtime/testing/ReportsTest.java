package dev.bellows.script.runtime.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.runtime.Bench;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.launch.ScriptRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ReportsTest {
    private static final String SCRIPT = """
            class Suite : SCR_AutotestSuiteBase {}
            int Sign(int n)
            {
                if (n < 0)
                    return -1;
                return 1;
            }
            [Test(suite: Suite)]
            class Twice : SCR_AutotestCaseBase { [TestStep()] void Run() { Sign(1); Sign(2); } }
            [Test(suite: Suite)]
            class Odd : SCR_AutotestCaseBase { [TestStep()] void Run() { Print("<" + (1).AsciiToString()); SetFailure("a \\"b\\" & č"); } }
            """;

    @TempDir
    Path root = Path.of("");

    @Test
    void coverageCountsLinesAsLcov() throws Exception {
        Bench bench = new Bench(root, Dialect.REFORGER, SCRIPT);
        ScriptRun run = bench.prepare(RunOptions.STANDARD);
        Coverage coverage = new Coverage(run.scripts());
        run.observe(coverage);
        run.test(new TestFilter(List.of("Tw?c*")), _ -> {});
        assertEquals(
                "TN: SF:main.c DA:4,2 DA:5,0 DA:6,2 DA:9,1 DA:11,0 LF:5 LH:3 end_of_record ",
                Coverage.lcov(coverage.files(), bench.main().getParent()).replace('\n', ' '));
    }

    @Test
    void theJUnitReportIsWellFormed() throws Exception {
        List<TestResult> results = new ArrayList<>();
        new Bench(root, Dialect.REFORGER, SCRIPT).prepare(RunOptions.STANDARD).test(TestFilter.ALL, results::add);
        Path file = Files.writeString(root.resolve("report.xml"), JUnitReport.of(results, root));
        Element report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertEquals("2 1", report.getAttribute("tests") + " " + report.getAttribute("failures"));
        assertEquals(
                "a \"b\" & č", ((Element) report.getElementsByTagName("failure").item(0)).getAttribute("message"));
        assertEquals("< ", report.getElementsByTagName("system-out").item(0).getTextContent());
    }

    @Test
    void aFilterMatchesSuitesTestsOrBoth() {
        assertTrue(new TestFilter(List.of("Gate*")).accepts("Gates", "Opens"));
        assertTrue(new TestFilter(List.of("x", "*pen?")).accepts("Gates", "Opens"));
        assertTrue(new TestFilter(List.of("Gates.Opens")).accepts("Gates", "Opens"));
        assertFalse(new TestFilter(List.of("Gate", "*pen")).accepts("Gates", "Opens"));
    }
}
