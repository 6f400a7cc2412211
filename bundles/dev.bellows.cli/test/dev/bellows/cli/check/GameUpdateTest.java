package dev.bellows.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameUpdateTest {
    private Addons addons;

    @BeforeEach
    void start(@TempDir Path folder) {
        addons = new Addons(folder).mod("mod", 1);
    }

    private List<String> update(String before, String after, String script) {
        return addons.game("old", before)
                .game("new", after)
                .file("mod/Scripts/Game/a.c", script)
                .findings("mod", "--game", "new", "--since", "old");
    }

    @Test
    void whatWasWrongBeforeIsLeftOut() {
        String game = "class Gate { void Open() {} }";
        assertEquals(
                List.of(), update(game, "\n\n" + game, "class Gate {} void F(Gate gate) { int spare; gate.Gone(); }"));
        assertEquals(0, addons.check("mod", "--game", "new", "--since", "old").status());
        assertEquals(1, addons.check("mod", "--game", "new").status());
    }

    @Test
    void aBrokenCallShowsBothSignatures() {
        assertEquals(
                List.of(
                        "a.c:1 error: 'force' of Gate.Open must be string, not int; convert it with ToString() (was: void Gate.Open(int force); now: void Gate.Open(string force)) [argument-type]",
                        "a.c:2 error: Gate has no method 'Lock' (was: bool Gate.Lock(); now: removed) [unknown-member]"),
                update(
                        "class Gate { void Open(int force); bool Lock(); }",
                        "class Gate { void Open(string force); }",
                        "void F(Gate gate, int force) { gate.Open(force);\ngate.Lock(); }"));
    }

    @Test
    void aChangedOverrideShowsBothSignatures() {
        List<String> found = update(
                "class Gate { void On(int a); }",
                "class Gate { void On(int a, bool b); }",
                "class Mine : Gate { override void On(int a) {} }");
        assertEquals(1, found.size());
        assertTrue(
                found.getFirst()
                        .endsWith("(was: void Gate.On(int a); now: void Gate.On(int a, bool b)) [override-mismatch]"),
                found.toString());
    }

    @Test
    void callsAndOverridesOfWhatBecameObsoleteAreWarnings() {
        String change =
                "Gate.Open is obsolete: use Swing (was: void Gate.Open(); now: [Obsolete] void Gate.Open()) [obsolete]";
        assertEquals(
                List.of("a.c:1 warning: " + change, "a.c:2 warning: " + change),
                update(
                        "class Gate { void Open(); }",
                        "class Gate { [Obsolete(\"use Swing\")] void Open(); }",
                        "void F(Gate gate) { gate.Open(); }\nclass Mine : Gate { override void Open() { super.Open(); } }"));
    }

    @Test
    void itNeedsTwoGamesAndAMod() {
        addons.game("new", "").file("empty/notes.txt", "");
        CommandRun run = addons.check("mod", "--game", "new", "--since", "empty");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("no game data there"), run.err());
        assertEquals(2, addons.check("new", "--since", "new").status());
    }
}
