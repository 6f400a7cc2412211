package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.natives.Natives;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The enums that the games' scripts use as flags, but whose values only the engine has. Their items get a bit each, so
 * that they combine and test as they do there.
 */
final class EngineFlags {
    /** Each with the items that are unions of others. */
    private static final String ENUMS = """
            AnimFlags
            DebugTextFlags
            EAddChildFlags
            EAmbientSoundFlags
            EAnimControllerUpdateFlags
            EnProfilerEnabledFlags
            EnProfilerFlags
            EntityEvent
            EntityFlags
            EOfferPlatformFlags
            EPhysicsLayerDefs
            EPlayerRole
            EQueryEntitiesFlags ALL=STATIC|DYNAMIC
            ESaveGameRequestFlags
            ESaveGameType
            EServerPlatformFlags
            EStoragePurpose
            EWorkshopItemAccessState
            ExcludeGenerateFlags
            ExcludeSaveFlags
            FileAttr
            FileAttribute
            FindInventoryLocationType ANY_CARGO=CARGO|PROXYCARGO
            LightFlags
            MeshObjectFlags
            ParticleAutoDestroyFlags
            ParticleManagerSettingsFlags
            ParticlePropertiesFlags
            PawnEntityControllerFlags
            PGPolyFlags JUMP=JUMP_OVER|JUMP_DOWN SPECIAL=JUMP|CLIMB|CRAWL|CROUCH
            PhxInteractionLayers
            QueryFlags
            ShapeFlags
            StopParticleFlags
            TraceFlags DEFAULT=ENTS|WORLD
            VCFlags
            WETMouseButtonFlag
            WidgetFlags EXACTPOS=HEXACTPOS|VEXACTPOS EXACTSIZE=HEXACTSIZE|VEXACTSIZE""";

    /** What a first item is called if it stands for no flag. */
    private static final String EMPTY = "NONE|DEFAULT|\\w+(None|_UNSET|_OK)";

    /** What an item is called if it stands for all before it. */
    private static final String FULL = "ALL|ANY|\\w+_ANY";

    private EngineFlags() {}

    static void register(Natives natives) {
        for (String line : ENUMS.split("\n")) {
            List<String> words = List.of(line.split(" "));
            natives.whenNeeded(_ -> number(natives, words.getFirst(), words), words.getFirst());
        }
        natives.whenNeeded(EngineFlags::stances, "DayZPlayerConstants");
    }

    /** This enum is many in one. DayZ's scripts index arrays with its stances and combine its masks. */
    private static void stances(Natives natives) {
        String type = "DayZPlayerConstants.";
        List<String> stances = List.of("ERECT", "CROUCH", "PRONE", "RAISEDERECT", "RAISEDCROUCH", "RAISEDPRONE");
        for (String stance : stances) {
            natives.constant(type + "STANCEIDX_" + stance, stances.indexOf(stance));
            natives.constant(type + "STANCEMASK_" + stance, 1 << stances.indexOf(stance));
        }
        natives.constant(type + "STANCEIDX_RAISED", stances.indexOf("RAISEDERECT"));
        natives.constant(type + "STANCEMASK_ALL", (1 << stances.size()) - 1);
        List<String> paces = List.of("IDLE", "WALK", "RUN", "SPRINT");
        paces.forEach(pace -> natives.constant(type + "MOVEMENT_" + pace, 1 << paces.indexOf(pace)));
    }

    private static void number(Natives natives, String type, List<String> unions) {
        Map<String, Integer> values = new HashMap<>();
        int next = 1;
        for (Field item : natives.machine().type(type).items()) {
            String name = item.name();
            Optional<String> union =
                    unions.stream().filter(word -> word.startsWith(name + "=")).findFirst();
            if (union.isPresent()) {
                values.put(
                        name,
                        Stream.of(union.get().split("[=|]"))
                                .mapToInt(part -> values.getOrDefault(part, 0))
                                .reduce(0, (a, b) -> a | b));
            } else if (values.isEmpty() && name.matches(EMPTY)) {
                values.put(name, 0);
            } else if (name.matches(FULL)) {
                values.put(name, next - 1);
            } else {
                values.put(name, next);
                next <<= 1;
            }
        }
        values.forEach((name, value) -> natives.constant(type + "." + name, value));
    }
}
