package dev.bellows.benchmarks.editor;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.format.Formatter;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.tree.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;

/** Formats every script below some folders, in memory, and counts those that it harms. */
public final class FormatBenchmark {
    private FormatBenchmark() {}

    public static void main(String[] folders) throws ProjectException {
        for (String folder : folders) {
            Project project = Project.open(Path.of(folder), ProjectOptions.ISOLATED);
            Formatter formatter = new Formatter(project.dialect());
            ScriptParser parser = new ScriptParser(project.dialect());
            List<ResourceFile> scripts =
                    new ScriptChecker().files(project).stream().distinct().toList();
            Set<String> flags =
                    ScriptChecker.flagsOf(project, scripts.getFirst().location());
            Map<String, Long> outcomes = scripts.parallelStream()
                    .collect(Collectors.groupingBy(
                            script -> outcome(script, formatter, parser, flags), TreeMap::new, Collectors.counting()));
            System.out.println(folder + ": " + scripts.size() + " scripts, " + outcomes);
        }
    }

    private static String outcome(ResourceFile script, Formatter formatter, ScriptParser parser, Set<String> flags) {
        String fault;
        try {
            String text = script.text().text();
            String formatted = formatter.format(text, flags);
            List<Set<String>> settings = new ArrayList<>(new Code(text).otherBranches(flags));
            settings.add(flags);
            if (!formatter.format(formatted, flags).equals(formatted)) {
                fault = "NOT IDEMPOTENT";
            } else if (!text.replaceAll("\\s+", "").equals(formatted.replaceAll("\\s+", ""))) {
                fault = "TEXT CHANGED";
            } else if (settings.stream()
                    .anyMatch(setting -> !meaning(text, parser, setting).equals(meaning(formatted, parser, setting)))) {
                fault = "TREE OR COMMENT CHANGED";
            } else {
                return formatted.equals(text) ? "already formatted" : "formatted";
            }
        } catch (Formatter.Refusal | UnreadableFileException refusal) {
            fault = "refused";
            System.out.println("  " + refusal.getMessage());
        }
        System.out.println("  " + fault + ": " + script);
        return fault;
    }

    /** Each node with its container and all its values but offsets, and each comment. */
    private static List<String> meaning(String text, ScriptParser parser, Set<String> flags) {
        ScannedScript script = parser.scan(text, flags);
        List<String> parts = new ArrayList<>();
        for (Node node : script.parsed().nodes()) {
            parts.add(node.eClass().getName() + " "
                    + Optional.ofNullable(node.eContainingFeature()).map(feature -> feature.getName())
                    + (node.eContainer() instanceof Node outer ? outer.getNumber() : -1));
            for (EAttribute value : node.eClass().getEAllAttributes()) {
                if (!Set.of("offset", "end", "nameOffset").contains(value.getName())) {
                    parts.add(String.valueOf(node.eGet(value)));
                }
            }
        }
        script.comments().forEach(comment -> parts.add(text.substring(comment.offset(), comment.end())));
        return parts;
    }
}
