package dev.bellows.script.rules;

import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Node;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** Questions about the bodies of functions that several rules ask. */
final class Bodies {
    private Bodies() {}

    /** The nodes within a block. They are numbered as they are parsed, so they follow it without a gap. */
    static List<Node> nodesOf(Block block, TypedScript script) {
        List<Node> nodes = script.parsed().nodes();
        int end = block.getNumber() + 1;
        while (end < nodes.size() && nodes.get(end).getOffset() < block.getEnd()) {
            end++;
        }
        return nodes.subList(block.getNumber() + 1, end);
    }

    /** Whether a directive stands between two offsets, so that other flags would give other code. */
    static boolean hasDirective(int from, int to, TypedScript script) {
        return script.parsed().directives().ranges().stream()
                .anyMatch(directive -> from <= directive.offset() && directive.offset() < to);
    }

    static boolean isInInactiveText(String word, Block block, TypedScript script) {
        for (Range inactive : script.parsed().directives().inactive()) {
            boolean within = block.getOffset() <= inactive.offset() && inactive.offset() < block.getEnd();
            if (within && script.text().indexOf(word, inactive.offset(), inactive.end()) >= 0) {
                return true;
            }
        }
        return false;
    }
}
