package dev.bellows.script.runtime.natives;

import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.resource.project.Project;
import java.util.List;
import java.util.Map;

/**
 * A library whose natives work on the machine's own values: those that are hot, and those that need types, references
 * or the clock. A plug-in returns it from {@code natives()} as it does any other.
 */
public interface MachineLibrary extends NativeLibrary {
    /** Called once for each run, before any script. What the natives share here lasts for that run. */
    void register(Natives natives);

    /** Scripts that are compiled into a run. */
    default List<LibraryScript> scripts(Project project) {
        return List.of();
    }

    @Override
    default Map<String, NativeFunction> functions() {
        return Map.of();
    }
}
