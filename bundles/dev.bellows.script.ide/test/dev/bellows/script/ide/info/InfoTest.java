package dev.bellows.script.ide.info;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.Bench;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.view.ScriptView;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfoTest {
    @TempDir
    Path folder;

    private Documentation hover(String text) {
        Bench.Caret caret = new Bench(folder).at(text);
        return Hover.at(caret.file(), caret.offset()).orElseThrow().documentation();
    }

    @Test
    void anOverrideShowsTheCommentOfItsBase() {
        assertEquals("""
                ```enforce
                override bool Door.Open(float speed, bool quietly = false)
                ```

                Swings the door.

                - `speed` in degrees per second
                - **Returns** whether it moved

                *Locks, Scripts/Game/Lock.c*""", hover("void F(Door d) { d.Op|en(1); }").toMarkdown());
    }

    @Test
    void findsEachFormOfComment() {
        Documentation type = hover("Do|or g_Door;");
        assertEquals("A way through a wall.", type.paragraphs().getFirst().text());
        assertEquals(List.of(new Documentation.Note("Modded by", false, "Locks")), type.notes());
        assertEquals(
                "how often it has moved",
                hover("class G : Door { int F() { return m_i|Uses; } }")
                        .paragraphs()
                        .getFirst()
                        .text());
        assertEquals(
                "Kept.",
                hover("class G {\n/**\n * Kept.\n */\n[Attribute()]\nint m|_i; }")
                        .paragraphs()
                        .getFirst()
                        .text());
        assertEquals(
                "Told.",
                hover("class G {\n[Attribute(\"1\", \"\", \"Told.\")]\nint m|_i; }")
                        .paragraphs()
                        .getFirst()
                        .text());
        assertEquals(List.of(), hover("class G {\nint a; /* of a */\nint |b; }").paragraphs());
        assertEquals(
                "use Open",
                hover("void F(Door d) { d.Pu|sh(); }").notes().getFirst().text());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            int n = Door.MO|ST;                              => static const int Door.MOST = 12
            float f = Door.HA|LF;                            => static const float Door.HALF = 0.5
            int n = EState.OP|EN;                            => static const EState EState.OPEN = 5
            modded enum EState { STU|CK }                    => static const EState EState.STUCK = 6
            const int MA|SK = 0xFF;                          => const int MASK = 0xFF (255)
            const string A = "a"; const string |B = A + "b"; => const string B = "ab"
            const int A = B; const int |B = A;               => const int B = A
            const int |Z = 1 / 0;                            => const int Z = 1 / 0
            void F() { auto |d = Door.Find(""); }            => Door d
            """)
    void showsValuesAndTypes(String text, String declaration) {
        assertEquals(declaration, hover(text).declaration());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            d.Open(|                      => float speed
            d.Open(F(1, 2), |             => bool quietly = false
            d.Open("a, (b" + (1 |         => float speed
            'd.Open(quietly: |'           => bool quietly = false
            array<Door> a; a.Insert(|);   => Door value
            Attribute a = new Attribute("", |); => string uiwidget = ""
            """)
    void helpsWithTheCurrentParameter(String statement, String parameter) {
        Bench.Caret caret = new Bench(folder).at("void F(Door d)\n{\n" + statement + "\n}");
        SignatureHelp help = SignatureHelp.at(caret.file(), caret.offset()).orElseThrow();
        SignatureHelp.Signature signature = help.signatures().get(help.active());
        Range range = signature.parameters().get(signature.current());
        assertEquals(parameter, signature.label().substring(range.offset(), range.end()));
    }

    @Test
    void hintsAtLiteralsAndAuto() {
        OpenScript script = new Bench(folder)
                .at("void F(Door d, float f) { auto s = d.GetState(); d.Open(f, true); d.Open(2); }")
                .file()
                .script();
        List<TextEdit> labels = InlayHint.of(script).stream()
                .map(hint -> new TextEdit(hint.offset(), 0, "<" + hint.label() + ">"))
                .toList();
        assertEquals(
                "void F(Door d, float f) { auto<: EState> s = d.GetState(); d.Open(f, <quietly:>true); d.Open(2); }",
                Lines.edited(script.text(), labels));
    }

    @Test
    void coloursNamesByTheirMeaning() {
        OpenScript script = new Bench(folder)
                .at("class G : Door { void F(int a) { int b = a + m_iUses + Door.MOST; Push(); } }")
                .file()
                .script();
        List<String> spans = SemanticColours.of(script, ScriptView.of(script.text(), script.scanned())).stream()
                .map(span ->
                        span.colour() + (span.isStatic() ? " static" : "") + (span.isObsolete() ? " obsolete" : ""))
                .toList();
        assertEquals(
                List.of("LOCAL", "PARAMETER", "FIELD", "TYPE", "CONSTANT static", "FUNCTION_CALL obsolete"),
                spans.subList(spans.size() - 6, spans.size()));
    }
}
