package dev.bellows.script.ide.model;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Postfix;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what the names of one script mean. */
public final class ScriptUses {
    /** The argument of {@code [RplProp]} that names a method in a string. */
    private static final String CALLBACK = "onRplName";

    private final OpenScript script;
    private final TypedScript typed;
    private final Map<Symbol, SymbolKey> keys = new HashMap<>();

    public ScriptUses(OpenScript script) {
        this.script = script;
        this.typed = script.typed();
    }

    /** The uses of everything but locals, in the order of the text. Of a parameter, only named arguments count. */
    public List<Use> all() {
        List<Use> uses = new ArrayList<>();
        for (Node node : script.nodes()) {
            of(node).ifPresent(uses::add);
        }
        uses.sort(Comparator.comparingInt(use -> use.place().offset()));
        return uses;
    }

    public Optional<Use> of(Node node) {
        if (node instanceof StringLiteral literal) {
            return callback(literal);
        }
        if (!(node instanceof Named named) || named.getName().isEmpty()) {
            return Optional.empty();
        }
        if (named instanceof NamedArgument argument) {
            return script.calleeOf((Node) argument.eContainer())
                    .map(callee -> use(
                            SymbolKey.ofParameter(callee.symbol(), named.getName()), named, OpenScript.nameOf(named)));
        }
        Symbol symbol = typed.symbolOf(named);
        if (symbol == null || symbol instanceof VariableSymbol variable && variable.isLocal()) {
            return Optional.empty();
        }
        SymbolKey key = keyOf(symbol);
        Range name = OpenScript.nameOf(named);
        // A class can be modded under the name of a typedef, which is then what is named.
        boolean aliased = named instanceof ClassDeclaration && !key.name().equals(named.getName());
        return !aliased
                        && (name.length() != key.name().length()
                                || !script.text().startsWith(key.name(), name.offset()))
                ? Optional.empty()
                : Optional.of(use(aliased ? SymbolKey.ofType(named.getName()) : key, named, name));
    }

    /** The key that named arguments have for a parameter. */
    public Optional<SymbolKey> keyOf(Declarator parameter) {
        return parameter.eContainer() instanceof Function function
                        && typed.symbolOf(function) instanceof FunctionSymbol symbol
                ? Optional.of(SymbolKey.ofParameter(symbol, parameter.getName()))
                : Optional.empty();
    }

    private Optional<Use> callback(StringLiteral literal) {
        if (literal.eContainer() instanceof NamedArgument argument
                && argument.getName().equals(CALLBACK)
                && typed.layerOf(literal) instanceof ClassLayer layer) {
            String name = literal.getText().substring(1, literal.getText().length() - 1);
            Range range = new Range(literal.getOffset() + 1, literal.getOffset() + 1 + name.length());
            return Members.methods(layer.symbol().type(), name, Members.ALL_LAYERS).stream()
                    .findFirst()
                    .map(method -> use(keyOf(method.symbol()), literal, range));
        }
        return Optional.empty();
    }

    private Use use(SymbolKey key, Node node, Range range) {
        Symbol holder =
                OpenScript.enclosing(node, Function.class).map(typed::symbolOf).orElse(null);
        if (holder == null && typed.layerOf(node) instanceof ClassLayer layer) {
            holder = layer.symbol();
        }
        return new Use(key, script.placeOf(range), roleOf(node), holder == null ? key : keyOf(holder));
    }

    private SymbolKey keyOf(Symbol symbol) {
        return keys.computeIfAbsent(symbol, _ -> SymbolKey.of(symbol, typed.program()));
    }

    public static Use.Role roleOf(Node node) {
        if (!(node instanceof Expression || node instanceof TypeReference)) {
            return Use.Role.DECLARATION;
        }
        return switch (node.eContainer()) {
            case Call call when call.getCallee() == node -> Use.Role.CALL;
            case New creation when creation.getType() == node -> Use.Role.CALL;
            case Assignment assignment when assignment.getTarget() == node -> Use.Role.WRITE;
            case Postfix _ -> Use.Role.WRITE;
            case Prefix prefix
            when prefix.getOperator() == Operator.INCREMENT || prefix.getOperator() == Operator.DECREMENT ->
                Use.Role.WRITE;
            default -> Use.Role.READ;
        };
    }
}
