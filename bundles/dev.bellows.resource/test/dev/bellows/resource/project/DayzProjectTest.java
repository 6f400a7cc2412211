package dev.bellows.resource.project;

import static dev.bellows.resource.Tree.config;
import static dev.bellows.resource.project.ProjectOptions.ISOLATED;
import static dev.bellows.resource.project.Projects.mods;
import static dev.bellows.resource.project.Projects.rules;
import static dev.bellows.resource.project.Projects.scripts;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.resource.Tree;
import dev.bellows.resource.archive.Packer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayzProjectTest {
    private Tree tree;

    @BeforeEach
    void start(@TempDir Path folder) {
        tree = new Tree(folder.resolve("work"));
    }

    private Project open(String path, String... with) throws IOException {
        return Project.open(
                tree.at(path),
                ISOLATED.withDependenciesIn(Arrays.stream(with).map(tree::at).toList()));
    }

    private static byte[] packed(String name, String... required) {
        return Packer.pbo(
                name + "\\Scripts",
                Map.of("config.cpp", config(name, name + "/scripts/4_World", required), "4_World/" + name + ".c", ""));
    }

    @Test
    void thePrefixIsWorkedOutWhateverTheCheckoutIsCalled() throws IOException {
        tree.in("repo-main")
                .file("config.cpp", config("A", "Team\\\\A/scripts/4_world"))
                .files("Scripts/4_World/a.c", "Scripts/3_Game/unlisted.c");
        tree.in("drive/B")
                .file("Scripts/config.cpp", config("B", "B/Scripts/4_World"))
                .files("Scripts/4_World/b.c");
        tree.in("apart").file("Core/config.cpp", config("C", "C/Code/4_World")).files("Code/4_World/c.c");
        assertEquals(List.of("world:a.c"), scripts(open("repo-main")));
        assertEquals(List.of("world:a.c"), scripts(open("repo-main/Scripts/4_World/a.c")));
        assertEquals(List.of("world:b.c"), scripts(open("drive")));
        assertEquals(List.of("world:b.c"), scripts(open("drive/B")));
        assertEquals(List.of("world:c.c"), scripts(open("apart")));
        assertEquals(Dialect.DAYZ, open("apart").dialect());
    }

    @Test
    void requiredAddonsOrderTheModsAndEachDefinesItsFlags() throws IOException {
        tree.in("a")
                .file(
                        "config.cpp",
                        config("A", "a/4_World", "b_scripts")
                                .replace("class defs", "defines[] = {\"FAST\"}; class defs"));
        tree.in("b").file("config.cpp", config("B", "b/4_World"));
        tree.files("a/4_World/a.c", "b/4_World/b.c");
        assertEquals(List.of("world:b.c", "world:a.c"), scripts(open("")));
        assertEquals(Set.of("A", "B", "FAST"), open("").defines());
    }

    @Test
    void aModCanAddToAnothersFolderAndReplaceAFileInIt() throws IOException {
        tree.file("server/@B/addons/b.pbo", packed("B"));
        tree.in("a")
                .file("config.cpp", "class CfgPatches {};")
                .file("$PBOPREFIX$", "prefix=B\\Scripts\\4_World")
                .files("B.c", "More.c");
        List<Path> files = open("a", "server/@B").scriptModules().get(3).files().stream()
                .map(file -> file.location())
                .toList();
        assertEquals(List.of(tree.at("a/B.c"), tree.at("a/More.c")), files);
    }

    @Test
    void fromACollectionOnlyWhatIsRequiredIsLoaded() throws IOException {
        tree.file("far/server/@B/Addons/b.pbo", packed("B", "C_Scripts"))
                .file("far/server/@C/addons/c.pbo", packed("C"))
                .file("far/server/@D/addons/d.pbo", packed("D"))
                .file("far/server/dta/scripts.pbo", Packer.pbo("scripts\\", Map.of("1_core/proto/core.c", "")));
        tree.in("a").file("config.cpp", config("A", "a/4_World", "B_Scripts")).files("4_World/a.c");
        Project project = open("a", "far/server");
        assertEquals(List.of("DayZ", "C", "B", "A"), mods(project));
        assertEquals(List.of("core:core.c", "world:C.c", "world:B.c", "world:a.c"), scripts(project));
        assertEquals(List.of(), project.absences());
        assertEquals(List.of("C", "B"), mods(open("far/server/@B")));
    }

    @Test
    void aTruncatedArchiveThatMayBeTheDependencyIsAnError() throws IOException {
        tree.file("far/away/@B/addons/b.pbo", Arrays.copyOf(packed("B"), 150))
                .file("far/away/@C/addons/c.pbo", packed("C"));
        tree.in("a").file("config.cpp", config("A", "a/4_World", "B_Scripts"));
        assertEquals(List.of("damaged-file"), rules(open("a", "far/away").problems()));
        assertEquals(
                List.of("damaged-file"), rules(open("far/away/@B/addons/b.pbo").problems()));
    }

    @Test
    void eachMissionIsAModuleOfItsOwn() throws IOException {
        tree.file("one/init.c", "class Mine : MissionServer {}").files("one/included.c", "two/init.c");
        Project project = open("");
        assertEquals(List.of("init:init.c", "init:init.c"), scripts(project));
        assertEquals(8, project.scriptModules().size());
    }

    @Test
    void neitherAProgramsConfigNorWorkbenchsProjectMakesAMod() throws IOException {
        tree.file("config.cpp", "int main() { return 0; }").file("dayz.gproj", "GameProjectClass {\n}");
        assertEquals(List.of(), mods(open("")));
    }

    @Test
    void modsOfTheOtherGameAreLeftOutAndSaidToBe() throws IOException {
        tree.in("a").file("config.cpp", config("A", "a/4_World")).files("4_World/a.c");
        tree.in("b").gproj("B", 1).files("Scripts/Game/b.c");
        assertEquals(List.of("game:b.c"), scripts(open("")));
        assertEquals(List.of("mixed-games"), rules(open("").problems()));
    }
}
