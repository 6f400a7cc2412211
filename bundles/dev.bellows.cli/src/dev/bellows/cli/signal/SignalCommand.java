package dev.bellows.cli.signal;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.engine.dsp.PluginGuard;
import dev.bellows.audio.engine.signal.SignalInstance;
import dev.bellows.audio.engine.signal.SignalProgram;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.graph.GraphFile;
import dev.bellows.cli.graph.SignalSetting;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows signal}. */
@Command(name = "signal", description = "Evaluates a signal graph and prints NAME=VALUE for each output.")
public final class SignalCommand implements Callable<Integer> {
    private static final double MOST_FRAMES = 10_000_000;
    private static final MathContext DIGITS = new MathContext(7);

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "A .sig file.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "Sets an input or a variable; FROM..TO sweeps it over --seconds. Others keep the file's value.")
    List<String> settings = new ArrayList<>();

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "More settings, as for --set.")
    List<String> moreSettings = new ArrayList<>();

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "Prints CSV instead, a row for each frame of this time.")
    @Nullable
    Double seconds;

    @Option(names = "--rate", paramLabel = "HZ", description = "Frames a second; 60 unless given.")
    double rate = 60;

    @Option(names = "--seed", paramLabel = "N", description = "For the random nodes; 0 unless given.")
    long seed;

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    public SignalCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<AudioGraph> graph = GraphFile.read(file, EnumSet.of(GraphKind.SIGNAL), surroundings, terminal);
        if (graph.isEmpty()) {
            return ExitStatus.FAULTS;
        }
        SignalProgram program = SignalProgram.compile(graph.get());
        SignalInputs inputs = new SignalInputs(
                program,
                Stream.concat(settings.stream(), moreSettings.stream())
                        .map(each -> SignalSetting.parse("--set", each))
                        .toList());
        Stream.concat(program.warnings().stream(), inputs.standIns().stream())
                .forEach(warning -> terminal.err().println("warning: " + warning));
        SignalInstance instance = program.newInstance();
        instance.reset(seed);
        Double length = seconds;
        if (length != null) {
            printOverTime(program, inputs, instance, length);
        } else if (inputs.sweeps()) {
            throw new CannotRunException("a sweep needs --seconds");
        } else {
            inputs.apply(instance, 0);
            instance.step(0, 0);
            for (int i = 0; i < program.outputs().size(); i++) {
                terminal.out()
                        .println(program.outputs().get(i).name().replace('\n', ' ') + "=" + format(instance.output(i)));
            }
        }
        PluginGuard failure = instance.failure();
        if (failure != null) {
            terminal.err().println("warning: " + failure.message() + "; its input passed unchanged");
        }
        return ExitStatus.FINE;
    }

    private void printOverTime(SignalProgram program, SignalInputs inputs, SignalInstance instance, double length) {
        if (!(length >= 0 && rate > 0 && length * rate <= MOST_FRAMES)) {
            throw new CannotRunException(
                    "--seconds cannot be negative, --rate has to be positive, and together they can make ten million rows at most");
        }
        PrintWriter out = terminal.out();
        out.println(program.outputs().stream()
                .map(output -> "," + field(output.name()))
                .collect(Collectors.joining("", "seconds", "")));
        long last = Math.round(length * rate);
        for (long frame = 0; frame <= last; frame++) {
            inputs.apply(instance, (double) frame / Math.max(last, 1));
            instance.step(1 / rate, frame / rate);
            out.print(format(frame / rate));
            for (int i = 0; i < program.outputs().size(); i++) {
                out.print("," + format(instance.output(i)));
            }
            out.println();
        }
    }

    private static String field(String name) {
        return name.matches("[^,\"\\n]*") ? name : "\"" + name.replace("\"", "\"\"") + "\"";
    }

    /** To the precision of the game's floats, and without the dust that rounding leaves near 0. */
    private static String format(double value) {
        return BigDecimal.valueOf(value)
                .round(DIGITS)
                .setScale(12, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
