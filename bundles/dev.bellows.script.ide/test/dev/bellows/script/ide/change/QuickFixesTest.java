package dev.bellows.script.ide.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.Bench;
import dev.bellows.script.syntax.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuickFixesTest {
    @TempDir
    Path folder;

    private static String squeezed(String text) {
        return text.replaceAll("\\s+", " ").strip();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            void F(Door d) { d.Lo|kc(); }                    => Change to     => void F(Door d) { d.Lock(); }
            class G : Door { void Lo|ck() {} }               => Add 'override' => class G : Door { override void Lock() {} }
            class G { override void Ti|ck() {} }             => Remove        => class G { void Tick() {} }
            modded class Nowh|ere {}                         => Remove        => class Nowhere {}
            class G : Door { override void Set|State() {} }  => Change to     => class G : Door { override void SetState(EState state) {} }
            modded class Door { override void Pu|sh() { Lock(); } } => Call super => modded class Door { override void Push() { super.Push(); Lock(); } }
            void F() { Print(1)| Print(2); }                 => Insert        => void F() { Print(1); Print(2); }
            string F(int a) { return |a + 1; }               => Convert       => string F(int a) { return (a + 1).ToString(); }
            int |F(bool b) { if (b) return 1; }              => Add 'return   => int F(bool b) { if (b) return 1; return 0; }
            void F() { int |a = 1; }                         => Remove        => void F() { }
            void F(Door d) { bool |a = d.Open(1); }          => Remove        => void F(Door d) { d.Open(1); }
            int F() { int a, |b; return a; }                 => Remove        => int F() { int a; return a; }
            void F() { int |a; }                             => Ignore        => // bellows-ignore unused-local void F() { int a; }
            class G { Door m_D; void F() { m_D = |new Door(); } } => Add 'ref' => class G { ref Door m_D; void F() { m_D = new Door(); } }
            void F(array<Door> p) { array<Door> a = {}; a.Insert(|new Door()); } => Add 'ref' => void F(array<Door> p) { array<ref Door> a = {}; a.Insert(new Door()); }
            void F() { |total = 1.5; }                       => Create local  => void F() { float total = 1.5; }
            class G { void F() { |m_Door = new Door(); } }   => Create field  => class G { protected ref Door m_Door; void F() { m_Door = new Door(); } }
            class G { int F(Door door) { return |Weigh(door, 2); } } => Create method => class G { int F(Door door) { return Weigh(door, 2); } protected int Weigh(Door door, int value) { return 0; } }
            |Portcullis g;                                   => Create class  => Portcullis g; class Portcullis { }
            """)
    void mendsTheFinding(String text, String label, String expected) {
        Bench.Caret caret = new Bench(folder).at(text);
        List<Change> changes = QuickFixes.at(caret.file(), new Range(caret.offset(), caret.offset())).stream()
                .map(QuickFixes.QuickFix::change)
                .toList();
        Change change = changes.stream()
                .filter(fix -> fix.label().startsWith(label))
                .findFirst()
                .orElseGet(() -> fail(changes.toString()));
        String after = change.files().getFirst().after();
        assertEquals(expected, squeezed(after));
        assertEquals(
                List.of(),
                caret.file().withText(after).script().findings().stream()
                        .filter(finding -> finding.problem().isError())
                        .toList());
    }

    @Test
    void anIgnoredFindingHasNoFix() {
        Bench.Caret caret = new Bench(folder).at("void F() { int |a; } // bellows-ignore unused-local");
        assertEquals(List.of(), QuickFixes.at(caret.file(), new Range(caret.offset(), caret.offset())));
    }

    @Test
    void overridesAMethodOfTheGameInANewLayer() {
        Bench bench = new Bench(folder);
        Bench.Caret caret = bench.on("game/scripts/Game/Door.c", "return true");
        List<Change> changes = Modding.at(caret.file(), caret.offset());
        assertEquals(
                List.of("Override Door.Open in Keep", "Mod Door in Keep"),
                changes.stream().map(Change::label).toList());
        Change.FileChange made = changes.getFirst().files().getFirst();
        assertEquals(bench.path("mod/Scripts/Game/Modded/Door.c"), made.location());
        assertEquals(
                "modded class Door\n{\n\toverride bool Open(float speed, bool quietly = false)\n\t{\n\t\treturn super.Open(speed, quietly);\n\t}\n}\n",
                made.after());
    }

    @Test
    void overridesInTheLayerThatTheModHas() {
        Bench bench = new Bench(folder).script("Mine", "modded class Door\r\n{\r\n\tint m_i;\r\n}");
        Bench.Caret caret = bench.on("deps/locks/Scripts/Game/Lock.c", "Lock()");
        assertEquals(
                List.of(
                        "modded class Door\r\n{\r\n\tint m_i;\r\n\r\n\toverride void Lock()\r\n\t{\r\n\t\tsuper.Lock();\r\n\t}\r\n}"),
                Modding.at(caret.file(), caret.offset()).stream()
                        .map(change -> change.files().getFirst().after())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aNewModChecksCleanAndIsNeverWrittenOver(Dialect dialect) throws IOException {
        NewMod mod = new NewMod(dialect, "Keep", "KP");
        Path script = mod.create(folder.resolve("Keep"));
        Project project = Project.open(folder.resolve("Keep"), ProjectOptions.ISOLATED);
        ProjectCheck check = new Bench(folder).checks(project);

        assertEquals(dialect, project.dialect());
        assertTrue(new ScriptChecker()
                .files(project).stream().anyMatch(file -> file.location().equals(script)));
        assertEquals(
                List.of(),
                check.check(Progress.NONE).diagnostics().stream()
                        .filter(found -> found.severity() != Severity.INFO)
                        .toList());
        assertEquals(
                folder.resolve(dialect == Dialect.DAYZ ? "Keep/Scripts/4_World" : "Keep/Scripts/Game"),
                NewScript.folderNear(project, folder.resolve("Keep")));
        assertThrows(IOException.class, () -> mod.create(folder.resolve("Keep")));
    }
}
