package dev.bellows.resource.check;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Span;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A plug-in's file type, whose failures become findings in the file at hand. */
public final class GuardedFileType {
    @FunctionalInterface
    private interface Work<T> {
        T run() throws IOException;
    }

    private final Origin origin;
    private final FileType type;
    private final String name;
    private final Set<String> extensions;
    private final Set<String> dependsOn;

    private GuardedFileType(Contribution<FileType> contribution) {
        this.origin = contribution.origin();
        this.type = contribution.value();
        this.name = Objects.requireNonNull(type.name());
        this.extensions = Set.copyOf(type.extensions());
        this.dependsOn = Set.copyOf(type.dependsOn());
    }

    public static List<GuardedFileType> all(Plugins plugins) {
        return plugins.<FileType, GuardedFileType>all(Plugin::fileTypes, GuardedFileType::new);
    }

    public String name() {
        return name;
    }

    public Set<String> extensions() {
        return extensions;
    }

    boolean dependsOn(ResourceFile changed) {
        return dependsOn.contains(changed.extension());
    }

    /** A type that throws here is taken to accept the file, so that the failure is reported with it. */
    public boolean accepts(ProjectSource source) {
        return extensions.contains(source.file().extension())
                && guard(source, "recognising this file", true, () -> type.accepts(source));
    }

    public void check(ProjectSource source, boolean syntaxOnly) {
        guard(source, "checking this file", false, () -> {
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
                source,
                "drawing this file",
                Optional.empty(),
                () -> type.diagram(source, source)
                        .map(graph -> origin.isOurs() ? graph : Graph.of(graph.boxes(), graph.arrows())));
    }

    private <T> T guard(ProjectSource source, String doing, T otherwise, Work<T> work) {
        try {
            return work.run();
        } catch (UnreadableFileException refusal) {
            source.report(refusal.about(source.location()).problem());
        } catch (IOException failure) {
            source.error(Span.START, UnreadableFileException.Reason.INACCESSIBLE.rule(), FileFailure.describe(failure));
        } catch (Exception | Error failure) {
            Origin.rethrowIfFatal(failure);
            source.report(origin.problem(doing, failure));
        }
        return otherwise;
    }
}
