package dev.bellows.script.ui.logs;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.navigation.LogLink;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.UiThread;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Makes links of the places in scripts that a console's lines name. */
@NonNullByDefault({})
public final class LogLinks implements IPatternMatchListenerDelegate {
    private record Hyperlink(LogLink link) implements org.eclipse.ui.console.IHyperlink {
        @Override
        public void linkActivated() {
            Job.create("Finding " + link.path(), (ICoreRunnable) _ -> UiThread.later(find(link)))
                    .schedule();
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }

    private volatile TextConsole console;

    /** The user's own scripts go before those of a library, whichever mod that is seen from. */
    private static Runnable find(LogLink link) {
        Runnable best = () -> MessageDialog.openInformation(
                Editors.page().getWorkbenchWindow().getShell(),
                "Game Log",
                link.path() + " is in no open mod, dependency or game.");
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            ModFile from = ModFile.of(project);
            Optional<OpenFile> script = from.mod()
                    .flatMap(_ -> OpenFiles.ifReadable(from))
                    .flatMap(root -> link.find(root.project()).map(found -> root.sibling(found.location())));
            if (script.isPresent()) {
                SourceText source = script.get().source();
                int line = Math.clamp(link.line(), 1, source.lineCount());
                best = () -> Editors.show(
                        from,
                        Place.of(
                                script.get().location(),
                                source,
                                source.lineStart(line),
                                source.line(line).length()));
                if (script.get().isEditable()) {
                    break;
                }
            }
        }
        return best;
    }

    @Override
    public void connect(TextConsole connected) {
        console = connected;
    }

    @Override
    public void disconnect() {
        console = null;
    }

    @Override
    public void matchFound(PatternMatchEvent event) {
        TextConsole target = console;
        try {
            for (LogLink link : target == null
                    ? List.<LogLink>of()
                    : LogLink.in(target.getDocument().get(event.getOffset(), event.getLength()))) {
                Objects.requireNonNull(target)
                        .addHyperlink(
                                new Hyperlink(link),
                                event.getOffset() + link.range().offset(),
                                link.range().length());
            }
        } catch (BadLocationException cleared) {
            ILog.get().info("A console was cleared while its links were being made.");
        }
    }
}
