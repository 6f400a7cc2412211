package dev.bellows.script.runtime.debug;

import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.This;
import java.util.List;
import java.util.Optional;

/** Finds the variable that a place in a stopped function speaks of. */
final class Mention {
    private Mention() {}

    /** An expression that only reads. There is none outside the function, where a name may mean something else. */
    static Optional<String> at(Point point, int offset) {
        List<Node> around = point.source().parsed().nodes().stream()
                .filter(node -> holds(node, offset))
                .toList();
        if (around.stream().noneMatch(node -> node instanceof Function && holds(node, point.offset()))) {
            return Optional.empty();
        }
        String text = point.source().text().text();
        return around.stream()
                .filter(node -> node instanceof This || node instanceof Named named && isOnName(named, offset))
                .filter(node -> node instanceof Declarator || onlyReads(node))
                .filter(node -> !(node.eContainer() instanceof Call call && call.getCallee() == node))
                .map(node -> node instanceof Declarator declared
                        ? declared.getName()
                        : text.substring(node.getOffset(), node.getEnd()))
                .findFirst();
    }

    private static boolean holds(Node node, int offset) {
        return node.getOffset() <= offset && offset < node.getEnd();
    }

    private static boolean isOnName(Named named, int offset) {
        return named.getNameOffset() <= offset
                && offset < named.getNameOffset() + named.getName().length();
    }

    private static boolean onlyReads(Node node) {
        return switch (node) {
            case Name _, This _, IntLiteral _, StringLiteral _ -> true;
            case MemberAccess member -> onlyReads(member.getReceiver());
            case IndexAccess element -> onlyReads(element.getReceiver()) && onlyReads(element.getIndex());
            default -> false;
        };
    }
}
