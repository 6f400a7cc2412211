package dev.bellows.json.natives;

import dev.bellows.json.classes.Lineage;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.Natives;

/** The natives of the three JSON mechanisms, and their declarations for runs without game data. */
public final class JsonLibrary {
    private JsonLibrary() {}

    public static void register(Natives natives) {
        Session session = new Session(natives);
        natives.whenNeeded(_ -> new StructNatives(session).register(), Lineage.STRUCT);
        natives.whenNeeded(_ -> new SerializerNatives(session).register(), "JsonSerializer", "JsonFileLoader");
        natives.whenNeeded(_ -> new ContextNatives(session).register(), ContextNatives.classes());
        natives.whenNeeded(_ -> new ContainerNatives(session).register(), ContainerNatives.classes());
    }

    public static LibraryScript standIns() {
        return LibraryScript.standIn("json.c", LibraryScript.textOf(JsonLibrary.class, "json.c"));
    }
}
