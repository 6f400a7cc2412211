package dev.bellows.benchmarks.scripts;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Prints, for each folder of a game's scripts, how many of its expressions have a known type. */
public final class TypedShare {
    private static final int FILES_SHOWN = 5;

    private TypedShare() {}

    public static void main(String[] folders) throws IOException {
        for (String folder : folders) {
            LongAdder expressions = new LongAdder();
            Map<String, Long> unknownByFile = new ConcurrentHashMap<>();
            Project project = Project.open(Path.of(folder), ProjectOptions.ISOLATED);
            new ScriptChecker().analyseAll(project, Progress.NONE, (file, script) -> {
                List<Node> all = script.parsed().nodes().stream()
                        .filter(Expression.class::isInstance)
                        .toList();
                expressions.add(all.size());
                unknownByFile.put(
                        file.path(),
                        all.stream()
                                .filter(node -> script.typeOf(node) == Type.Special.UNKNOWN)
                                .count());
            });
            long unknown =
                    unknownByFile.values().stream().mapToLong(Long::longValue).sum();
            double share = 100.0 * (expressions.sum() - unknown) / expressions.sum();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %,d expressions, %,d of unknown type, %.3f%% known%n",
                    folder,
                    expressions.sum(),
                    unknown,
                    share);
            unknownByFile.entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .limit(FILES_SHOWN)
                    .forEach(entry -> System.out.printf("  %5d %s%n", entry.getValue(), entry.getKey()));
        }
    }
}
