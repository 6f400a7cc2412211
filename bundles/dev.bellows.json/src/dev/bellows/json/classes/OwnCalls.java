package dev.bellows.json.classes;

import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.Super;
import dev.bellows.script.tree.This;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads the calls that a class makes on its own object. */
public final class OwnCalls {
    private OwnCalls() {}

    /** The name of the method that is called, on whatever object. */
    public static String nameOf(Call call) {
        return call.getCallee() instanceof Named method ? method.getName() : "";
    }

    /** Whether a name or a member stands for something of the object itself. */
    public static boolean isOwn(Expression member) {
        return member instanceof Name
                || member instanceof MemberAccess access
                        && (access.getReceiver() instanceof This || access.getReceiver() instanceof Super);
    }

    /** The first argument, if that is a string literal. */
    public static Optional<StringLiteral> literalOf(Call call) {
        return !call.getArguments().isEmpty() && call.getArguments().getFirst() instanceof StringLiteral literal
                ? Optional.of(literal)
                : Optional.empty();
    }

    public static String contentOf(StringLiteral literal) {
        String written = literal.getText();
        return written.substring(1, Math.max(1, written.length() - 1));
    }

    /** The nodes of a kind within another, in the order of the text. */
    public static <N extends Node> List<N> within(Node outer, Class<N> kind) {
        List<N> found = new ArrayList<>();
        outer.eAllContents().forEachRemaining(node -> {
            if (kind.isInstance(node)) {
                found.add(kind.cast(node));
            }
        });
        found.sort(Comparator.comparingInt(Node::getOffset));
        return found;
    }
}
