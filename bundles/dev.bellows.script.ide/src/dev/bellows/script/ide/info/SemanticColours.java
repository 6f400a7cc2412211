package dev.bellows.script.ide.info;

import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.view.Colour;
import dev.bellows.script.view.ScriptView;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The colours of a script, in which each name has that of what it means. */
public final class SemanticColours {
    /** A stretch of text in one colour. */
    public record Span(Colour colour, int offset, int length, boolean isStatic, boolean isObsolete) {}

    private SemanticColours() {}

    /** What the script's own text tells. */
    public static List<Span> of(ScriptView view) {
        return view.colours().stream()
                .map(range -> new Span(range.colour(), range.offset(), range.length(), false, false))
                .toList();
    }

    /** In order, never overlapping, and outside the inactive branches. */
    public static List<Span> of(OpenScript script, ScriptView view) {
        Map<Integer, Span> spans = new TreeMap<>();
        of(view).forEach(span -> spans.put(span.offset(), span));
        for (Node node : script.nodes()) {
            if (node instanceof Named named
                    && !named.getName().isEmpty()
                    && script.typed().symbolOf(node) instanceof Symbol symbol) {
                Range name = OpenScript.nameOf(named);
                Span plain = spans.get(name.offset());
                Colour known = plain == null ? null : plain.colour();
                boolean settled = known == Colour.PRIMITIVE_TYPE
                        || known == Colour.KEYWORD
                        || known == Colour.ATTRIBUTE
                        || known == Colour.FUNCTION_DECLARATION;
                Colour colour = known != null && settled ? known : colourOf(symbol, named);
                spans.put(
                        name.offset(),
                        new Span(
                                colour,
                                name.offset(),
                                name.length(),
                                symbol.has(Modifier.STATIC),
                                Labels.isObsolete(symbol)));
            }
        }
        return List.copyOf(spans.values());
    }

    private static Colour colourOf(Symbol symbol, Named use) {
        return switch (symbol) {
            case FunctionSymbol _ -> Colour.FUNCTION_CALL;
            case VariableSymbol variable when variable.has(Modifier.CONST) -> Colour.CONSTANT;
            case VariableSymbol variable
            when variable.isLocal() ->
                OpenScript.enclosing(use, Function.class)
                                .map(Function::getBody)
                                .filter(body ->
                                        body.getOffset() < variable.header().offset())
                                .isPresent()
                        ? Colour.LOCAL
                        : Colour.PARAMETER;
            case VariableSymbol _ -> Colour.FIELD;
            default -> Colour.TYPE;
        };
    }
}
