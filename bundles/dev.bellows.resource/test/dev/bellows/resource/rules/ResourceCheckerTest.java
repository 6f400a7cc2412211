package dev.bellows.resource.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.Tree;
import dev.bellows.resource.archive.Packer;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResourceCheckerTest {
    private Tree mod;
    private Tree game;

    @BeforeEach
    void start(@TempDir Path folder) {
        mod = new Tree(folder.resolve("mod")).gproj("Mod", 1);
        game = new Tree(folder.resolve("game"))
                .files("scripts/Game/a.c", "Prefabs/Tree.et")
                .file("resourceDatabase.rdb", Packer.rdb(7, Map.of("Prefabs/Tree.et", 7)));
    }

    private ProjectCheck checkOf() throws IOException {
        Project project = Project.open(mod.root(), ProjectOptions.ISOLATED.withGame(game.root()));
        return new ProjectCheck(project, FileTypes.of(new ResourceChecker()));
    }

    private static List<String> brief(List<Diagnostic> findings) {
        return findings.stream()
                .map(found -> found.file().getFileName() + ":" + found.start().line() + " "
                        + found.severity().label() + " " + found.rule())
                .toList();
    }

    private List<String> check() throws IOException {
        return brief(checkOf().check(Progress.NONE).diagnostics());
    }

    private static String child(int guid, String path) {
        return "Entity : \"" + Tree.name(guid, path) + "\" {\n}\n";
    }

    @Test
    void aNameIsMissingOnlyWhenEverythingIsKnown() throws IOException {
        mod.file(
                "a.layer",
                child(7, "prefabs/tree.et") + child(9, "Gone.et") + child(9, "Gone.et") + child(10, "Prefabs/Tree.et"));
        assertEquals(List.of("a.layer:3 warning missing-resource", "a.layer:7 warning missing-resource"), check());
        mod.gproj("Mod", 1, 2);
        assertEquals(List.of("addon.gproj:6 info missing-dependency"), check());
        mod.gproj("Mod", 1);
        Files.delete(game.at("resourceDatabase.rdb"));
        assertEquals(List.of(), check());
    }

    @Test
    void aMovedResourceIsNamedButAnOverrideIsNoMove() throws IOException {
        mod.resource(3, "New.et", "")
                .resource(7, "MyTree.et", child(7, "Prefabs/Tree.et"))
                .file("a.layer", child(3, "Old.et"));
        assertEquals(List.of("a.layer:1 warning moved-resource"), check());
        Files.delete(game.at("resourceDatabase.rdb"));
        assertEquals(List.of("mod:1 info no-game-resources", "a.layer:1 warning moved-resource"), check());
    }

    @Test
    void aGuidIsDuplicateOnlyAmongPresentFiles() throws IOException {
        mod.resource(3, "a.et", "").resource(3, "b.et", "");
        assertEquals(List.of("a.et.meta:2 warning duplicate-guid", "b.et.meta:2 warning duplicate-guid"), check());
        Files.delete(mod.at("b.et"));
        assertEquals(List.of(), check());
    }

    @Test
    void otherProgramsFilesAreLeftAloneAndUnreadableOnesAreNamed() throws IOException {
        mod.file("tools/nginx.conf", "user www;\n").file("a.conf", "Root {").file("b.ent", "EBIN\0\1\2");
        mod.file("c.et", "version https://git-lfs.github.com/spec/v1\n");
        assertEquals(
                List.of("a.conf:1 error resource-syntax", "b.ent:1 info binary-resource", "c.et:1 warning lfs-pointer"),
                check());
    }

    @Test
    void settingsAndCommentsDecideWhatIsReported() throws IOException {
        mod.file(
                "bellows.json",
                "{\"rules\": {\"missing-resource\": \"error\", \"duplicate-guid\": \"off\"}, \"exclude\": [\"old\"]}");
        mod.resource(3, "a.et", "").resource(3, "b.et", "").file("Old/c.et", "A {");
        mod.file(
                "d.layer",
                "// bellows-ignore other, missing-resource: made at run time\n" + child(8, "x.et") + child(9, "y.et"));
        assertEquals(List.of("d.layer:4 error missing-resource"), check());
    }

    @Test
    void aRecheckSeesEditsAdditionsAndDeletionsEvenAfterACancelledOne() throws IOException {
        mod.file("a.layer", child(3, "New.et")).file("b.et", "B {");
        ProjectCheck check = checkOf();
        assertEquals(2, check.check(Progress.NONE).diagnostics().size());
        mod.resource(3, "New.et", "");
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> check.recheck(Set.of(mod.at("New.et"), mod.at("New.et.meta")), cancelled));
        assertEquals(
                List.of("b.et:1 error resource-syntax"),
                brief(check.recheck(Set.of(), Progress.NONE).diagnostics()));
        Files.delete(mod.at("b.et"));
        assertEquals(
                List.of(), check.recheck(Set.of(mod.at("b.et")), Progress.NONE).diagnostics());
        assertEquals(
                List.of("a.layer:2 error resource-syntax"),
                brief(check.checkText(mod.at("a.layer"), SourceText.of("\nA {"))));
    }
}
