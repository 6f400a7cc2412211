package dev.bellows.resource.project;

import static dev.bellows.resource.project.ProjectOptions.ISOLATED;
import static dev.bellows.resource.project.Projects.mods;
import static dev.bellows.resource.project.Projects.rules;
import static dev.bellows.resource.project.Projects.scripts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.Tree;
import dev.bellows.resource.archive.Packer;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.steam.Computer;
import dev.bellows.resource.text.ResourceName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReforgerProjectTest {
    private Tree tree;

    @BeforeEach
    void start(@TempDir Path folder) {
        tree = new Tree(folder.resolve("my mods é"));
    }

    private Tree install(String folder) {
        tree.in(folder + "/addons/core").file("data.pak", Packer.pak(Map.of("scripts/Core/Class.c", "")));
        tree.in(folder + "/addons/data")
                .file("data001.pak", Packer.pak(Map.of("scripts/Game/Vanilla.c", "", "Sounds/Shot.snd", "bang")))
                .file("data002.pak", Packer.pak(Map.of("Prefabs/Tree.et", "Tree {\n}")))
                .file("resourceDatabase.rdb", Packer.rdb(6, Map.of("Prefabs/Tree.et", 7, "Sounds/Shot.snd", 8)));
        return tree.in(folder);
    }

    private static Optional<String> find(Project project, String name) {
        return project.resources(project.checkedMods().getFirst())
                .find(ResourceName.parse(name).orElseThrow())
                .map(ResourceFile::path);
    }

    @Test
    void modsLoadAfterTheirDependenciesAndOnlyModuleFoldersHoldScripts() throws IOException {
        tree.in("a")
                .gproj("A", 1, 2)
                .files("Scripts/Game/z.c", "Scripts/Game/Sub/b.c", "Scripts/GameCode/a.c", "docs/x.c");
        tree.in("b").gproj("B", 2).files("scripts/WorkbenchGame/w.c", "scripts/Game/B.c", "scripts/Other/y.c");
        Project project = Project.open(tree.root(), ISOLATED);
        assertEquals(List.of("B", "A"), mods(project));
        assertEquals(List.of("game:B.c", "game:z.c", "game:b.c", "game:a.c", "workbenchGame:w.c"), scripts(project));
        assertEquals(List.of("no-game-data"), rules(project.absences()));
    }

    @Test
    void theGameIsMissedOnlyWhereAFileCouldUseIt() throws IOException {
        tree.in("plain").files("a.json", "b.wdl");
        tree.in("bound").files("a.json").file("bellows.json", "{\"json\": {\"a.json\": \"Config\"}}");
        tree.in("prefab").files("a.et");
        assertEquals(List.of(), absencesIn("plain"));
        assertEquals(List.of("no-game-data"), absencesIn("bound"));
        assertEquals(List.of("no-game-data"), absencesIn("prefab"));
    }

    private List<String> absencesIn(String folder) throws IOException {
        return rules(Project.open(tree.root().resolve(folder), ISOLATED).absences());
    }

    @Test
    void oneFileBringsItsModAndTheNeighboursThatItNeeds() throws IOException {
        tree.in("a").gproj("A", 1, 2).files("Scripts/Game/One.c", "Scripts/Game/Two.c", "docs/x.c");
        tree.in("b").gproj("B", 2, 1);
        tree.in("c").gproj("C", 3);
        Path one = tree.at("a/Scripts/Game/One.c");
        Project project = Project.open(one, ISOLATED);
        assertEquals(List.of("A", "B"), mods(project));
        assertEquals(List.of("game:One.c", "game:Two.c"), scripts(project));
        assertEquals(
                List.of(one),
                project.checkedFiles().stream().map(ResourceFile::location).toList());
        assertEquals(tree.at("a"), Project.rootFor(one));
        assertEquals(
                List.of("not-in-module"),
                rules(Project.open(tree.at("a/docs/x.c"), ISOLATED).problems()));
    }

    @Test
    void aModAnswersToEveryProjectFileInItsFolder() throws IOException {
        tree.in("a").gproj("A", 1, 9);
        tree.in("b").gproj("B", 2).file("dev.gproj", "GameProject {\n GUID \"" + Tree.guid(9) + "\"\n}");
        assertEquals(List.of("B", "A"), mods(Project.open(tree.root(), ISOLATED)));
    }

    @Test
    void aMissingDependencyIsNamedOnceAtItsLine() throws IOException {
        tree.in("a").gproj("A", 1, 5);
        tree.in("b").gproj("B", 2, 5);
        tree.in("c").gproj("C", 3);
        Project project =
                Project.open(tree.root(), ISOLATED.withGame(install("../game").root()));
        assertEquals(List.of("missing-dependency"), rules(project.absences()));
        assertEquals(6, project.absences().getFirst().start().line());
        assertEquals(
                List.of(false, false, true),
                project.checkedMods().stream()
                        .filter(Mod::hasProjectFile)
                        .map(project::hasAllDependencies)
                        .toList());
    }

    @Test
    void looseFilesAndTheGamesOwnScriptsNeedNoProjectFile() throws IOException {
        tree.files("loose/a.c", "loose/deep/b.c", "dump/scripts/Core/proto/Types.c", "dump/scripts/Game/g.c");
        assertEquals(List.of("game:a.c", "game:b.c"), scripts(Project.open(tree.at("loose"), ISOLATED)));
        assertEquals(List.of("game:a.c"), scripts(Project.open(tree.at("loose/a.c"), ISOLATED)));
        for (String path : List.of("dump", "dump/scripts", "dump/scripts/Game", "dump/scripts/Game/g.c")) {
            Project project = Project.open(tree.at(path), ISOLATED);
            assertEquals(List.of("core:Types.c", "game:g.c"), scripts(project), path);
            assertTrue(project.hasGameScripts() && project.isChecked(tree.at("dump/scripts/Game/g.c")), path);
            assertTrue(
                    project.checkedFiles().stream().anyMatch(file -> file.name().equals("g.c")), path);
        }
    }

    @Test
    void namesResolveByGuidThenByPathAcrossModAndInstalledGame() throws IOException {
        tree.in("a")
                .gproj("A", 1)
                .resource(3, "Prefabs/New.et", "")
                .resource(4, "Prefabs/Old.et", "")
                .files("Sounds/Bare.wav");
        Project project =
                Project.open(tree.at("a"), ISOLATED.withGame(install("game").root()));
        assertEquals(List.of("core:Class.c", "game:Vanilla.c"), scripts(project));
        assertEquals(Optional.of("Prefabs/New.et"), find(project, Tree.name(3, "Prefabs/Old.et")));
        assertEquals(Optional.of("Sounds/Bare.wav"), find(project, Tree.name(99, "sounds\\bare.WAV")));
        assertEquals(Optional.of("Prefabs/Tree.et"), find(project, Tree.name(7, "Elsewhere.et")));
        assertEquals(Optional.of("Sounds/Shot.snd"), find(project, "Sounds/Shot.wav"));
        assertEquals(Optional.empty(), find(project, "../game/addons/data/data001.pak"));
        ResourceFile packed = project.file(tree.at("game/addons/data/data002.pak/Prefabs/Tree.et"));
        assertEquals("Tree {\n}", packed.text().text());
        assertEquals(
                Tree.name(7, "Prefabs/Tree.et"),
                project.resources(packed).nameOf(packed).toString());
        assertSame(project.game().orElseThrow(), project.reopen().game().orElseThrow());
    }

    @Test
    void aLooseResourceFindsItsNeighboursFromItsMeta() throws IOException {
        tree.resource(1, "Audio/Deep/a.acp", "").files("Samples/b.wav");
        assertEquals(
                Optional.of("Samples/b.wav"),
                find(Project.open(tree.at("Audio/Deep/a.acp"), ISOLATED), "Samples/b.wav"));
    }

    @Test
    void aDownloadServesAsADependencyUnlessItIsTruncated() throws IOException {
        byte[] pak = Packer.pak(Map.of("Scripts/Game/Packed.c", ""));
        tree.in("src")
                .gproj("A", 1, 2)
                .file("data.pak", Packer.pak(Map.of("Scripts/Game/Stale.c", "")))
                .files("Scripts/Game/Own.c");
        tree.in("B_2").gproj("B", 2).file("data.pak", pak);
        Project project = Project.open(tree.root(), ISOLATED);
        assertEquals(List.of("game:Packed.c", "game:Own.c"), scripts(project));
        assertFalse(project.isChecked(
                project.scriptModules().get(2).files().getFirst().location()));
        tree.file("B_2/data.pak", Arrays.copyOf(pak, 40));
        Project broken = project.reopen();
        assertEquals(List.of("damaged-file"), rules(broken.problems()));
        assertFalse(broken.hasAllDependencies(broken.checkedMods().getFirst()));
    }

    @Test
    void steamLeadsToTheGameAndToDownloadsUnderProton() throws IOException {
        install("library/steamapps/common/Reforger");
        tree.file(
                        "home/.steam/steam/steamapps/libraryfolders.vdf",
                        "\"libraryfolders\" {\n \"0\" {\n  \"path\"\t\"%s\"\n }\n}"
                                .formatted(tree.at("library").toString().replace("\\", "\\\\")))
                .file("library/steamapps/appmanifest_1874880.acf", "\"AppState\" {\n \"installdir\" \"Reforger\"\n}");
        tree.in(
                        "library/steamapps/compatdata/1874880/pfx/drive_c/users/steamuser/Documents/My Games/ArmaReforger/addons/B")
                .gproj("B", 2);
        tree.in("work/a").gproj("A", 1, 2);
        Computer computer = new Computer(Map.of(), Optional.of(tree.at("home")), false);
        assertEquals(List.of("Arma Reforger", "B", "A"), mods(Project.open(tree.at("work/a"), ISOLATED.on(computer))));
    }

    @Test
    void theOptionGoesBeforeTheVariableAndThatBeforeTheSettings() throws IOException {
        tree.files("one/scripts/Game/One.c", "two/Game/Two.c", "three/scripts/Game/Three.c");
        Path mod = tree.in("a")
                .gproj("A", 1)
                .file("bellows.json", "{\"game\": \"../three\"}")
                .root();
        ProjectOptions variable =
                ISOLATED.on(new Computer(Map.of("BELLOWS_GAME", tree.at("two").toString()), Optional.empty(), false));
        assertEquals(List.of("game:One.c"), scripts(Project.open(mod, variable.withGame(tree.at("one")))));
        assertEquals(List.of("game:Two.c"), scripts(Project.open(mod, variable)));
        assertEquals(List.of("game:Three.c"), scripts(Project.open(mod, ISOLATED)));
    }

    @Test
    void aWrongPathIsRefusedWithItsCause() {
        Path mod = tree.in("a").gproj("A", 1).root();
        tree.files("empty/readme.txt", "dayz/scripts/3_Game/a.c");
        Map.of("absent", "no such file", "empty", "no game data there", "dayz", "that is DayZ")
                .forEach((game, cause) -> {
                    ProjectException refusal = assertThrows(
                            ProjectException.class, () -> Project.open(mod, ISOLATED.withGame(tree.at(game))));
                    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
                });
    }

    @Test
    @DisabledOnOs({OS.WINDOWS, OS.MAC})
    void linksInACircleEndAndFoldersThatDifferInCaseAreOne() throws IOException {
        tree.gproj("A", 1).files("Scripts/Game/a.c", "scripts/game/b.c");
        Files.createSymbolicLink(tree.at("Scripts/Game/loop"), tree.root());
        assertEquals(List.of("game:a.c", "game:b.c"), scripts(Project.open(tree.root(), ISOLATED)));
    }
}
