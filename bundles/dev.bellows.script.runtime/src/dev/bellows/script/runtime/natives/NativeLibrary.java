package dev.bellows.script.runtime.natives;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import java.util.List;

/** A set of natives. A bundle supplies one by having its plug-in class implement this too. */
public interface NativeLibrary {
    /** Called once for each run, before any script. What the natives share here lasts for that run. */
    void register(Natives natives);

    /** Scripts that are compiled into every run. */
    default List<LibraryScript> scripts(Dialect dialect) {
        return List.of();
    }

    /** The same, for a library that needs to know more, such as whether the game's scripts are there. */
    default List<LibraryScript> scripts(Project project) {
        return scripts(project.dialect());
    }
}
