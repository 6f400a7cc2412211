package dev.bellows.script.ide.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.Bench;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.syntax.Range;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    @TempDir
    Path folder;

    private static Completion complete(Bench.Caret caret) {
        return Completion.at(caret.file(), caret.offset(), 200);
    }

    private static List<String> names(Bench.Caret caret) {
        return complete(caret).proposals().stream().map(Proposal::name).toList();
    }

    private static String withFirst(Bench.Caret caret) {
        Completion completion = complete(caret);
        Range range = completion.replaced();
        String text = caret.file().text();
        return Lines.edited(
                text,
                List.of(new TextEdit(
                        range.offset(),
                        range.length(),
                        completion
                                .proposals()
                                .getFirst()
                                .snippet()
                                .fitted(text, range.offset())
                                .text())));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            void F(Door d) { d.| }                                   => Open Lock GetState => m_iUses m_iSecret Door F
            void F(Door d) { if (d.|\\n int next = 1; }              => Open => next
            void F(Door d) { d.|\\n Door other = d; }                => Open => other
            void F() { Door.Find("a").| }                            => Open => MOST_
            void F() { Door.| }                                      => Find MOST Cast => Open
            void F(array<Door> all) { all[0].| }                     => Open => Count
            void F(array<Door> all) { foreach (auto d : all) d.| }   => Open => Count
            class Gate : Door { void F() { | } }                     => m_iUses Open this => m_iSecret
            class Gate : Door { static void F() { | } }              => Find => Open this
            modded class Door { void F() { m_| } }                   => m_iSecret => Open
            modded class Door { void Mine() { super.| } }            => Open Lock => Mine
            void F(int a) { { int gone; } int seen; |; int late; }   => a seen foreach => gone late
            void F() {\\n#ifdef OFF\\n Door d; d.|\\n#endif\\n }     => Open => F
            class A { [| int m_i; }                                  => Attribute Obsolete => Door
            class A { [Attribute("1", |)] int m_i; }                 => uiwidget: desc: => defvalue:
            class Gate : | {}                                        => Door => EState if
            modded class | {}                                        => Door => EState Attribute
            class Gate : Door { | }                                  => Open SetState protected constructor => if
            class Gate : Door { override void SetState(EState s) {} | } => Open => SetState
            |                                                        => class modded component => if Open
            '#ifdef MINE\\n#endif\\n#ifdef |'                        => MINE PLATFORM_WINDOWS => Door
            '#|'                                                     => ifdef endif => Door
            void F() { Door | }                                      => door => Door
            """)
    void offersWhatMayStandThere(String text, String offered, String absent) {
        List<String> names = names(new Bench(folder).at(text.replace("\\n", "\n")));
        assertEquals(
                List.of(),
                Stream.of(offered.split(" "))
                        .filter(name -> !names.contains(name))
                        .toList(),
                "missing from " + names);
        assertEquals(
                List.of(), Stream.of(absent.split(" ")).filter(names::contains).toList(), "offered");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            void F(Door d) { d.GUC| }                      => void F(Door d) { d.GetUseCount() }
            void F(Door d) { d.op| }                       => void F(Door d) { d.Open(speed) }
            void F(Door d) { d.Op|(1); }                   => void F(Door d) { d.Open(1); }
            void F(Door d) { EState s = d.Get|; }          => void F(Door d) { EState s = d.GetState(); }
            void F(Door d) { int n = d.Get|; }             => void F(Door d) { int n = d.GetUseCount(); }
            void F(Door d) { d.SetState(AJ| }              => void F(Door d) { d.SetState(EState.AJAR }
            void F(Door d) { if (d.GetState() == OP|) {} } => void F(Door d) { if (d.GetState() == EState.OPEN) {} }
            void F(Door d) { d.Open(1, qu|); }             => 'void F(Door d) { d.Open(1, quietly: ); }'
            void F() { Door d = new |; }                   => void F() { Door d = new Door(); }
            void F() { array<ref Door> a = new |; }        => void F() { array<ref Door> a = new array<ref Door>(); }
            void Tick() {} void L(func f) { L(Tic|); }     => void Tick() {} void L(func f) { L(Tick); }
            void F() { retu| }                             => void F() { return }
            """)
    void putsTheLikeliestFirst(String text, String expected) {
        assertEquals(expected, withFirst(new Bench(folder).at(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SetSt", "override SetSt", "override void SetSt"})
    void writesAnOverrideThatCallsSuper(String typed) {
        assertEquals(
                "class Gate : Door\r\n{\r\n\toverride void SetState(EState state)\r\n\t{\r\n\t\tsuper.SetState(state);\r\n\t\t\r\n\t}\r\n\tint m_i;\r\n}",
                withFirst(new Bench(folder).at("class Gate : Door\r\n{\r\n\t" + typed + "|\r\n\tint m_i;\r\n}")));
    }

    @Test
    void isQuietInCommentsAndNumbers() {
        Bench bench = new Bench(folder);
        assertEquals(List.of(), names(bench.at("void F(Door d) { // d.|\n}")));
        assertEquals(List.of(), names(bench.at("float f = 1.|")));
        assertFalse(Completion.isTriggered("Print(\"a.", 9));
        assertTrue(Completion.isTriggered("a1.", 3));
    }

    @Test
    void insertsAResourceWithItsGuid() {
        Bench bench = new Bench(folder);
        bench.write("mod/Prefabs/Big Gate.et", "GenericEntity {}");
        bench.write(
                "mod/Prefabs/Big Gate.et.meta", "MetaFileClass {\n Name \"{00000000000000AB}Prefabs/Big Gate.et\"\n}");
        String expected = "ResourceName r = \"{00000000000000AB}Prefabs/Big Gate.et\"";
        assertEquals(expected, withFirst(bench.at("ResourceName r = \"gate|\"")));
        assertEquals(expected, withFirst(bench.at("ResourceName r = \"prefabs/B|")));
    }

    @Test
    void seesTheUnsavedTextOfAnotherFile() {
        Bench bench = new Bench(folder).script("Other", "class Other {}");
        Bench.Caret caret = bench.at("void F(Other o) { o.Fr| }");
        OpenFile both = caret.file()
                .sibling(bench.path("mod/Scripts/Game/Other.c"))
                .withText("class Other { int Fresh; }")
                .sibling(caret.file().location());
        assertEquals(List.of("Fresh"), names(new Bench.Caret(both, caret.offset())));
    }

    @Test
    void offersAttributesAndItemsInAPrefab() {
        Bench bench = new Bench(folder).script("Gate", "class Gate { [Attribute()] EState m_eState; int m_iPlain; }");
        assertEquals(List.of("m_eState"), names(bench.at("mod/a.conf", "Gate {\n |\n}")));
        assertEquals(List.of("AJAR", "OPEN", "SHUT"), names(bench.at("mod/a.conf", "Gate {\n m_eState |\n}")));
    }
}
