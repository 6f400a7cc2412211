package dev.bellows.script.ide.lsp;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.CheckResult;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/**
 * Runs the checks and publishes their findings: for an open file those of its text, and for any other those of the last
 * check of its project. All of that happens on one thread, where typing goes before checking saved files again.
 */
final class Publisher {
    /** Lets the completion that follows a keystroke go first. */
    private static final int TYPING_PAUSE_MILLISECONDS = 30;

    private static final int SAVE_PAUSE_MILLISECONDS = 250;
    private static final int ENDING_SECONDS = 5;

    /** What is known of one project. */
    private static final class Checked {
        private final Set<Path> changed = new HashSet<>();
        private Map<Path, List<Diagnostic>> saved = Map.of();
        private boolean due;
    }

    private final Session session;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().name("Checks").factory());
    private final ExecutorService indexers = Executors.newThreadPerTaskExecutor(Thread.ofPlatform()
            .daemon()
            .name("Index")
            .priority(Thread.MIN_PRIORITY)
            .factory());
    private final Map<Workspace, Checked> projects = new HashMap<>();
    private final Set<Path> typed = ConcurrentHashMap.newKeySet();
    private final Set<String> told = new HashSet<>();

    Publisher(Session session) {
        this.session = session;
    }

    /** Checks the project of a folder for the first time. */
    void prepare(Path folder) {
        later(0, () -> checked(session.workspaceOf(folder)));
    }

    /** A file was opened, edited or closed. */
    void edited(Path location) {
        if (typed.add(location)) {
            later(TYPING_PAUSE_MILLISECONDS, () -> {
                typed.remove(location);
                Workspace workspace = session.workspaceOf(location);
                Checked checked = checked(workspace);
                publish(workspace, checked, location);
                if (OpenFile.isScript(location)
                        && workspace.project().isChecked(location)
                        && Files.exists(location)
                        && workspace
                                .project()
                                .modOf(location)
                                .flatMap(mod -> mod.fileAt(location))
                                .isEmpty()) {
                    saved(location);
                }
            });
        }
    }

    /** A file or folder was written, made or deleted. */
    void saved(Path location) {
        later(
                0,
                () -> projects.forEach((workspace, checked) -> {
                    if (workspace.project().modOf(location).isPresent()
                            || workspace.project().paths().stream().anyMatch(location::startsWith)) {
                        checked.changed.add(location);
                        if (!checked.due) {
                            checked.due = true;
                            later(0, () -> recheck(workspace, checked));
                        }
                    }
                }));
    }

    void forget(Workspace workspace) {
        later(0, () -> {
            Checked checked = projects.remove(workspace);
            for (Path location : checked == null ? Set.<Path>of() : checked.saved.keySet()) {
                send(workspace, location, List.of(), null);
            }
        });
    }

    /** Work is asked to end and not interrupted, which would close the channel that it is writing to. */
    void stop() {
        thread.shutdown();
    }

    /** Lets a stopped check or indexing finish the file of the index cache that it may be writing. */
    void awaitEnd() throws InterruptedException {
        thread.awaitTermination(ENDING_SECONDS, TimeUnit.SECONDS);
        indexers.shutdown();
        indexers.awaitTermination(ENDING_SECONDS, TimeUnit.SECONDS);
    }

    private Checked checked(Workspace workspace) {
        Checked known = projects.get(workspace);
        if (known != null) {
            return known;
        }
        Checked fresh = new Checked();
        projects.put(workspace, fresh);
        session.client()
                .showing(
                        "Checking",
                        thread::isShutdown,
                        progress -> take(workspace, fresh, workspace.check().check(progress)));
        indexers.execute(() ->
                guarded(() -> session.client().showing("Indexing", thread::isShutdown, workspace::prepareSearch)));
        return fresh;
    }

    private void recheck(Workspace workspace, Checked checked) throws ProjectException {
        checked.due = false;
        Set<Path> files = Set.copyOf(checked.changed);
        checked.changed.clear();
        try {
            take(workspace, checked, workspace.check().recheck(files, new Progress() {
                @Override
                public boolean isCancelled() {
                    return !typed.isEmpty() || thread.isShutdown();
                }
            }));
        } catch (CancellationException overtaken) {
            checked.due = true;
            later(SAVE_PAUSE_MILLISECONDS, () -> recheck(workspace, checked));
        }
    }

    private void take(Workspace workspace, Checked checked, CheckResult result) {
        Map<Path, List<Diagnostic>> before = checked.saved;
        checked.saved = result.diagnostics().stream().collect(Collectors.groupingBy(Diagnostic::file));
        Set<Path> concerned = new TreeSet<>(before.keySet());
        concerned.addAll(checked.saved.keySet());
        concerned.removeIf(location -> Objects.equals(before.get(location), checked.saved.get(location)));
        session.texts().byLocation().keySet().stream()
                .filter(workspace.project()::isChecked)
                .forEach(concerned::add);
        concerned.forEach(location -> publish(workspace, checked, location));
    }

    private void publish(Workspace workspace, Checked checked, Path location) {
        Session.Texts texts = session.texts();
        String text = texts.byLocation().get(location);
        List<Diagnostic> saved = checked.saved.getOrDefault(location, List.of());
        if (Files.isDirectory(location)) {
            saved.forEach(note -> tellOnce(MessageType.Info, note.message()));
        } else if (text == null) {
            send(workspace, location, saved, null);
        } else {
            SourceText source = SourceText.of(text);
            Set<Diagnostic> found = new LinkedHashSet<>(workspace.check().checkText(location, source));
            // Some findings, such as an absent dependency, take a check of the whole project.
            if (!saved.isEmpty()
                    && !checked.due
                    && new OpenFile(workspace, location, Map.of()).text().equals(text)) {
                saved.stream()
                        .filter(known -> source.line(Math.min(
                                        source.lineCount(), known.start().line()))
                                .equals(known.sourceLine()))
                        .forEach(found::add);
            }
            send(workspace, location, List.copyOf(found), texts.versions().get(location));
        }
    }

    private void send(Workspace workspace, Path location, List<Diagnostic> found, @Nullable Integer version) {
        session.client()
                .remote()
                .publishDiagnostics(new PublishDiagnosticsParams(
                        session.addresses().uriOf(location, workspace.project()),
                        found.stream().map(Publisher::translated).toList(),
                        version));
    }

    static org.eclipse.lsp4j.Diagnostic translated(Diagnostic found) {
        DiagnosticSeverity severity = switch (found.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFO -> DiagnosticSeverity.Information;
        };
        Range range = new Range(Positions.of(found.start()), Positions.of(found.end()));
        org.eclipse.lsp4j.Diagnostic diagnostic =
                new org.eclipse.lsp4j.Diagnostic(range, found.message(), severity, "bellows", found.rule());
        switch (found.rule()) {
            case "unused-local", "unreachable-code" -> diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
            case "obsolete" -> diagnostic.setTags(List.of(DiagnosticTag.Deprecated));
            default -> {}
        }
        return diagnostic;
    }

    private interface Task {
        void run() throws ProjectException;
    }

    private void later(int milliseconds, Task task) {
        try {
            thread.schedule(() -> guarded(task), milliseconds, TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException stopped) {
            typed.clear();
        }
    }

    private void guarded(Task task) {
        try {
            if (!thread.isShutdown()) {
                task.run();
            }
        } catch (ProjectException refused) {
            tellOnce(MessageType.Error, refused.getMessage());
        } catch (RuntimeException | StackOverflowError failure) {
            if (!thread.isShutdown()) {
                tellOnce(MessageType.Error, "internal error: " + failure);
            }
        }
    }

    private synchronized void tellOnce(MessageType type, String message) {
        if (told.add(message)) {
            session.client().tell(type, message);
        }
    }
}
