package dev.bellows.benchmarks.json;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.generate.Flavour;
import dev.bellows.json.generate.GeneratedClasses;
import dev.bellows.json.generate.Namespace;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.symbols.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates classes for real JSON files, checks them against a real game, and runs their load and save. */
public final class RoundTripBenchmark {
    private record Sample(Path file, JsonValue root, boolean warned) {}

    private final Path mod;
    private final ProjectOptions options;
    private final Flavour flavour;
    private final Namespace names;
    private final List<Sample> samples = new ArrayList<>();
    private final Map<String, Integer> counts = new TreeMap<>();

    private RoundTripBenchmark(Path mod, Path game, String flavourId) throws IOException {
        this.mod = Files.createDirectories(mod);
        this.options = ProjectOptions.ISOLATED.withGame(game);
        Program program = new ScriptChecker().program(Project.open(mod, options), Progress.NONE);
        this.flavour = Flavour.named(flavourId, program).orElseThrow();
        this.names = Namespace.whole(program);
    }

    /** Takes an empty folder to work in, the game, the flavour, and the folders of samples. */
    public static void main(String[] arguments) throws Exception {
        RoundTripBenchmark benchmark =
                new RoundTripBenchmark(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2]);
        Set<String> seen = new HashSet<>();
        for (String folder : List.of(arguments).subList(3, arguments.length)) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".json"))
                        .sorted()
                        .toList()) {
                    String text = SourceText.read(file).text();
                    if (seen.add(text)) {
                        benchmark.generate(file, JsonDocument.parse(text));
                    }
                }
            }
        }
        benchmark.checkAndRun();
        benchmark.counts.forEach((verdict, count) -> System.out.printf("%6d %s%n", count, verdict));
    }

    private void generate(Path file, JsonDocument document) throws IOException {
        String name = "Sample" + samples.size() + "_";
        GeneratedClasses classes = GeneratedClasses.of(document, name, flavour, names);
        if (classes.script().isEmpty()) {
            count(document.isValid() ? "refused: no class can take the root" : "refused: not JSON");
            return;
        }
        String trip = switch (flavour.mechanism()) {
            case STRUCT -> "data.LoadFromFile(path); data.Pack(); json = data.AsString();";
            case CONTEXT -> "NAMEFile.Load(path, data); json = NAMEFile.ToJson(data);";
            case SERIALIZER ->
                "JsonFileLoader<NAME>.LoadFile(path, data, json); JsonFileLoader<NAME>.MakeData(data, json, path);";
        };
        String function = "void TripNAME() { NAME data = new NAME(); string json, path = \"NAME.json\"; " + trip
                + " Print(\"\" + json); }";
        Files.writeString(mod.resolve(name + ".c"), classes.script() + function.replace("NAME", name));
        Files.writeString(mod.resolve(name + ".json"), document.text());
        boolean warned = classes.problems().stream().anyMatch(problem -> problem.severity() == Severity.WARNING);
        samples.add(new Sample(file, document.root(), warned));
    }

    private void checkAndRun() throws Exception {
        String calls = IntStream.range(0, samples.size())
                .mapToObj(i -> "TripSample" + i + "_();\n")
                .collect(Collectors.joining());
        Files.writeString(mod.resolve("Main.c"), "void main() {\n" + calls + "}\n");
        Project project = Project.open(mod, options);
        List<Diagnostic> findings = new ScriptChecker().check(project, Progress.NONE);
        findings.forEach(System.out::println);
        counts.put("findings in the generated scripts", findings.size());
        Iterator<Sample> next = samples.iterator();
        Output judge = new Output() {
            @Override
            public void print(String json) {
                judge(next.next(), JsonDocument.parse(json).root());
            }

            @Override
            public void warn(ScriptError fault) {
                throw fault;
            }
        };
        new ScriptRun(project, RunOptions.STANDARD, Progress.NONE)
                .run("main", judge)
                .error()
                .ifPresent(error -> {
                    throw new IllegalStateException(error.getMessage());
                });
    }

    private void judge(Sample sample, JsonValue written) {
        if (isWithin(sample.root(), written)) {
            count(isWithin(written, sample.root()) ? "equal" : "equal, but for keys that only some items have");
        } else {
            count(sample.warned() ? "different, with a warning" : "different, with no warning");
            System.out.println((sample.warned() ? "warned: " : "NOT WARNED: ") + sample.file());
        }
    }

    /** Whether all of one value is in another. Numbers count as 32-bit floats unless both are whole. */
    private boolean isWithin(JsonValue part, JsonValue whole) {
        return switch (part) {
            case JsonObject object ->
                whole instanceof JsonObject other
                        && object.members().stream()
                                .allMatch(member -> other.get(member.name())
                                        .filter(value -> isWithin(member.value(), value))
                                        .isPresent());
            case JsonArray array ->
                whole instanceof JsonArray other
                        && array.items().size() == other.items().size()
                        && IntStream.range(0, array.items().size())
                                .allMatch(i -> isWithin(
                                        array.items().get(i), other.items().get(i)));
            case JsonScalar scalar -> whole instanceof JsonScalar other && isSame(asWritten(scalar), asWritten(other));
        };
    }

    private JsonScalar asWritten(JsonScalar value) {
        boolean asNumber = flavour == Flavour.DAYZ && value.kind() == JsonValue.Kind.BOOLEAN;
        return asNumber ? JsonScalar.of(value.text().equals("true") ? 1 : 0) : value;
    }

    private static boolean isSame(JsonScalar one, JsonScalar other) {
        if (one.kind() != other.kind()) {
            return false;
        }
        boolean floats = one.kind() == JsonValue.Kind.NUMBER && !(one.isInteger() && other.isInteger());
        return floats
                ? (float) one.number() == (float) other.number()
                : one.text().equals(other.text());
    }

    private void count(String verdict) {
        counts.merge(verdict, 1, Integer::sum);
    }
}
