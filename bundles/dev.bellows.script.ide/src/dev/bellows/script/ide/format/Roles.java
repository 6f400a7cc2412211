package dev.bellows.script.ide.format;

import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.Token;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.BraceList;
import dev.bellows.script.tree.CaseLabel;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.For;
import dev.bellows.script.tree.Foreach;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.If;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Switch;
import dev.bellows.script.tree.While;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** What the tree says about the tokens of a script, by their offsets. */
final class Roles {
    private final Code code;
    private final Map<Integer, Integer> levels = new HashMap<>();
    private final Map<Integer, Integer> innerLevels = new HashMap<>();
    private final BitSet ownLine = new BitSet();
    private final BitSet binary = new BitSet();
    private final BitSet prefix = new BitSet();
    private final BitSet tightColon = new BitSet();
    private final BitSet lists = new BitSet();
    private final int[] starts;

    Roles(String text, ScannedScript script) {
        this.code = new Code(text);
        this.starts = script.scanned().stream().mapToInt(Token::offset).toArray();
        script.parsed().tree().getDeclarations().forEach(declaration -> declaration(declaration, 0));
        for (Node node : script.parsed().nodes()) {
            switch (node) {
                case Binary operation ->
                    binary.set(
                            operation.getLeft().getEnd(),
                            Math.max(
                                    operation.getLeft().getEnd(),
                                    operation.getRight().getOffset()));
                case Assignment operation ->
                    binary.set(
                            operation.getTarget().getEnd(),
                            Math.max(
                                    operation.getTarget().getEnd(),
                                    operation.getValue().getOffset()));
                case Prefix operation -> prefix.set(operation.getOffset());
                case NamedArgument named -> tightColon.set(tokenFrom(named.getNameOffset() + 1));
                case CaseLabel label -> tightColon.set(Math.max(0, label.getEnd() - 1));
                case BraceList list -> lists.set(list.getOffset());
                default -> {}
            }
        }
    }

    /** The indent of a token that starts a declaration or a statement, or is a brace of a block. */
    @Nullable
    Integer levelOf(Token token) {
        return levels.get(token.offset());
    }

    /** For the closing brace of a block, the indent of the comments before it. */
    @Nullable
    Integer levelBefore(Token token) {
        return innerLevels.get(token.offset());
    }

    /** Whether it is a brace of a block that spans lines. */
    boolean wantsOwnLine(Token token) {
        return ownLine.get(token.offset());
    }

    boolean isBinary(Token token) {
        return binary.get(token.offset());
    }

    boolean isPrefix(Token token) {
        return prefix.get(token.offset());
    }

    boolean isTightColon(Token token) {
        return tightColon.get(token.offset());
    }

    boolean opensList(Token token) {
        return lists.get(token.offset());
    }

    private int tokenFrom(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return starts[Math.min(starts.length - 1, found >= 0 ? found : -found - 1)];
    }

    private void declaration(Declaration declaration, int level) {
        start(declaration, declaration.getAttributes(), level);
        switch (declaration) {
            case ClassDeclaration type -> {
                braces(braceAfter(type), type.getEnd(), level, level + 1);
                type.getMembers().forEach(member -> declaration(member, level + 1));
            }
            case EnumDeclaration type -> {
                braces(braceAfter(type), type.getEnd(), level, level + 1);
                type.getItems().forEach(item -> start(item, item.getAttributes(), level + 1));
            }
            case Function function when function.getBody() != null -> block(function.getBody(), level);
            default -> {}
        }
    }

    /** Each pair of brackets of the attributes, and what follows the last, starts a line of the same indent. */
    private void start(Node node, List<Expression> attributes, int level) {
        levels.put(node.getOffset(), level);
        for (Expression attribute : attributes) {
            int next = tokenFrom(attribute.getEnd());
            if (code.charAt(next) == ']') {
                do {
                    next = tokenFrom(next + 1);
                    levels.put(next, level);
                } while (code.charAt(next) == ';');
            }
        }
    }

    private int braceAfter(Named named) {
        int at = tokenFrom(named.getNameOffset());
        while (at < named.getEnd() && code.charAt(at) != '{') {
            at = tokenFrom(at + 1);
        }
        return at;
    }

    private void braces(int open, int end, int level, int inner) {
        int close = end - 1;
        if (code.charAt(open) == '{' && code.charAt(close) == '}') {
            levels.put(open, level);
            levels.put(close, level);
            innerLevels.put(close, inner);
            if (Lines.end(code.text(), open) < close) {
                ownLine.set(open);
                ownLine.set(close);
            }
        }
    }

    private void block(Block block, int level) {
        braces(block.getOffset(), block.getEnd(), level, level + 1);
        block.getStatements().forEach(statement -> statement(statement, level + 1));
    }

    private void statement(Statement statement, int level) {
        if (statement.getEnd() > statement.getOffset()) {
            levels.put(statement.getOffset(), level);
        }
        switch (statement) {
            case Block block -> block(block, level);
            case If choice -> conditional(choice, level);
            case For loop -> body(loop.getBody(), level);
            case Foreach loop -> body(loop.getBody(), level);
            case While loop -> body(loop.getBody(), level);
            case Switch selection -> cases(selection.getBody(), level);
            default -> {}
        }
    }

    private void conditional(If first, int level) {
        Statement next = first;
        while (next instanceof If choice) {
            levels.put(choice.getOffset(), level);
            body(choice.getThen(), level);
            next = choice.getOtherwise();
            if (next != null) {
                int keyword = starts[Math.max(0, Arrays.binarySearch(starts, tokenFrom(next.getOffset())) - 1)];
                levels.put(keyword, level);
                if (Lines.end(code.text(), keyword) < next.getOffset()) {
                    break;
                }
            }
        }
        if (next != null) {
            body(next, level);
        }
    }

    private void body(Statement body, int level) {
        statement(body, body instanceof Block ? level : level + 1);
    }

    private void cases(Block body, int level) {
        Statement before = body;
        boolean labelled = false;
        for (Statement statement : body.getStatements()) {
            boolean outer = statement instanceof CaseLabel || statement instanceof Block && before instanceof CaseLabel;
            labelled |= statement instanceof CaseLabel;
            statement(statement, outer || !labelled ? level + 1 : level + 2);
            before = statement;
        }
        braces(body.getOffset(), body.getEnd(), level, level + 1);
    }
}
