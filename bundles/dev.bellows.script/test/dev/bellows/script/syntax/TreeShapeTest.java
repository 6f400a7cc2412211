package dev.bellows.script.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Node;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Shows each tree by putting brackets round every node that has children, so it tests the offsets as well. */
class TreeShapeTest {
    @Test
    void operatorsBindAsInC() {
        assertEquals("‹‹a = ‹b || ‹c && ‹d | ‹e & ‹f == g››››››;›", shape("a = b || c && d | e & f == g;"));
        assertEquals("‹‹‹‹a - b› - ‹c * ‹-d››› >> 1›;›", shape("a - b - c * -d >> 1;"));
        assertEquals("‹‹!‹‹‹a.b›(1)›[2]››;›", shape("!a.b(1)[2];"));
    }

    @Test
    void parenthesesAreCastsOnlyBeforeAnOperand() {
        assertEquals("‹‹‹(int)‹-a›› + ‹(T)b››;›", shape("(int)-a + (T)b;"));
        assertEquals("‹‹‹(a)› - b›;›", shape("(a) - b;"));
    }

    @Test
    void elseBelongsToTheNearestIf() {
        assertEquals("‹if (a) ‹if (b) ‹c;› else ‹d;›››", shape("if (a) if (b) c; else d;"));
    }

    @Test
    void aLineEndSeparatesWhatCannotContinue() {
        assertEquals("‹‹a = b›› ‹‹++c››", shape("a = b\n++c"));
        assertEquals("‹return\n a;›", shape("return\n a;"));
    }

    private static String shape(String statements) {
        String text = "void F() {" + statements + "}";
        ParsedScript parsed = new ScriptParser(Dialect.REFORGER).parse(text, Set.of());
        Function function = (Function) parsed.tree().getDeclarations().getFirst();
        return function.getBody().getStatements().stream()
                .map(node -> shape(node, text))
                .collect(Collectors.joining(" "));
    }

    private static String shape(Node node, String text) {
        StringBuilder shown = new StringBuilder();
        int at = node.getOffset();
        for (Object content : node.eContents()) {
            Node child = (Node) content;
            shown.append(text, at, child.getOffset()).append(shape(child, text));
            at = child.getEnd();
        }
        shown.append(text, at, node.getEnd());
        return node.eContents().isEmpty() ? shown.toString() : "‹" + shown + "›";
    }
}
