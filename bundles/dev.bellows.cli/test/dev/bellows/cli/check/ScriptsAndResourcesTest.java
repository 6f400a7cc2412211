package dev.bellows.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that need scripts together with resources or project files. */
class ScriptsAndResourcesTest {
    private static final String CLASSES = """
            class Bell { [Attribute()] int m_iPitch; int m_iRung; [Attribute()] ref Bell m_Echo; }
            class Chime : Bell {}
            class Engine { proto void Run(); }
            class Motor : Engine { [Attribute()] int m_iPower; }
            """;

    private Addons addons;

    @BeforeEach
    void start(@TempDir Path folder) {
        addons = new Addons(folder).game("game", CLASSES).mod("mods/Mine", 1);
    }

    private List<String> findings() {
        return addons.findings("mods", "--game", "game");
    }

    @Test
    void aKeyMustMatchAnAttributeOfTheClassOrItsBases() {
        addons.file(
                "mods/Mine/a.et",
                "Chime {\n m_iPitch 1\n m_iRung 2\n m_Echo Bell \"{0000000000000001}\" {\n  m_iPich 3\n }\n}");
        assertEquals(
                List.of(
                        "a.et:3 warning: the field Chime.m_iRung has no [Attribute], so this value is ignored [unknown-attribute]",
                        "a.et:5 warning: Bell has no attribute 'm_iPich', so this value is ignored; did you mean 'm_iPitch'? [unknown-attribute]"),
                findings());
    }

    @Test
    void aModdedClassAddsKeysAndTheEngineHasItsOwn() {
        addons.file("mods/Mine/Scripts/Game/a.c", "modded class Bell { [Attribute()] int m_iMine; }")
                .file(
                        "mods/Mine/a.layer",
                        "Chime {\n m_iMine 1\n}\nMotor {\n coords 1 2 3\n m_iPower 1\n}\nEngine {\n m_iAny 1\n}\nUnknown {\n m_iAny 1\n}");
        assertEquals(List.of(), findings());
    }

    @Test
    void keysAreTakenOnTrustWhileADependencyIsAbsent() {
        addons.mod("mods/Mine", 1, 2).file("mods/Mine/a.et", "Bell {\n m_iTheirs 1\n}");
        assertEquals(List.of(), findings());
    }

    @Test
    void aResourceNameInAScriptIsFollowedUnlessItIsInAComment() {
        addons.file("mods/Mine/New/a.et", "Bell {\n}")
                .file("mods/Mine/New/a.et.meta", "MetaFileClass {\n Name \"{00000000000000AA}New/a.et\"\n}")
                .file(
                        "mods/Mine/Scripts/Game/a.c",
                        "// \"{00000000000000AA}Older/a.et\"\nstring g_Bell = \"{00000000000000AA}Old/a.et\";");
        assertEquals(
                List.of("a.c:2 warning: Old/a.et has moved; write {00000000000000AA}New/a.et [moved-resource]"),
                findings());
    }

    @Test
    void anAddonMayUseOnlyWhatItDependsOn() {
        addons.mod("mods/Other", 2)
                .file(
                        "mods/Other/Scripts/Game/b.c",
                        "class Theirs {} modded class Engine { override void Run() { super.Run(); } }")
                .file(
                        "mods/Mine/Scripts/Game/a.c",
                        "void F(Engine engine) { engine.Run(); }\nTheirs g_One;\nTheirs g_Two;");
        assertEquals(
                List.of(
                        "a.c:2 warning: 'Theirs' is declared in Other, which Mine does not depend on; add its GUID to the Dependencies of the project file [undeclared-dependency]"),
                findings());
        addons.mod("mods/Mine", 1, 2);
        assertEquals(List.of(), findings());
    }

    @Test
    void anEmptyProjectFileIsTheOnlyError() {
        addons.file("mods/Mine/addon.gproj", "").file("mods/Mine/Scripts/Game/a.c", "Theirs g_One;");
        assertEquals(List.of("addon.gproj:1 error: the project file is empty; restore it [damaged-file]"), findings());
    }

    @Test
    void aDayZModThatAsksForNothingMayLackWhatAnotherLacks() {
        String config = """
        class CfgPatches { class %1$s { requiredAddons[] = {"%2$s"}; }; };
        class CfgMods { class %1$s { class defs { class gameScriptModule { files[] = {"%1$s/3_Game"}; }; }; }; };
        """;
        Map.of("Silent", "DZ_Data", "Needy", "Absent", "Served", "Silent")
                .forEach((name, needed) -> addons.file("dayz/" + name + "/config.cpp", config.formatted(name, needed))
                        .file("dayz/" + name + "/3_Game/" + name + ".c", "Theirs g_" + name + ";"));
        addons.file("island/scripts/1_Core/proto/core.c", "");
        assertEquals(
                List.of("Served.c:1 error: there is no type 'Theirs' [unknown-type]"),
                addons.findings("dayz", "--game", "island"));
    }
}
