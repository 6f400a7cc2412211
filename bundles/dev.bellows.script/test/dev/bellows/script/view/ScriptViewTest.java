package dev.bellows.script.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.syntax.Range;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScriptViewTest {
    private static final String TEXT = """
            //! A gate
            modded class Gate : Base
            {
                [Attribute(desc: "x")] int m_iWidth;
            #ifdef OFF
                // unseen
            #endif
                void ~Gate() { float local = 1.5; Close(); } // why
                bool Open(array<int> keys, vector at[2]) { gate. }
            }
            """;

    private final ScriptView view = ScriptView.of(TEXT, Dialect.REFORGER, Set.of());

    @Test
    void coloursTokensAndDeclaredNames() {
        String shown = String.join(
                ", ",
                view.colours().stream()
                        .map(range ->
                                TEXT.substring(range.offset(), range.offset() + range.length()) + "=" + range.colour())
                        .toList());
        assertEquals(
                "//! A gate=DOC_COMMENT, modded=KEYWORD, class=KEYWORD, Gate=TYPE, Base=TYPE, Attribute=ATTRIBUTE, "
                        + "desc=PARAMETER, \"x\"=STRING, int=PRIMITIVE_TYPE, m_iWidth=FIELD, #ifdef OFF=DIRECTIVE, "
                        + "#endif=DIRECTIVE, void=PRIMITIVE_TYPE, ~=FUNCTION_DECLARATION, Gate=FUNCTION_DECLARATION, "
                        + "float=PRIMITIVE_TYPE, local=LOCAL, 1.5=NUMBER, Close=FUNCTION_CALL, // why=COMMENT, "
                        + "bool=PRIMITIVE_TYPE, Open=FUNCTION_DECLARATION, array=TYPE, int=PRIMITIVE_TYPE, "
                        + "keys=PARAMETER, vector=PRIMITIVE_TYPE, at=PARAMETER, 2=NUMBER",
                shown);
    }

    @Test
    void greysInactiveBranches() {
        assertEquals(
                List.of("\n    // unseen\n"),
                view.inactive().stream().map(ScriptViewTest::text).toList());
    }

    @Test
    void outlinesAHalfTypedFile() {
        OutlineItem gate = view.outline().getFirst();
        assertEquals("Gate : Base", gate.label());
        assertEquals(List.of("modded"), gate.modifiers());
        assertEquals(
                List.of("FIELD m_iWidth : int", "DESTRUCTOR ~Gate()", "METHOD Open(array<int>, vector[]) : bool"),
                gate.children().stream()
                        .map(item -> item.kind() + " " + item.label())
                        .toList());
        assertEquals(
                "[Attribute(desc: \"x\")] int m_iWidth;",
                text(gate.children().getFirst().range()));
        assertEquals("Open", text(gate.children().getLast().nameRange()));
        assertEquals(1, view.problems().size());
    }

    private static String text(Range range) {
        return TEXT.substring(range.offset(), range.end());
    }
}
