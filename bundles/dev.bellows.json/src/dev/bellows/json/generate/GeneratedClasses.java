package dev.bellows.json.generate;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.Conventions;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.typing.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The Enforce classes for a sample.
 *
 * @param script empty when one of the problems is an error
 * @param problems in the sample: what the classes cannot hold, and what had to be guessed
 */
public record GeneratedClasses(String script, List<Problem> problems) {

    /** A free name for the class of a file. */
    public static String nameFor(String fileName, JsonDocument sample, Namespace names) {
        Set<String> keys = keysOf(sample);
        return Names.forFile(fileName, name -> names.isTaken(name) || keys.contains(name));
    }

    public static GeneratedClasses of(JsonDocument sample, String name, Flavour flavour, Namespace names) {
        JsonValue root = sample.root();
        if (!sample.isValid()) {
            return new GeneratedClasses(
                    "", sample.errors().stream().map(Finding::problem).toList());
        }
        if (root instanceof JsonScalar || root instanceof JsonArray && flavour == Flavour.STRUCT) {
            String message = root instanceof JsonScalar
                    ? "the sample is just " + root.kind().phrase() + "; a class needs an object"
                    : "JsonApiStruct needs an object at the root; the other loaders take an array";
            return new GeneratedClasses("", List.of(Problem.error(Conventions.ROOT, message, root.offset(), 1)));
        }
        TypeInference inference = new TypeInference(flavour.mechanism(), names, keysOf(sample));
        Optional<ClassDraft.Spelling> type = inference.root(root, name);
        List<Problem> problems = new ArrayList<>(inference.problems());
        if (type.isEmpty()) {
            return new GeneratedClasses(
                    "",
                    problems.stream()
                            .filter(problem -> problem.severity() == Severity.WARNING)
                            .map(problem -> problem.withSeverity(Severity.ERROR))
                            .toList());
        }
        problems.addAll(
                Conventions.duplicateKeys(sample).stream().map(Finding::problem).toList());
        problems.sort(Comparator.comparingInt(Problem::offset));
        return new GeneratedClasses(write(inference, type.get(), name, flavour), problems);
    }

    private static String write(TypeInference inference, ClassDraft.Spelling root, String name, Flavour flavour) {
        ClassWriter writer = new ClassWriter(flavour);
        List<String> parts =
                new ArrayList<>(inference.drafts().stream().map(writer::write).toList());
        String fileClass = inference.reserve(name + "File");
        String last = root.name().equals(name) ? parts.removeLast() : "typedef " + root.name() + " " + name + ";\n";
        parts.add(writer.usage(name, fileClass) + last);
        if (flavour.mechanism() == Mechanism.CONTEXT) {
            parts.add(writer.fileClass(name, fileClass));
        }
        return String.join("\n", parts);
    }

    private static Set<String> keysOf(JsonDocument sample) {
        Set<String> keys = new HashSet<>();
        for (JsonValue value : sample.values()) {
            if (value instanceof JsonObject object) {
                object.members().forEach(member -> keys.add(member.name()));
            }
        }
        return keys;
    }
}
