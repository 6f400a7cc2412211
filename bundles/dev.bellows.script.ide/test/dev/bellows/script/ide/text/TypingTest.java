package dev.bellows.script.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.resource.text.TextEdit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
    private static String text(String escaped) {
        return escaped.replace('¶', '\n').replace('→', '\t');
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            class A¶{|                        => ¶ => class A¶{¶→|¶}
            class A¶{|¶}                      => ¶ => class A¶{¶→|¶}
            void F() {|}                      => ¶ => void F() {¶→|¶}
            {¶→if (a)|¶}                      => ¶ => {¶→if (a)¶→→|¶}
            {¶→if (a)¶→→b();|¶}               => ¶ => {¶→if (a)¶→→b();¶→|¶}
            {¶→if (a) b(c)|¶}                 => ¶ => {¶→if (a) b(c)¶→|¶}
            {¶→if (a &&¶→→b)|¶}               => ¶ => {¶→if (a &&¶→→b)¶→→|¶}
            {¶→F(a,|¶}                        => ¶ => {¶→F(a,¶→→|¶}
            {¶→a = "{"; // {|¶}               => ¶ => {¶→a = "{"; // {¶→|¶}
            {¶  a();|¶}                       => ¶ => {¶  a();¶  |¶}
            'switch (a)¶{¶→case 1:|¶}'        => ¶ => 'switch (a)¶{¶→case 1:¶→→|¶}'
            'switch (a)¶{¶→case 1:¶→→a();¶→→case 2|¶}' => : => 'switch (a)¶{¶→case 1:¶→→a();¶→case 2:|¶}'
            {¶→if (a)¶→→|                     => { => {¶→if (a)¶→{|
            {¶→a();¶→|                        => } => {¶→a();¶}|
            F|                                => ( => F(|)
            F(a|)                             => ) => F(a)|
            F(G(a|)                           => ) => F(G(a)|)
            F(|)                              => " => F("|")
            F("a|")                           => " => F("a"|)
            // F|                             => ( => // F(|
            """)
    void indentsAndCloses(String before, String typed, String after) {
        int offset = before.indexOf('|');
        String text = text(before).replace("|", "");
        Typing.Result result = Typing.of(text, offset, text(typed))
                .orElse(new Typing.Result(new TextEdit(offset, 0, typed), offset + 1));
        assertEquals(
                text(after),
                new StringBuilder(Lines.edited(text, List.of(result.edit())))
                        .insert(result.caret(), '|')
                        .toString());
    }

    @Test
    void togglesCommentsBothWays() {
        String text = "\ta();\r\n\r\n\t\tb();\r\nc();";
        String commented = Lines.edited(text, Typing.toggleComment(text, 2, text.indexOf('c')));
        assertEquals("\t//a();\r\n\r\n\t//\tb();\r\nc();", commented);
        assertEquals(text, Lines.edited(commented, Typing.toggleComment(commented, 0, commented.indexOf('c'))));
    }

    @Test
    void foldsBlocksCommentsAndBranches() {
        String text = "// a\n// b\nclass A\n{\n#ifdef X\nint a;\nint b;\n#endif\nvoid F() {}\n}";
        assertEquals(
                List.of("// a\n// b", text.substring(text.indexOf('A')), "#ifdef X\nint a;\nint b;"),
                Folds.of(text).stream()
                        .map(fold -> text.substring(
                                fold.range().offset(), fold.range().end()))
                        .toList());
    }

    @Test
    void pairsBracketsOutsideStrings() {
        assertEquals(13, new Code("F(\")\" /* ) */)").partner(1));
    }
}
