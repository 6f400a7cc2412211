package dev.bellows.script.ui.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.SymbolKey;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.model.Use;
import dev.bellows.script.ide.navigation.References;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.JobProgress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** A search for references, with its result. It keeps no tree, so that the search history stays small. */
@NonNullByDefault({})
public final class ReferenceSearch extends AbstractTextSearchResult
        implements ISearchQuery, IEditorMatchAdapter, IFileMatchAdapter {
    /** A file with matches. */
    record Holder(Path location, String path, String mod) {}

    /** One match, with the text of its line. */
    record Line(Holder holder, Use use, String text) {}

    private final ModFile from;
    private final String label;
    private final Range range;
    private final Optional<SymbolKey> key;
    private final Map<Path, List<Line>> lines = new ConcurrentHashMap<>();

    ReferenceSearch(ModFile from, Target target) {
        this.from = from;
        this.label = target.key().map(SymbolKey::label).orElse(target.name());
        this.range = target.range();
        this.key = target.isLocal() || target.isNamedArgument() ? Optional.empty() : target.key();
    }

    ModFile from() {
        return from;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        removeAll();
        lines.clear();
        try {
            OpenFile file = OpenFiles.of(from);
            Progress progress = new JobProgress(monitor);
            List<Use> uses = key.map(known -> References.of(file, known, progress))
                    .or(() -> Target.at(
                                    file, Math.min(range.offset(), file.text().length()))
                            .map(target -> References.of(file, target, progress)))
                    .orElse(List.of());
            uses.stream()
                    .collect(Collectors.groupingBy(use -> use.place().location()))
                    .forEach((location, found) -> {
                        progress.stopIfCancelled();
                        add(file.sibling(location), found);
                    });
            return Status.OK_STATUS;
        } catch (ProjectException unreadable) {
            return Status.error(unreadable.getMessage());
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        }
    }

    private void add(OpenFile file, List<Use> uses) {
        SourceText source = file.source();
        Holder holder = new Holder(
                file.location(),
                file.file().path(),
                file.project().modOf(file.location()).map(Mod::name).orElse(""));
        List<Line> found = uses.stream()
                .map(use -> new Line(
                        holder,
                        use,
                        source.line(
                                Math.min(source.lineCount(), use.place().start().line()))))
                .toList();
        lines.put(file.location(), found);
        addMatches(found.stream()
                .map(line -> new Match(
                        line, line.use().place().offset(), line.use().place().length()))
                .toArray(Match[]::new));
    }

    /** The matches in a file that the user has not removed. */
    List<Line> linesIn(Path location) {
        return lines.getOrDefault(location, List.of()).stream()
                .filter(line -> getMatchCount(line) > 0)
                .toList();
    }

    /** The user's own files come first. */
    List<Holder> holders() {
        Path own = from.mod().map(mod -> ModProjects.pathOf(mod.resource())).orElse(from.location());
        return lines.keySet().stream()
                .flatMap(location -> linesIn(location).stream().limit(1))
                .map(Line::holder)
                .sorted(Comparator.<Holder, Boolean>comparing(
                                holder -> !holder.location().startsWith(own))
                        .thenComparing(Holder::location))
                .toList();
    }

    @Override
    public String getLabel() {
        int count = getMatchCount();
        return "'" + label + "' - " + count + (count == 1 ? " place" : " places");
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.of(getClass(), "script");
    }

    @Override
    public ISearchQuery getQuery() {
        return this;
    }

    @Override
    public ISearchResult getSearchResult() {
        return this;
    }

    @Override
    public boolean canRerun() {
        return true;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    private static Optional<Path> locationOf(IEditorPart editor) {
        return editor instanceof ITextEditor text
                        && text.getDocumentProvider() != null
                        && Editors.documentOf(text) != null
                ? ModFile.of(Editors.documentOf(text)).map(ModFile::location)
                : Optional.empty();
    }

    private Match[] matchesIn(Optional<Path> location) {
        return location.stream()
                .flatMap(file -> linesIn(file).stream())
                .flatMap(line -> Arrays.stream(getMatches(line)))
                .toArray(Match[]::new);
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return locationOf(editor)
                .equals(Optional.of(((Line) match.getElement()).holder().location()));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return matchesIn(locationOf(editor));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return matchesIn(Optional.of(ModProjects.pathOf(file)));
    }

    @Override
    public IFile getFile(Object element) {
        Optional<IFile> file = element instanceof Line line
                ? from.sibling(line.holder().location()).resource()
                : Optional.empty();
        return file.isPresent() ? file.get() : null;
    }
}
