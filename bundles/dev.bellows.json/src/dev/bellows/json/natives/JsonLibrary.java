package dev.bellows.json.natives;

import dev.bellows.json.classes.Lineage;
import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.MachineLibrary;
import dev.bellows.script.runtime.natives.Natives;
import java.util.List;

/** The natives of the three JSON mechanisms, and their declarations for runs without game data. */
public final class JsonLibrary implements MachineLibrary {
    @Override
    public void register(Natives natives) {
        Session session = new Session(natives);
        natives.whenNeeded(_ -> new StructNatives(session).register(), Lineage.STRUCT);
        natives.whenNeeded(_ -> new SerializerNatives(session).register(), "JsonSerializer", "JsonFileLoader");
        natives.whenNeeded(_ -> new ContextNatives(session).register(), ContextNatives.classes());
        natives.whenNeeded(_ -> new ContainerNatives(session).register(), ContainerNatives.classes());
    }

    @Override
    public List<LibraryScript> scripts(Project project) {
        return LibraryScript.withoutGame(project, JsonLibrary.class, "json.c");
    }
}
