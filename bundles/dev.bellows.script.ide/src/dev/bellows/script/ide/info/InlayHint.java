package dev.bellows.script.ide.info;

import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.BoolLiteral;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.FloatLiteral;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.NullLiteral;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A label that an editor shows within the text: a parameter's name before a literal, or the type behind {@code auto}.
 *
 * @param isType whether it follows the text at its offset, and does not precede it
 */
public record InlayHint(int offset, String label, boolean isType) {
    /** In the order of the text. */
    public static List<InlayHint> of(OpenScript script) {
        TypedScript typed = script.typed();
        List<InlayHint> hints = new ArrayList<>();
        for (Node node : script.nodes()) {
            if (node instanceof TypeReference type
                    && type.getName().equals("auto")
                    && typed.typeOf(type) != Type.Special.UNKNOWN) {
                hints.add(new InlayHint(type.getEnd(), ": " + typed.typeOf(type), true));
            } else if (typed.overloadOf(node) instanceof Overload callee) {
                List<Expression> arguments = OpenScript.argumentsOf(node);
                for (int i = 0; i < Math.min(arguments.size(), callee.parameterCount()); i++) {
                    if (isWorthNaming(arguments.get(i), callee, i, arguments.size())) {
                        hints.add(new InlayHint(
                                arguments.get(i).getOffset(),
                                callee.parameter(i).name() + ":",
                                false));
                    }
                }
            }
        }
        hints.sort(Comparator.comparingInt(InlayHint::offset));
        return hints;
    }

    /** A literal says nothing of its purpose, unless it is the only argument or the parameter's name says no more. */
    private static boolean isWorthNaming(Expression argument, Overload callee, int index, int count) {
        Expression value = argument instanceof Prefix sign ? sign.getOperand() : argument;
        boolean flag = value instanceof BoolLiteral || value instanceof NullLiteral;
        boolean literal =
                flag || value instanceof IntLiteral || value instanceof FloatLiteral || value instanceof StringLiteral;
        boolean telling = !callee.parameter(index).name().matches(".|(p|param|arg)\\d+|fmt|format");
        return literal && telling && (count > 1 || flag && callee.parameterCount() > 1);
    }
}
