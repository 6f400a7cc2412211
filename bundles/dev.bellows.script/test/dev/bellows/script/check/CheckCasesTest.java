package dev.bellows.script.check;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.script.Case;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.syntax.SyntaxRules;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CheckCasesTest {
    @TempDir
    Path folder;

    private int count;

    @TestFactory
    Stream<DynamicTest> names() {
        return cases("names.txt");
    }

    @TestFactory
    Stream<DynamicTest> types() {
        return cases("types.txt");
    }

    @TestFactory
    Stream<DynamicTest> classes() {
        return cases("classes.txt");
    }

    @TestFactory
    Stream<DynamicTest> warnings() {
        return cases("warnings.txt");
    }

    @TestFactory
    Stream<DynamicTest> partialKnowledge() {
        return cases("partial-knowledge.txt");
    }

    private Stream<DynamicTest> cases(String resource) {
        return Case.tests(getClass(), resource, one -> {
            Workshop workshop = Workshop.of(folder.resolve("case" + count++), one);
            one.verify(workshop.problems());
            verifyFixes(workshop);
        });
    }

    /** Each fix must remove its finding and leave the text well-formed. */
    private static void verifyFixes(Workshop workshop) {
        Project project = workshop.open();
        ScriptChecker checker = workshop.checker();
        for (ResourceFile file : checker.files(project)) {
            String text = assertDoesNotThrow(file::text).text();
            List<Finding> findings = checker.analyse(project, file, SourceText.of(text))
                    .orElseThrow()
                    .findings()
                    .all();
            for (Finding finding : findings) {
                for (Fix fix : finding.fixes()) {
                    Problem mended = finding.problem();
                    Range place = new Range(
                            fix.offset(),
                            Math.max(fix.offset(), mended.offset())
                                    + fix.replacement().length());
                    List<Problem> left = checker.checkText(project, file, SourceText.of(fix.applyTo(text)));
                    assertTrue(
                            left.stream()
                                    .noneMatch(problem -> place.touches(problem.offset())
                                                    && problem.rule().equals(mended.rule())
                                            || problem.rule().equals(SyntaxRules.SYNTAX)),
                            fix + " leaves " + left);
                }
            }
        }
    }
}
