package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.load.SourceUnit;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.CaseLabel;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Empty;
import dev.bellows.script.tree.ExpressionStatement;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Script;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Variables;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A place where a run can be watched: the start of a statement, or the test of a loop. */
public final class Point {
    private final Context context;
    private final Node node;
    private final int line;
    private final int order;
    private final @Nullable Local scope;

    Point(Context context, Node node, int order) {
        this.context = context;
        this.node = node;
        this.line = context.source.lineOf(node);
        this.order = order;
        this.scope = context.scope;
    }

    /** Whether a statement gets a point of its own. */
    public static boolean standsAt(Node node) {
        boolean local = !(node instanceof Declaration)
                || node instanceof Variables
                        && !(node.eContainer() instanceof Script || node.eContainer() instanceof ClassDeclaration);
        return node instanceof Statement
                && local
                && !(node instanceof Block || node instanceof Empty || node instanceof CaseLabel);
    }

    public Unit unit() {
        return context.source.unit();
    }

    public @Nullable Path file() {
        return context.source.file();
    }

    public int line() {
        return line;
    }

    /** Where it lies in the text of its file. */
    public int offset() {
        return node.getOffset();
    }

    /** Whether running on from another point of the same frame to this one stays within one pass of a line. */
    public boolean continues(Point earlier) {
        return earlier.line == line && earlier.order < order;
    }

    public SourceUnit source() {
        return context.source;
    }

    /** Whether it is the statement {@code debug;}, which stops a debugger. */
    public boolean halts() {
        return node instanceof ExpressionStatement statement && Statements.isHalt(statement, context);
    }

    /** The parameters and locals in scope, the innermost last. Those that others hide are left out. */
    public List<Local> locals() {
        Map<String, Local> visible = new LinkedHashMap<>();
        for (Local local = scope; local != null; local = local.outer()) {
            visible.putIfAbsent(local.slot().name(), local);
        }
        return List.copyOf(visible.values()).reversed();
    }

    /** Translates an expression as if it stood here. */
    public Watch watch(String expression) {
        return new Watch(context, locals(), expression);
    }
}
