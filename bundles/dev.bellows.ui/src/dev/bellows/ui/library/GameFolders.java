package dev.bellows.ui.library;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.resource.settings.Settings;
import dev.bellows.ui.mods.ModProjects;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** Where the user said that games and dependencies lie: the workbench's form of {@code --game} and {@code --with}. */
public final class GameFolders {
    /** The preference that lists folders of dependencies. */
    static final String DEPENDENCIES = "dependencyFolders";

    /** The preference of one project that holds the folder of its game. */
    static final String OWN_GAME = "gameFolder";

    private static final String NODE = "dev.bellows.ui";

    private GameFolders() {}

    /** They are kept in the workspace, not in the mod's folder. */
    static IPreferenceStore preferencesOf(IProject project) {
        return new ScopedPreferenceStore(new ProjectScope(project), NODE);
    }

    public static IPreferenceStore preferences() {
        return new ScopedPreferenceStore(InstanceScope.INSTANCE, NODE);
    }

    /** The preference that holds the folder of a game. */
    public static String keyOf(Dialect dialect) {
        return dialect.name().toLowerCase(Locale.ROOT) + "Folder";
    }

    /** Why a path did not open, with the preference page in place of the command line's options. */
    public static String explain(ProjectException failure) {
        return failure.getMessage().replaceFirst("^--(game|with) ", "Game Data names ");
    }

    /** A finding's advice without the command line's options. */
    public static String withoutOptions(String message) {
        return message.replaceFirst(" with --(game|with) or under Preferences > ", " under ");
    }

    /** Opens the folder of a project. What was said for it alone goes before its settings and the preferences. */
    public static Project open(IProject project) throws ProjectException {
        IPreferenceStore own = preferencesOf(project);
        ProjectOptions options = optionsFrom(own, preferences());
        String game = own.getString(OWN_GAME);
        Path folder = ModProjects.pathOf(project);
        return game.isBlank() ? open(folder, options) : Project.open(folder, options.withGame(Path.of(game)));
    }

    /** Opens a path that belongs to no project. */
    public static Project open(Path path) throws ProjectException {
        return open(path, optionsFrom(preferences()));
    }

    private static ProjectOptions optionsFrom(IPreferenceStore... stores) {
        return ProjectOptions.detected()
                .withDependenciesIn(Stream.of(stores)
                        .flatMap(
                                store -> Stream.of(store.getString(DEPENDENCIES).split(File.pathSeparator)))
                        .filter(folder -> !folder.isBlank())
                        .distinct()
                        .map(Path::of)
                        .toList());
    }

    /** A game named in the mod's own settings goes before that of the preferences. */
    private static Project open(Path path, ProjectOptions options) throws ProjectException {
        Project project = Project.open(path, options);
        String game = preferences().getString(keyOf(project.dialect()));
        if (game.isBlank() || project.settingsFor(path).flatMap(Settings::game).isPresent()) {
            return project;
        }
        return Project.open(path, project.options().withGame(Path.of(game)));
    }
}
