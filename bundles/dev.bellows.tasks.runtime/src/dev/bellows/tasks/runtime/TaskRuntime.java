package dev.bellows.tasks.runtime;

import dev.bellows.api.Plugin;
import dev.bellows.api.natives.NativeLibrary;
import java.util.List;

/** The plug-in that adds the task system to the interpreter. */
public final class TaskRuntime implements Plugin {
    @Override
    public List<NativeLibrary> natives() {
        return List.of(new TaskLibrary());
    }
}
