package dev.bellows.ui.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.mods.OpenMod;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The job that marks the problems of one file in an editor: those of its unsaved text, or else of the saved one. */
final class TypedCheck extends Job {
    private static final int PAUSE_MILLISECONDS = 200;

    private final IFile file;

    private TypedCheck(IFile file) {
        super("Checking " + file.getName());
        this.file = file;
        setSystem(true);
    }

    /** Checks a file once the typing pauses. A check of an older text is dropped. */
    static void soon(IFile file) {
        TypedCheck check = new TypedCheck(file);
        getJobManager().cancel(file);
        check.schedule(PAUSE_MILLISECONDS);
    }

    /** Checks every unsaved text again, since what it refers to may have changed. */
    static void checkUnsaved() {
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
            TypingWatch.fileOf(buffer).filter(_ -> buffer.isDirty()).ifPresent(TypedCheck::soon);
        }
    }

    static boolean isUnsaved(IResource resource) {
        return unsavedBuffer(resource).isPresent();
    }

    private static Optional<ITextFileBuffer> unsavedBuffer(IResource resource) {
        if (resource.getType() != IResource.FILE) {
            return Optional.empty();
        }
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(resource.getFullPath(), LocationKind.IFILE);
        return buffer != null && buffer.isDirty() ? Optional.of(buffer) : Optional.empty();
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return file.equals(family) || family == SavedCheck.class;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Optional<List<Diagnostic>> typed = diagnoseUnsaved();
            file.getWorkspace()
                    .run(
                            _ -> {
                                if (!monitor.isCanceled()) {
                                    Markers.replace(file, typed.orElseGet(this::saved));
                                }
                            },
                            null,
                            IWorkspace.AVOID_UPDATE,
                            null);
            return Status.OK_STATUS;
        } catch (ProjectException markedOnTheProject) {
            return Status.CANCEL_STATUS;
        } catch (CoreException e) {
            return file.exists() ? e.getStatus() : Status.CANCEL_STATUS;
        }
    }

    private Optional<List<Diagnostic>> diagnoseUnsaved() throws ProjectException {
        Optional<ITextFileBuffer> buffer = unsavedBuffer(file);
        Optional<OpenMod> mod = OpenMod.of(file.getProject());
        if (buffer.isEmpty() || mod.isEmpty()) {
            return Optional.empty();
        }
        SourceText text = SourceText.of(buffer.get().getDocument().get());
        return Optional.of(mod.get().check().checkText(ModProjects.pathOf(file), text));
    }

    private List<Diagnostic> saved() {
        return SavedCheck.of(file.getProject())
                .map(check -> check.foundIn(file))
                .orElse(List.of());
    }
}
