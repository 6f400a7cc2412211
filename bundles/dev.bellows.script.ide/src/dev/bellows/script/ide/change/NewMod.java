package dev.bellows.script.ide.change;

import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.text.Guid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;

/** The files of a new mod: its project file and a first script. */
public record NewMod(Dialect dialect, String name, String tag) {
    private static final String BASE_GAME = "58D0FB3206B6F859";

    /** What is wrong with making the mod in a folder. */
    public Optional<String> objection(Path folder) {
        if (!name.matches("[A-Za-z]\\w*")) {
            return Optional.of("The name starts with a letter and has only letters, digits and '_'.");
        }
        if (!tag.matches("[A-Za-z][A-Za-z0-9]*")) {
            return Optional.of("The tag starts with a letter and has only letters and digits.");
        }
        String[] present = folder.toFile().list();
        return Files.exists(folder) && (present == null || present.length > 0)
                ? Optional.of(folder + " exists and is no empty folder.")
                : Optional.empty();
    }

    /** Writes the mod, and returns its first script. */
    public Path create(Path folder) throws IOException {
        Optional<String> objection = objection(folder);
        if (objection.isPresent()) {
            throw new IOException(objection.get());
        }
        SequencedMap<String, String> files = dialect == Dialect.DAYZ ? dayz() : reforger();
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path location = folder.resolve(file.getKey());
            Files.createDirectories(location.getParent());
            SourceText.of(file.getValue().replace("%NAME%", name).replace("%TAG%", tag))
                    .save(location);
        }
        return folder.resolve(files.lastEntry().getKey());
    }

    private SequencedMap<String, String> reforger() {
        SequencedMap<String, String> files = new LinkedHashMap<>();
        files.put("addon.gproj", """
                GameProject {
                 ID "%%NAME%%"
                 GUID "%s"
                 TITLE "%%NAME%%"
                 Dependencies {
                  "%s"
                 }
                 Configurations {
                  GameProjectConfig PC {
                  }
                  GameProjectConfig HEADLESS {
                  }
                 }
                }
                """.formatted(new Guid(new SecureRandom().nextLong()), BASE_GAME));
        files.put("Scripts/Game/" + name + "/" + tag + "_GameMode.c", """
                modded class SCR_BaseGameMode
                {
                \toverride void EOnInit(IEntity owner)
                \t{
                \t\tsuper.EOnInit(owner);
                \t\tPrint("%NAME% is loaded");
                \t}
                }
                """);
        return files;
    }

    private SequencedMap<String, String> dayz() {
        SequencedMap<String, String> files = new LinkedHashMap<>();
        files.put("$PBOPREFIX$", "%NAME%\n");
        files.put("config.cpp", """
                class CfgPatches
                {
                \tclass %%NAME%%
                \t{
                \t\tunits[] = {};
                \t\tweapons[] = {};
                \t\trequiredVersion = 0.1;
                \t\trequiredAddons[] = {"DZ_Data", "DZ_Scripts"};
                \t};
                };

                class CfgMods
                {
                \tclass %%NAME%%
                \t{
                \t\tdir = "%%NAME%%";
                \t\tname = "%%NAME%%";
                \t\ttype = "mod";
                \t\tdependencies[] = {"Game", "World", "Mission"};

                \t\tclass defs
                \t\t{
                %s%s%s\t\t};
                \t};
                };
                """.formatted(
                        module("game", "3_Game"), module("world", "4_World"), module("mission", "5_Mission")));
        files.put("Scripts/3_Game/" + tag + "_Constants.c", "const string %TAG%_TITLE = \"%NAME%\";\n");
        files.put("Scripts/4_World/" + tag + "_PlayerBase.c", "modded class PlayerBase\n{\n}\n");
        files.put("Scripts/5_Mission/" + tag + "_MissionServer.c", """
                modded class MissionServer
                {
                \toverride void OnInit()
                \t{
                \t\tsuper.OnInit();
                \t\tPrint(%TAG%_TITLE + " is loaded");
                \t}
                }
                """);
        return files;
    }

    private static String module(String module, String folder) {
        return "\t\t\tclass " + module + "ScriptModule\n\t\t\t{\n\t\t\t\tfiles[] = {\"%NAME%/Scripts/" + folder
                + "\"};\n\t\t\t};\n";
    }
}
