package dev.bellows.script.runtime.ui;

import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.mods.OpenMod;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Goes between the files of a run and the editors that show them. For the UI thread. */
public final class Sources {
    private Sources() {}

    public static IWorkbenchPage page() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window).getActivePage();
    }

    /** A file as the open mod that holds another path sees it. Any thread may call this. */
    public static ModFile seenFrom(Path launched, Path file) {
        return new ModFile(ModProjects.holding(launched).flatMap(OpenMod::of), file);
    }

    public static Optional<IDocument> documentOf(@Nullable Object part) {
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        return editor == null || editor.getDocumentProvider() == null
                ? Optional.empty()
                : Optional.ofNullable(editor.getDocumentProvider().getDocument(editor.getEditorInput()));
    }

    public static Optional<ModFile> fileOf(@Nullable Object part) {
        return documentOf(part).flatMap(ModFile::of);
    }

    /** Opens a file and selects a line, counted from 1. */
    public static void show(ModFile file, int line) {
        file.show(page())
                .ifPresent(part -> documentOf(part).ifPresent(document -> {
                    IRegion region = lineOf(document, line);
                    Adapters.adapt(part, ITextEditor.class).selectAndReveal(region.getOffset(), region.getLength());
                }));
    }

    /** A line counted from 1, or the nearest that there is. */
    public static IRegion lineOf(IDocument document, int line) {
        try {
            return document.getLineInformation(Math.clamp(line, 1, document.getNumberOfLines()) - 1);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
