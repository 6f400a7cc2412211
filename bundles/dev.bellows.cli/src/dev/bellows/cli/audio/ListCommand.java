package dev.bellows.cli.audio;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.EventName;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows audio list}. */
@Command(name = "list", description = "Lists the sound events, one a line: its name, then what it lacks.")
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    AudioProject project = new AudioProject();

    @Option(names = "--signals", description = "Below each event, lists what --signal can set for it.")
    boolean signals;

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<AudioGraph> graph = project.read(terminal);
        if (graph.isEmpty()) {
            return ExitStatus.FAULTS;
        }
        EventCompiler compiler = new EventCompiler();
        List<EventName> events = EventCompiler.events(graph.get());
        int width = events.stream()
                .mapToInt(event -> oneLine(event.name()).length())
                .max()
                .orElse(1);
        Set<String> names = new HashSet<>();
        for (EventName event : events) {
            EventPlan plan = compiler.survey(graph.get(), event);
            String lacks = plan.lacks().isEmpty() ? "" : "lacks " + summary(plan.lacks());
            if (!names.add(event.name())) {
                lacks = "(the name is taken; play it as " + event.node().id() + ") " + lacks;
            }
            terminal.out()
                    .println(("%-" + width + "s  %s")
                            .formatted(oneLine(event.name()), lacks)
                            .stripTrailing());
            if (signals) {
                plan.dials().forEach(dial -> terminal.out().println("  " + describe(dial)));
            }
        }
        if (events.isEmpty()) {
            terminal.err().println("bellows: " + project.file + " has no Sound node, and so no event");
        }
        return ExitStatus.FINE;
    }

    private static String oneLine(String name) {
        return name.replaceAll("\\R", " ");
    }

    private static String summary(List<Lack> lacks) {
        return lacks.stream()
                .map(lack -> lack.isPlainAbsence() ? lack.what() : "[" + lack.message() + "]")
                .collect(Collectors.joining(", "));
    }

    private static String describe(Dial dial) {
        return "%s=%s  (%s..%s) %s%s"
                .formatted(
                        dial.name(),
                        Numbers.format(dial.initial(), 3),
                        Numbers.format(dial.min(), 3),
                        Numbers.format(dial.max(), 3),
                        switch (dial.kind()) {
                            case SIGNAL -> "";
                            case VARIABLE -> "variable ";
                            case STAND_IN, PRESET -> "stand-in: ";
                        },
                        dial.purpose());
    }
}
