package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A file's tree with the meaning of its names and the types of its expressions. For one thread at a time. */
public final class TypedScript {
    private final Program program;
    private final Unit unit;
    private final ParsedScript parsed;
    private final String text;
    private final Findings findings;
    private final @Nullable Type[] types;
    private final @Nullable Type[] expected;
    private final @Nullable Symbol[] symbols;
    private final @Nullable Overload[] overloads;
    private final Map<Node, ClassLayer> layers = new HashMap<>();

    private @Nullable ClassType instance;
    private boolean refused;

    private TypedScript(Program program, Unit unit, ParsedScript parsed, String text) {
        this.program = program;
        this.unit = unit;
        this.parsed = parsed;
        this.text = text;
        this.findings = new Findings(parsed);
        int size = parsed.nodes().size();
        this.types = new @Nullable Type[size];
        this.expected = new @Nullable Type[size];
        this.symbols = new @Nullable Symbol[size];
        this.overloads = new @Nullable Overload[size];
    }

    /** @param unit the program's unit that was indexed from this text */
    public static TypedScript of(Program program, Unit unit, ParsedScript parsed, String text) {
        TypedScript script = new TypedScript(program, unit, parsed, text);
        Excess.in(program, unit).ifPresentOrElse(script::refuse, () -> new DeclarationTyper(script).file());
        return script;
    }

    /** The same with the arguments of one instance of a template in place of its parameters. */
    public static TypedScript ofInstance(
            Program program, Unit unit, ParsedScript parsed, String text, ClassType instance) {
        TypedScript script = new TypedScript(program, unit, parsed, text);
        script.instance = instance;
        new DeclarationTyper(script).file();
        return script;
    }

    /**
     * Types one expression of a text as if it stood in a function of another script, as a debugger must.
     *
     * @param locals those that it sees, the innermost last
     */
    public static TypedScript ofExpression(
            TypedScript context,
            ParsedScript parsed,
            String text,
            Expression expression,
            @Nullable FunctionSymbol function,
            List<VariableSymbol> locals) {
        TypedScript script = new TypedScript(context.program, context.unit, parsed, text);
        script.instance = context.instance;
        Scope scope = new Scope();
        scope.enterClass(function == null ? null : function.layer());
        scope.enterMember(function, function == null || !function.needsObject());
        locals.forEach(scope::declare);
        Unresolved unresolved = new Unresolved(script, scope);
        new ExpressionTyper(script, scope, unresolved, new TypeReferences(script, scope, unresolved)).type(expression);
        return script;
    }

    private void refuse(Excess excess) {
        refused = true;
        findings.report(Severity.ERROR, excess.place(), TypingRules.TOO_LARGE, excess.message(), List.of());
    }

    /** Whether the file is beyond the limits, so that nothing in it has a type or a symbol. */
    public boolean isRefused() {
        return refused;
    }

    public Program program() {
        return program;
    }

    public Unit unit() {
        return unit;
    }

    public ParsedScript parsed() {
        return parsed;
    }

    public String text() {
        return text;
    }

    public String textOf(Node node) {
        return text.substring(node.getOffset(), node.getEnd());
    }

    public Findings findings() {
        return findings;
    }

    /** The type of an expression, or the one that a type reference names. */
    public Type typeOf(Node node) {
        Type type = types[node.getNumber()];
        return type == null ? Type.Special.UNKNOWN : type;
    }

    /** What an assigned, passed or returned value is converted to. It also decides how its arithmetic is done. */
    public @Nullable Type expectedOf(Expression value) {
        return expected[value.getNumber()];
    }

    /** What a name means or a declaration declares. */
    public @Nullable Symbol symbolOf(Node node) {
        return symbols[node.getNumber()];
    }

    /** The function that a call, a creation or an index runs. */
    public @Nullable Overload overloadOf(Node node) {
        return overloads[node.getNumber()];
    }

    /** The layer that a declaration of a class or enum makes, or that holds any other node. */
    public @Nullable ClassLayer layerOf(Node node) {
        Node top = node;
        while (top.eContainer() instanceof Node outer && !(outer instanceof Script)) {
            top = outer;
        }
        return layers.get(top);
    }

    Type setType(Node node, Type type) {
        Type seen = inInstance(type);
        types[node.getNumber()] = seen;
        return seen;
    }

    Type inInstance(Type type) {
        ClassType known = instance;
        if (known == null) {
            return type;
        }
        return type instanceof Type.TypeValue value
                ? new Type.TypeValue(value.named().in(known))
                : type.in(known);
    }

    void setExpected(Expression value, Type type) {
        expected[value.getNumber()] = inInstance(type);
    }

    void bind(Node node, Symbol symbol) {
        symbols[node.getNumber()] = symbol;
    }

    void bind(Node node, Overload overload) {
        overloads[node.getNumber()] = overload;
    }

    void bind(Node node, ClassLayer layer) {
        layers.put(node, layer);
        bind(node, layer.symbol());
    }
}
