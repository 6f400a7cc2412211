package dev.bellows.ui.library;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.resource.settings.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** Where the user said that games and dependencies lie: the workbench's form of {@code --game} and {@code --with}. */
public final class GameFolders {
    /** The preference that lists folders of dependencies. */
    static final String DEPENDENCIES = "dependencyFolders";

    private GameFolders() {}

    public static IPreferenceStore preferences() {
        return new ScopedPreferenceStore(InstanceScope.INSTANCE, "dev.bellows.ui");
    }

    /** The preference that holds the folder of a game. */
    public static String keyOf(Dialect dialect) {
        return dialect.name().toLowerCase(Locale.ROOT) + "Folder";
    }

    /** Why a path did not open, with the preference page in place of the command line's options. */
    public static String explain(ProjectException failure) {
        return failure.getMessage().replaceFirst("^--(game|with) ", "Preferences > Game Data names ");
    }

    /** Opens a path with these folders. A game named in the mod's own settings goes first. */
    public static Project open(Path path) throws ProjectException {
        IPreferenceStore preferences = preferences();
        List<Path> dependencies = Arrays.stream(
                        preferences.getString(DEPENDENCIES).split(File.pathSeparator))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .toList();
        Project project = Project.open(path, ProjectOptions.detected().withDependenciesIn(dependencies));
        String game = preferences.getString(keyOf(project.dialect()));
        if (game.isBlank() || project.settingsFor(path).flatMap(Settings::game).isPresent()) {
            return project;
        }
        return Project.open(path, project.options().withGame(Path.of(game)));
    }
}
