package dev.bellows.ui.mods;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.DeleteParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringParticipant;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourceChange;
import org.eclipse.ltk.core.refactoring.resource.MoveResourceChange;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;

/** Takes a file's {@code .meta} along. It holds the GUID by which other files refer to the file. */
@NonNullByDefault({})
public final class MetaFollower {
    private static final String SUFFIX = ".meta";
    private static final String NAME = "Take the .meta along";

    private MetaFollower() {}

    /** Empty if there is none, or if the user has selected it too. */
    private static Optional<IResource> metaOf(Object element, RefactoringParticipant participant) {
        return element instanceof IFile file
                ? Optional.ofNullable(file.getParent().findMember(file.getName() + SUFFIX))
                        .filter(meta -> !Arrays.asList(
                                        participant.getProcessor().getElements())
                                .contains(meta))
                : Optional.empty();
    }

    private static RefactoringStatus requireRoom(IContainer folder, String name, IResource meta) {
        IResource other = folder.findMember(name);
        return other == null || other.equals(meta)
                ? new RefactoringStatus()
                : RefactoringStatus.createFatalErrorStatus(name + " exists already.");
    }

    /** When the file is renamed. */
    public static final class Rename extends RenameParticipant {
        private IResource meta;

        @Override
        protected boolean initialize(Object element) {
            meta = metaOf(element, this).orElse(null);
            return meta != null;
        }

        @Override
        public String getName() {
            return NAME;
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return requireRoom(meta.getParent(), getArguments().getNewName() + SUFFIX, meta);
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return new RenameResourceChange(meta.getFullPath(), getArguments().getNewName() + SUFFIX);
        }
    }

    /** When the file is deleted. One Undo brings both back. */
    public static final class Delete extends DeleteParticipant {
        private IResource meta;

        @Override
        protected boolean initialize(Object element) {
            meta = metaOf(element, this).orElse(null);
            return meta != null;
        }

        @Override
        public String getName() {
            return NAME;
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return new RefactoringStatus();
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return new DeleteResourceChange(meta.getFullPath(), true);
        }
    }

    /** When the file is moved. */
    public static final class Move extends MoveParticipant {
        private IResource meta;

        @Override
        protected boolean initialize(Object element) {
            meta = metaOf(element, this).orElse(null);
            return meta != null && getArguments().getDestination() instanceof IContainer;
        }

        @Override
        public String getName() {
            return NAME;
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return requireRoom((IContainer) getArguments().getDestination(), meta.getName(), meta);
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return new MoveResourceChange(meta, (IContainer) getArguments().getDestination());
        }
    }
}
