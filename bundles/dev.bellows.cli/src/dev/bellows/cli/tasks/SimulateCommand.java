package dev.bellows.cli.tasks;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.tasks.scenario.PlayedStep;
import dev.bellows.tasks.scenario.ScenarioRun;
import dev.bellows.tasks.words.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows tasks simulate}. */
@Command(name = "simulate", description = "Runs the scenarios of a plan, and fails if an expectation is missed.")
public final class SimulateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PLAN", description = "A .tasks file.")
    Path file = Path.of("");

    @Option(names = "--scenario", paramLabel = "NAME", description = "Runs only this scenario. Repeatable.")
    List<String> names = new ArrayList<>();

    @Option(names = "--steps", description = "Shows every step, with the reason for each refusal.")
    boolean steps;

    public SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        TaskFiles files = new TaskFiles(terminal);
        files.readPlan(file).ifPresent(document -> {
            List<Scenario> scenarios = chosen(document.plan());
            int passed = 0;
            for (Scenario scenario : scenarios) {
                ScenarioRun run = ScenarioRun.of(document.plan(), scenario);
                terminal.out()
                        .println((run.passed() ? terminal.styled("32", "passed") : terminal.styled("1;31", "FAILED"))
                                + " " + Word.quoted(scenario.getName()));
                run.steps().forEach(this::show);
                for (ScenarioRun.Remark remark : run.remarks()) {
                    files.print(
                            file,
                            document,
                            document.placeOf(remark.step())
                                    .problem(remark.severity(), remark.rule(), remark.message()));
                }
                passed += run.passed() ? 1 : 0;
            }
            terminal.out()
                    .println(
                            scenarios.isEmpty()
                                    ? "The plan has no scenarios."
                                    : passed + " passed, " + (scenarios.size() - passed) + " failed");
        });
        return files.status();
    }

    private List<Scenario> chosen(Plan plan) {
        List<String> known = plan.getScenarios().stream().map(Scenario::getName).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new CannotRunException(file + " has no scenario " + Word.quoted(name) + "; it has "
                        + (known.isEmpty()
                                ? "none"
                                : known.stream().map(Word::quoted).collect(Collectors.joining(", "))));
            }
        }
        return plan.getScenarios().stream()
                .filter(scenario -> names.isEmpty() || names.contains(scenario.getName()))
                .toList();
    }

    private void show(PlayedStep played) {
        List<String> details = new ArrayList<>(played.printed());
        if (steps) {
            terminal.out().println("  " + played.text());
            played.outcome().refusal().ifPresent(reason -> details.add("refused: " + reason));
            details.addAll(played.outcome().warnings());
        }
        details.forEach(line -> terminal.out().println("    " + line.replaceAll("\\p{Cc}", " ")));
    }
}
