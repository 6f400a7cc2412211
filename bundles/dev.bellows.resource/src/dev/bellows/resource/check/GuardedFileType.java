package dev.bellows.resource.check;

import dev.bellows.api.files.Definition;
import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A plug-in's file type, whose failures become findings in the file at hand. */
public final class GuardedFileType {
    @FunctionalInterface
    private interface Work<T> {
        T run() throws IOException;
    }

    private final Origin origin;
    private final FileType type;

    private final Set<String> extensions;

    GuardedFileType(Contribution<FileType> contribution) {
        this.origin = contribution.origin();
        this.type = contribution.value();

        this.extensions = Set.copyOf(type.extensions());
    }

    FileType unguarded() {
        return type;
    }

    Set<String> extensions() {
        return extensions;
    }

    /** One that throws here is taken to depend on everything. */
    boolean dependsOnAny(Set<String> changedExtensions) {
        try {
            return !Collections.disjoint(type.dependsOn(), changedExtensions);
        } catch (RuntimeException | Error failure) {
            Origin.rethrowIfFatal(failure);
            Plugins.installed().report(origin.failed("describing what it adds", failure));
            return true;
        }
    }

    void checkProject(ProjectRun run, boolean syntaxOnly) {
        guard(run::root, "checking the project", false, () -> {
            if (syntaxOnly) {
                type.checkProjectSyntax(run);
            } else {
                type.checkProject(run);
            }
            return true;
        });
    }

    /** A type that throws here is taken to accept the file, so that the failure is reported with it. */
    public boolean accepts(ProjectSource source) {
        return guard(() -> source, "recognising this file", true, () -> type.accepts(source));
    }

    public void check(ProjectSource source, boolean syntaxOnly) {

        guard(() -> source, "checking this file", false, () -> {
            if (syntaxOnly) {
                type.checkSyntax(source, source);
            } else {
                type.check(source, source);
            }
            return true;
        });
    }

    /** A copy of the file's graph that can no longer throw, unless it is one of ours. */
    public Optional<Graph> diagram(ProjectSource source) {
        return guard(
                () -> source,
                "drawing this file",
                Optional.empty(),
                () -> type.diagram(source, source)
                        .map(graph -> origin.isOurs() ? graph : Graph.of(graph.boxes(), graph.arrows())));
    }

    /** Its spans lie within their files. */
    Optional<Definition> definition(ProjectSource source, int offset) {
        return assist("looking for a definition", Optional.empty(), () -> {
            Optional<Definition> found = type.definition(source, offset);
            if (found.isPresent()) {
                source.requireWithin(found.get().name());
                ProjectSource.of(found.get().file()).requireWithin(found.get().place());
            }
            return found;
        });
    }

    /** Their words lie within the file and touch the offset. */
    List<Proposal> proposals(ProjectSource source, int offset) {
        return assist("proposing completions", List.of(), () -> {
            List<Proposal> found = List.copyOf(type.proposals(source, offset));
            for (Proposal proposal : found) {
                source.requireWithin(proposal.word());
                if (!proposal.word().touches(offset)) {
                    throw new IllegalArgumentException("the word of '" + proposal.label() + "' is not at the caret");
                }
            }
            return found;
        });
    }

    /** An editor's question has no finding to show a failure in, so that goes to the log. */
    private <T> T assist(String doing, T otherwise, Work<T> work) {
        try {
            return work.run();
        } catch (IOException reportedByTheCheck) {
            return otherwise;
        } catch (Exception | Error failure) {
            Origin.rethrowIfFatal(failure);
            Plugins.installed().report(origin.failed(doing, failure));
            return otherwise;
        }
    }

    private <T> T guard(Supplier<ProjectSource> blamed, String doing, T otherwise, Work<T> work) {
        try {
            return work.run();
        } catch (UnreadableFileException refusal) {
            ProjectSource source = blamed.get();
            source.report(refusal.about(source.location()).problem());
        } catch (IOException failure) {
            blamed.get()
                    .error(
                            Span.START,
                            UnreadableFileException.Reason.INACCESSIBLE.rule(),
                            FileFailure.describe(failure));
        } catch (Exception | Error failure) {
            Origin.rethrowIfFatal(failure);
            blamed.get().report(origin.problem(doing, failure));
        }
        return otherwise;
    }
}
