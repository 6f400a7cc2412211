package dev.bellows.script.runtime.library;

import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.MachineLibrary;
import dev.bellows.script.runtime.natives.Natives;
import java.util.List;

/** The natives that Bellows itself supplies, and their declarations for runs without game data. */
public final class CoreLibrary implements MachineLibrary {
    @Override
    public void register(Natives natives) {
        natives.whenNeeded(StringNatives::register, "string", "ResourceName");
        natives.whenNeeded(NumberNatives::register, "int", "float", "bool");
        natives.whenNeeded(VectorNatives::register, "vector");
        natives.whenNeeded(MathNatives::register, "Math", "Math2D");
        natives.whenNeeded(
                all -> new RandomNatives(all.seed()).register(all), "Math", "RandomGenerator", "array", "vector");
        natives.whenNeeded(MatrixNatives::register, "Math3D");
        natives.whenNeeded(CurveNatives::register, "Math3D", "LegacyCurve", "CurveFloat", "CurveVector", "CurveColor");
        natives.whenNeeded(UuidNatives::register, "UUID");
        natives.whenNeeded(HandleNatives::register, "WorldTimestamp", "RplId");
        natives.whenNeeded(ColorNatives::register, "Color");
        natives.whenNeeded(ArrayNatives::register, "array", "set", "StaticArray");
        natives.whenNeeded(MapNatives::register, "map");
        natives.whenNeeded(
                TypeNatives::register, "Class", "Managed", "typename", "EnScript", "ScriptModule", "pointer");
        natives.whenNeeded(InvokerNatives::register, "ScriptInvoker", "ScriptInvokerBase", "ScriptCaller");
        natives.whenNeeded(CallQueue::register, "ScriptCallQueue");
        natives.whenNeeded(FileNatives::register, "FileIO", "FileHandle", "ParseHandle");
        natives.whenNeeded(SerializerNatives::register, "Serializer", "FileSerializer", "ScriptReadWriteContext");
        natives.whenNeeded(SystemNatives::register, "Debug", "System");
        natives.constant("Physics.KMH2MS", 1 / 3.6f);
        natives.constant("Physics.MS2KMH", 3.6f);
        GlobalNatives.register(natives);
        GameObject.register(natives);
        EngineFlags.register(natives);
    }

    @Override
    public List<LibraryScript> scripts(Project project) {
        return LibraryScript.withoutGame(project, CoreLibrary.class, "library.c");
    }
}
