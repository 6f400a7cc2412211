package dev.bellows.tasks.runtime;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.MachineLibrary;
import dev.bellows.script.runtime.natives.Natives;
import java.util.List;
import java.util.regex.Pattern;

/** Has the task simulator take the place of the game's task classes in every run of Reforger scripts. */
final class TaskLibrary implements MachineLibrary {
    /** Without the game these are left off, because a class whose base is absent can have no objects. */
    private static final Pattern ENGINE_BASES = Pattern.compile(" : (GameSystem|GenericEntity\\w*)");

    @Override
    public List<LibraryScript> scripts(Project project) {
        if (project.dialect() != Dialect.REFORGER) {
            return List.of();
        }
        String tasks = LibraryScript.textOf(TaskLibrary.class, "tasks.c");
        if (project.hasGameScripts()) {
            return List.of(LibraryScript.shadow("tasks.c", tasks));
        }
        return List.of(
                LibraryScript.shadow("tasks.c", ENGINE_BASES.matcher(tasks).replaceAll("")),
                LibraryScript.standIn("names.c", LibraryScript.textOf(TaskLibrary.class, "names.c")));
    }

    @Override
    public void register(Natives natives) {
        natives.whenNeeded(
                TaskLibrary::define,
                "SCR_TaskSystem",
                "SCR_Task",
                "SCR_ExtendedTask",
                "SCR_TaskUIInfo",
                "SCR_TaskExecutor",
                "BellowsTasks",
                "Game");
    }

    private static void define(Natives natives) {
        Mission mission = new Mission(natives.machine());
        Spawner spawner = new Spawner(mission, natives.project());
        natives.atQuit(mission::reset);
        mission.events().register(natives);
        mission.executors().register(natives);
        new SystemNatives(mission, spawner).register(natives);
        new TaskNatives(mission).register(natives);
        new DisplayNatives(mission).register(natives);
        new ServerNatives(mission, spawner).register(natives);
    }
}
