package dev.bellows.script.ide.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.Bench;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.model.Use;
import dev.bellows.script.syntax.Range;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
    @TempDir
    Path folder;

    private static String target(Bench.Caret caret) {
        return Bench.shown(Links.at(caret.file(), caret.offset()).orElseThrow().target());
    }

    private static List<String> references(Bench.Caret caret) {
        return References.of(
                        caret.file(), Target.at(caret.file(), caret.offset()).orElseThrow(), Progress.NONE)
                .stream()
                .map(use -> Bench.shown(use.place()) + " " + use.role())
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            Do|or g_Door;                                                => Door.c:6:7
            void F(Door d) { d.Op|en(1); }                               => Lock.c:1:35
            void F(Door d) { d.SetSt|ate(                                => Door.c:19:7
            void F(Door d) { |d.Lock(); }                                => Main.c:1:13
            'void F(Door d) { d.SetState(sta|te: 1); }'                  => Door.c:19:23
            class G : Door { override void Set|State(EState state) {} }  => Door.c:19:7
            modded class Do|or {}                                        => Door.c:6:7
            '#ifdef OFF\\nDo|or g_Door;\\n#endif'                        => Door.c:6:7
            """)
    void goesToTheDeclaration(String text, String place) {
        assertEquals(place, target(new Bench(folder).at(text.replace("\\n", "\n"))));
    }

    @Test
    void followsADeclarationThatAnUnsavedEditMoved() {
        String text = "class A { int m_i; int F() { return m_|i; } }";
        Bench bench = new Bench(folder).script("A", text.replace("|", ""));
        assertEquals("A.c:3:15", target(bench.at("mod/Scripts/Game/A.c", "\n\n" + text)));
    }

    @Test
    void goesBetweenScriptsAndResources() {
        Bench bench = new Bench(folder).script("Gate", "class Gate { [Attribute()] EState m_eState; }");
        bench.write("mod/Moved/Gate.conf", "Gate {\n m_eState AJAR\n}");
        bench.write("mod/Moved/Gate.conf.meta", "MetaFileClass {\n Name \"{00000000000000AB}Moved/Gate.conf\"\n}");
        assertEquals("Gate.conf:1:1", target(bench.at("string s = \"{00000000000000AB}Old/Ga|te.conf\";")));
        assertEquals("Gate.c:1:7", target(bench.on("mod/Moved/Gate.conf", "Gate")));
        assertEquals("Gate.c:1:35", target(bench.on("mod/Moved/Gate.conf", "m_eState")));
        assertEquals("Door.c:1:21", target(bench.on("mod/Moved/Gate.conf", "AJAR")));
    }

    @Test
    void findsReferencesInModDependencyAndGame() {
        Bench bench = new Bench(folder)
                .script(
                        "Other",
                        "class Box { void Open(float speed) {} }\n#ifdef OFF\nvoid G(Door d) { d.Open(2); }\n#endif");
        assertEquals(
                List.of(
                        "Door.c:18:7 DECLARATION",
                        "Door.c:23:16 CALL",
                        "Lock.c:1:35 DECLARATION",
                        "Lock.c:1:90 CALL",
                        "Main.c:1:20 CALL",
                        "Other.c:3:20 CALL"),
                references(bench.at("void F(Door d) { d.Op|en(1); } // Open")));
    }

    @Test
    void anIndexedGameGivesTheSameAnswer() {
        Bench.Caret caret = new Bench(folder).at("class G : Door { void F() { m_iU|ses = 0; } }");
        List<String> expected =
                List.of("Door.c:10:16 DECLARATION", "Door.c:18:49 WRITE", "Door.c:21:29 READ", "Main.c:1:29 WRITE");
        caret.file().workspace().prepareSearch(Progress.NONE);
        assertEquals(expected, references(caret));
    }

    @Test
    void aSearchCanBeCancelled() {
        Bench.Caret caret = new Bench(folder).at("Do|or g_Door;");
        Target target = Target.at(caret.file(), caret.offset()).orElseThrow();
        assertThrows(
                CancellationException.class,
                () -> References.of(caret.file(), target, new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return true;
                    }
                }));
    }

    @Test
    void marksOnlyTheSameVariable() {
        Bench.Caret caret = new Bench(folder).at("void F(int |a) { a = 1; } void G(int a) { a++; }");
        assertEquals(
                List.of(
                        new References.Occurrence(new Range(11, 12), Use.Role.DECLARATION),
                        new References.Occurrence(new Range(16, 17), Use.Role.WRITE)),
                References.inScript(caret.file(), caret.offset()));
    }

    @Test
    void listsLayersInLoadOrder() {
        Bench.Caret caret = new Bench(folder).at("modded class Door {} class Ga|te : Door {}");
        TypeHierarchy gate = TypeHierarchy.at(caret.file(), caret.offset()).orElseThrow();
        List<TypeHierarchy> path = gate.path().reversed().subList(0, 4).reversed();
        assertEquals(
                List.of("Door", "Door (modded) Locks", "Door (modded) Keep", "Gate Keep"),
                path.stream()
                        .map(layer -> layer.listed().name()
                                + layer.listed().detail()
                                + (layer == path.getFirst()
                                        ? ""
                                        : " " + layer.layer().unit().mod()))
                        .toList());
        assertEquals(List.of(path.get(1)), path.get(0).below());
        assertEquals(List.of(gate), path.get(2).below());
    }

    @Test
    void listsCallersCalleesAndOverrides() {
        Bench.Caret caret = new Bench(folder).at("void F(Door d) { d.Op|en(1); d.Open(2); d.Lock(); }");
        Listed open = CallHierarchy.at(caret.file(), caret.offset()).orElseThrow();
        List<CallHierarchy.Calls> callers = CallHierarchy.callers(caret.file(), open.key(), Progress.NONE);
        assertEquals(
                List.of("F 2", "Door.Push 1", "Door.Open 1"),
                callers.stream()
                        .map(calls ->
                                calls.function().name() + " " + calls.sites().size())
                        .toList());
        assertEquals(
                List.of("Door.Open", "Door.Lock"),
                CallHierarchy.callees(
                                caret.file(),
                                callers.getFirst().function().place().get().orElseThrow())
                        .stream()
                        .map(calls -> calls.function().name())
                        .toList());
        Bench.Caret base = new Bench(folder).on("game/scripts/Game/Door.c", "Open(float");
        assertEquals(
                List.of("Door.c:18:7", "Lock.c:1:35"),
                Links.toImplementations(base.file(), base.offset()).stream()
                        .map(link -> Bench.shown(link.target()))
                        .toList());
    }

    @Test
    void findsSymbolsByTheirHumps() {
        Snapshot snapshot =
                new Bench(folder).at("class KEEP_DoorBell {}").file().snapshot();
        assertEquals(
                List.of("KEEP_DoorBell"),
                SymbolSearch.types(snapshot, "DoBe", 9).stream()
                        .map(Listed::name)
                        .toList());
        assertEquals(
                List.of("Door.GetUseCount"),
                SymbolSearch.symbols(snapshot, "Door.GUC", 9).stream()
                        .map(Listed::name)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            scripts/Game/Door.c:18 Function Open                       => Door.c 18
            12:00:01.5 SCRIPT (E): @"Scripts/Game/Lock.c,1": Bad type  => Lock.c 1
            Keep/scripts/Game/door.c(7): Unknown type                  => Door.c 7
            Open() scripts\\Game\\Door.c : 23                          => Door.c 23
            """)
    void readsTheGamesLogs(String line, String place) {
        LogLink link = LogLink.in(line).getFirst();
        assertEquals(
                place,
                link.find(new Bench(folder).open("mod").project()).orElseThrow().name() + " " + link.line());
    }
}
