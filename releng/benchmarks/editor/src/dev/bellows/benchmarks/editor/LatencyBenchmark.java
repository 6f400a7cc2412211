package dev.bellows.benchmarks.editor;

import dev.bellows.resource.project.Project;
import dev.bellows.script.ide.model.Workspace;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;

/**
 * Times the language server from a client, from sending an edit or a request to reading the answer. Arguments: the
 * {@code bellows} command, a game, and a mod or else one script, of which only the diagnostics are timed.
 */
public final class LatencyBenchmark {
    private static final int SAMPLES = 200;
    private static final int WARM_UP = 50;

    /** One measurement, with the sample's file open. It returns when its timed part began. */
    private interface Probe {
        long run(Sample sample) throws InterruptedException;
    }

    private LatencyBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path mod = Path.of(arguments[2]).toAbsolutePath();
        Workspace workspace = Sample.open(arguments[1], List.of(mod.toString()));
        int count = SAMPLES + WARM_UP;
        List<Sample> accesses = Sample.draw(workspace, (_, named) -> named instanceof MemberAccess, count);
        List<Sample> bare = Sample.draw(workspace, (_, named) -> named instanceof Name, count);
        List<Sample> names = Sample.draw(
                workspace,
                (script, named) -> script.symbolOf(named)
                        .filter(symbol -> !(symbol instanceof VariableSymbol local && local.isLocal()))
                        .isPresent(),
                count);
        long start = System.nanoTime();
        Path folder = Files.isDirectory(mod) ? mod : Project.rootFor(mod);
        try (Editor editor = new Editor(List.of(arguments[0], "lsp", "--game", arguments[1]), folder)) {
            System.out.printf("checked and indexed after %.1f s%n", (System.nanoTime() - start) / 1e9);
            time("diagnostics after an edit", editor, names, sample -> {
                long begun = System.nanoTime();
                editor.replace(sample.offset() + 1, sample.offset() + 1, "x");
                editor.awaitDiagnostics();
                return begun;
            });
            if (Files.isDirectory(mod)) {
                time("completion after a dot", editor, accesses, sample -> complete(editor, sample, 0));
                time("completion after a letter", editor, bare, sample -> complete(editor, sample, 1));
                navigate(editor, names);
            }
        }
        System.exit(0);
    }

    private static long complete(Editor editor, Sample sample, int letters) {
        int caret = sample.offset() + letters;
        int end = Lines.end(editor.text(), caret);
        long begun = System.nanoTime();
        editor.replace(caret, end, "");
        editor.requests()
                .completion(new CompletionParams(editor.document(), editor.position(caret)))
                .join();
        return begun;
    }

    private static void navigate(Editor editor, List<Sample> names) throws IOException, InterruptedException {
        time("definition", editor, names, sample -> {
            long begun = System.nanoTime();
            editor.requests()
                    .definition(new DefinitionParams(editor.document(), editor.position(sample.offset())))
                    .join();
            return begun;
        });
        time("references", editor, names, sample -> {
            long begun = System.nanoTime();
            editor.requests()
                    .references(new ReferenceParams(
                            editor.document(), editor.position(sample.offset()), new ReferenceContext(true)))
                    .join();
            return begun;
        });
    }

    private static void time(String title, Editor editor, List<Sample> samples, Probe probe)
            throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (Sample sample : samples) {
            editor.open(sample.file());
            long begun = probe.run(sample);
            times.add((System.nanoTime() - begun) / 1e6);
        }
        List<Double> sorted = times.stream()
                .skip(Math.min(WARM_UP, times.size() / 2))
                .sorted()
                .toList();
        System.out.printf(
                "%-26s median %6.1f ms, 95th percentile %6.1f ms, worst %6.1f ms%n",
                title, sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 95 / 100), sorted.getLast());
    }
}
