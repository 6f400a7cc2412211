package dev.bellows.benchmarks.scripts;

import dev.bellows.benchmarks.scripts.Mutant.Kind;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.symbols.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** Takes pairs of a mod and its game, and prints for each kind of fault the share that is reported. */
public final class MutationBenchmark {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int MUTANTS_OF_A_KIND = Integer.getInteger("mutants", 1000);

    private enum Outcome {
        ERROR,
        WARNING,
        MISSED
    }

    private final Project project;
    private final ScriptChecker checker = new ScriptChecker();
    private final Map<Path, String> texts = new ConcurrentHashMap<>();

    private MutationBenchmark(Project project) {
        this.project = project;
    }

    public static void main(String[] arguments) throws IOException {
        for (int i = 0; i + 1 < arguments.length; i += 2) {
            Path mod = Path.of(arguments[i]);
            ProjectOptions options = ProjectOptions.ISOLATED.withGame(Path.of(arguments[i + 1]));
            new MutationBenchmark(Project.open(mod, options)).run(String.valueOf(mod.getFileName()));
        }
    }

    private void run(String name) {
        List<Mutant> all = mutants();
        for (Kind kind : Kind.values()) {
            List<Mutant> chosen = new ArrayList<>(
                    all.stream().filter(mutant -> mutant.kind() == kind).toList());
            int possible = chosen.size();
            Collections.shuffle(chosen, new Random(SEED));
            chosen = chosen.subList(0, Math.min(possible, MUTANTS_OF_A_KIND));
            List<Outcome> outcomes = chosen.stream().map(this::outcomeOf).toList();
            int errors = Collections.frequency(outcomes, Outcome.ERROR);
            int found = errors + Collections.frequency(outcomes, Outcome.WARNING);
            System.out.printf(
                    Locale.ROOT,
                    "%-12s %-17s %4d of %5d tried, %5.1f%% found, %5.1f%% as errors%n",
                    name,
                    kind,
                    chosen.size(),
                    possible,
                    100.0 * found / chosen.size(),
                    100.0 * errors / chosen.size());
        }
    }

    /** Only scripts without such findings are mutated, so any in a mutant is the mutation's. */
    private List<Mutant> mutants() {
        Program program = checker.program(project, Progress.NONE);
        Namesakes namesakes = new Namesakes(program);
        List<Mutant> all = Collections.synchronizedList(new ArrayList<>());
        checker.analyseAll(project, Progress.NONE, (file, script) -> {
            boolean clean = script.findings().all().stream()
                    .noneMatch(finding -> finding.problem().isError()
                            || Kind.isRule(finding.problem().rule()));
            if (clean && texts.putIfAbsent(file.location(), script.text()) == null) {
                all.addAll(new Mutations(program, namesakes, file, script.text())
                        .of(script.parsed().nodes()));
            }
        });
        all.sort(Comparator.comparing(mutant -> mutant.file().location()));
        return all;
    }

    /** A warning counts if it has the rule that an error would have. */
    private Outcome outcomeOf(Mutant mutant) {
        SourceText text =
                SourceText.of(mutant.appliedTo(texts.getOrDefault(mutant.file().location(), "")));
        List<Problem> there = checker.checkText(project, mutant.file(), text).stream()
                .filter(problem -> mutant.covers(problem.offset()))
                .toList();
        if (there.stream().anyMatch(Problem::isError)) {
            return Outcome.ERROR;
        }
        boolean found = there.stream()
                .anyMatch(problem -> problem.rule().equals(mutant.kind().rule()));
        if (!found) {
            int line = text.position(mutant.start()).line();
            System.err.printf(
                    "missed %s (%s) %s:%d %s: %s%n",
                    mutant.kind(),
                    mutant.variant(),
                    mutant.file().name(),
                    line,
                    there.stream().map(Problem::rule).toList(),
                    text.line(line).strip());
        }
        return found ? Outcome.WARNING : Outcome.MISSED;
    }
}
