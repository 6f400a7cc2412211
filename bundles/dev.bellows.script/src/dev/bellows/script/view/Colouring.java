package dev.bellows.script.view;

import dev.bellows.script.syntax.Kind;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.Token;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.EnumItem;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Foreach;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.Parameter;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Colours tokens by their kind, and names by their place in the tree. */
final class Colouring {
    private static final Set<String> PRIMITIVES =
            Set.of("int", "float", "bool", "string", "vector", "void", "auto", "typename", "func");

    private Colouring() {}

    static List<ColouredRange> of(String text, ScannedScript script) {
        Map<Integer, Named> names = new HashMap<>();
        for (Iterator<EObject> nodes = script.parsed().tree().eAllContents(); nodes.hasNext(); ) {
            if (nodes.next() instanceof Named named && !named.getName().isEmpty()) {
                names.put(named.getNameOffset(), named);
                if (named.getName().startsWith("~")) {
                    names.put(named.getNameOffset() + 1, named);
                }
            }
        }
        List<ColouredRange> colours = new ArrayList<>();
        for (Token token : script.scanned()) {
            Colour colour = colourOf(token, names.get(token.offset()));
            if (colour != null) {
                colours.add(new ColouredRange(colour, token.offset(), token.end() - token.offset()));
            }
        }
        for (Range directive : script.parsed().directives().ranges()) {
            colours.add(new ColouredRange(Colour.DIRECTIVE, directive.offset(), directive.length()));
        }
        addComments(text, script, colours);
        colours.sort(Comparator.comparingInt(ColouredRange::offset));
        return List.copyOf(colours);
    }

    private static void addComments(String text, ScannedScript script, List<ColouredRange> colours) {
        List<Range> inactive = script.parsed().directives().inactive();
        int next = 0;
        for (Range comment : script.comments()) {
            while (next < inactive.size() && inactive.get(next).end() <= comment.offset()) {
                next++;
            }
            if (next == inactive.size() || inactive.get(next).offset() > comment.offset()) {
                Colour colour = isDocumentation(text, comment) ? Colour.DOC_COMMENT : Colour.COMMENT;
                colours.add(new ColouredRange(colour, comment.offset(), comment.length()));
            }
        }
    }

    /** Doxygen's four openings. A longer row of slashes or stars is a ruler. */
    private static boolean isDocumentation(String text, Range comment) {
        String start = text.substring(comment.offset(), Math.min(comment.offset() + 4, comment.end()));
        return start.matches("(?s)(/[/*]!.?|///[^/]?|/\\*\\*[^*/]?)");
    }

    private static @Nullable Colour colourOf(Token token, @Nullable Named named) {
        if (token.kind() == Kind.ID && PRIMITIVES.contains(token.text())) {
            return Colour.PRIMITIVE_TYPE;
        }
        if (token.kind() == Kind.ID && token.text().equals("NULL")) {
            return Colour.KEYWORD;
        }
        if (named != null) {
            return colourOf(named);
        }
        return switch (token.kind()) {
            case STRING -> Colour.STRING;
            case INT, FLOAT -> Colour.NUMBER;
            default -> token.kind().isKeyword() ? Colour.KEYWORD : null;
        };
    }

    private static @Nullable Colour colourOf(Named named) {
        return switch (named) {
            case NamedArgument _ -> Colour.PARAMETER;
            case Expression use
            when use.eContainer() instanceof Call call && call.getCallee() == use ->
                call.eContainingFeature().getName().equals("attributes") ? Colour.ATTRIBUTE : Colour.FUNCTION_CALL;
            case Expression _ -> null;
            case Function _ -> Colour.FUNCTION_DECLARATION;
            case EnumItem _ -> Colour.CONSTANT;
            case Parameter parameter -> parameter.eContainer() instanceof Foreach ? Colour.LOCAL : Colour.PARAMETER;
            case Variable variable -> colourOf((Variables) variable.eContainer());
            default -> Colour.TYPE;
        };
    }

    private static Colour colourOf(Variables declaration) {
        if (declaration.getModifiers().contains(Modifier.CONST)) {
            return Colour.CONSTANT;
        }
        return declaration.eContainer() instanceof Statement ? Colour.LOCAL : Colour.FIELD;
    }
}
