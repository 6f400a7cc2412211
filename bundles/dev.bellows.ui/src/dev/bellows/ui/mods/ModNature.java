package dev.bellows.ui.mods;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** Marks a project as a folder of mods, which the builder keeps checked. */
public final class ModNature implements IProjectNature {
    private static final String ID = "dev.bellows.ui.mod";
    private static final String BUILDER = "dev.bellows.ui.check";

    private @Nullable IProject project;

    static void addTo(IProject project, IProgressMonitor monitor) throws CoreException {
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(ID), Arrays.stream(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, monitor);
        }
    }

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = getProject().getDescription();
        ICommand check = description.newCommand();
        check.setBuilderName(BUILDER);
        description.setBuildSpec(
                Stream.concat(Stream.of(check), otherBuilders(description)).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = getProject().getDescription();
        description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Arrays.stream(description.getBuildSpec()).filter(command -> !BUILDER.equals(command.getBuilderName()));
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(@Nullable IProject project) {
        this.project = project;
    }
}
