package dev.bellows.script.ui;

import dev.bellows.core.text.SourceText;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.change.Change;
import dev.bellows.script.ide.model.Place;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.text.TextEdits;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.undo.CreateFileOperation;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Shows places and makes changes in editors. For the UI thread. */
public final class Editors {
    private Editors() {}

    public static IWorkbenchPage page() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window).getActivePage();
    }

    /** Opens the file of a place, as seen from another file, and selects the place. */
    public static Optional<ITextEditor> show(ModFile from, Place place) {
        IWorkbenchPage page = page();
        if (page.getActiveEditor() != null) {
            page.getNavigationHistory().markLocation(page.getActiveEditor());
        }
        Optional<ITextEditor> editor =
                from.sibling(place.location()).show(page).map(part -> Adapters.adapt(part, ITextEditor.class));
        editor.ifPresent(text -> text.selectAndReveal(place.offset(), place.length()));
        return editor;
    }

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Makes a change of one file in its editor, unless the text is no longer the one that it was made for. */
    public static void apply(ModFile from, Change change) {
        for (Change.FileChange changed : change.files()) {
            if (changed.isNew()) {
                create(from, changed.location(), changed.after());
            } else {
                from.sibling(changed.location())
                        .show(page())
                        .map(part -> Adapters.adapt(part, ITextEditor.class))
                        .ifPresent(editor -> edit(editor, changed));
            }
        }
    }

    private static void edit(ITextEditor editor, Change.FileChange changed) {
        IDocument document = documentOf(editor);
        if (!document.get().equals(changed.before())) {
            complain("The file has changed in the meantime. Try again.");
        } else if (mayEdit(editor)) {
            TextEdits.apply(document, changed.edits());
            TextEdit first = changed.edits().getFirst();
            editor.selectAndReveal(
                    first.offset() + first.replacement().stripTrailing().length(), 0);
        }
    }

    public static boolean mayEdit(ITextEditor editor) {
        return editor instanceof ITextEditorExtension2 validating
                ? validating.validateEditorInputState()
                : editor.isEditable();
    }

    /** Makes a file, and the folders above it, as a step that can be undone; then opens it. */
    public static void create(ModFile from, Path location, String text) {
        IProject project = ModProjects.holding(location).orElse(null);
        if (project == null) {
            complain("Open the mod's folder first: " + location + " lies in no open mod.");
            return;
        }
        IFile file = project.getFile(IPath.fromPath(ModProjects.pathOf(project).relativize(location)));
        try {
            PlatformUI.getWorkbench()
                    .getOperationSupport()
                    .getOperationHistory()
                    .execute(
                            new CreateFileOperation(
                                    file,
                                    null,
                                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                                    "New Script"),
                            null,
                            WorkspaceUndoUtil.getUIInfoAdapter(
                                    page().getWorkbenchWindow().getShell()));
            show(from, Place.of(location, SourceText.of(text), Math.max(0, text.lastIndexOf("\n}")), 0));
        } catch (ExecutionException failure) {
            StatusManager.getManager()
                    .handle(Status.error("Cannot create " + location, failure.getCause()), StatusManager.BLOCK);
        }
    }

    /** Says in the status line why nothing happened. */
    public static void complain(String message) {
        IEditorStatusLine line = Adapters.adapt(page().getActiveEditor(), IEditorStatusLine.class);
        if (line != null) {
            line.setMessage(true, message, null);
        }
    }
}
