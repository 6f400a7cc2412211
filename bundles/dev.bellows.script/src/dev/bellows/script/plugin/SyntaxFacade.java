package dev.bellows.script.plugin;

import dev.bellows.api.script.ScriptType;
import dev.bellows.api.script.Symbol;
import dev.bellows.api.script.Syntax;
import dev.bellows.api.text.Span;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.BoolLiteral;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.ExpressionStatement;
import dev.bellows.script.tree.FloatLiteral;
import dev.bellows.script.tree.For;
import dev.bellows.script.tree.Foreach;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.If;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.NullLiteral;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Parameter;
import dev.bellows.script.tree.Postfix;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.Return;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.Switch;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.While;
import dev.bellows.script.typing.TypedScript;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A node of a typed script as the plug-in API shows it. */
record SyntaxFacade(TypedScript script, Node node) implements Syntax {
    static List<Syntax> inOrder(TypedScript script, Stream<? extends Node> nodes) {
        return nodes.sorted(Comparator.comparingInt(Node::getOffset).thenComparingInt(node -> -node.getEnd()))
                .<Syntax>map(node -> new SyntaxFacade(script, node))
                .toList();
    }

    static Kind kindOf(Node node) {
        return switch (node) {
            case Name _ -> Kind.NAME;
            case MemberAccess _ -> Kind.MEMBER;
            case Call _ -> Kind.CALL;
            case TypeReference _ -> Kind.TYPE;
            case ClassDeclaration _ -> Kind.CLASS;
            case EnumDeclaration _ -> Kind.ENUM;
            case Function _ -> Kind.FUNCTION;
            case Parameter _ -> Kind.PARAMETER;
            case Variable _ -> Kind.VARIABLE;
            case Block _ -> Kind.BLOCK;
            case If _ -> Kind.IF;
            case For _, Foreach _, While _ -> Kind.LOOP;
            case Switch _ -> Kind.SWITCH;
            case Return _ -> Kind.RETURN;
            case ExpressionStatement _ -> Kind.EXPRESSION_STATEMENT;
            case New _ -> Kind.NEW;
            case Assignment _ -> Kind.ASSIGNMENT;
            case Binary _, Prefix _, Postfix _ -> Kind.OPERATION;
            case IntLiteral _, FloatLiteral _, StringLiteral _, BoolLiteral _, NullLiteral _ -> Kind.LITERAL;
            default -> Kind.OTHER;
        };
    }

    @Override
    public Kind kind() {
        return kindOf(node);
    }

    @Override
    public Span span() {
        return new Span(node.getOffset(), node.getEnd() - node.getOffset());
    }

    @Override
    public String text() {
        return script.textOf(node);
    }

    @Override
    public String name() {
        return switch (subject()) {
            case Named named -> named.getName();
            case Assignment assignment when assignment.getOperator() == Operator.ASSIGN -> "=";
            case Assignment assignment -> sign(assignment.getOperator()) + "=";
            case Binary binary -> sign(binary.getOperator());
            case Prefix prefix -> sign(prefix.getOperator());
            case Postfix postfix -> sign(postfix.getOperator());
            default -> "";
        };
    }

    private static String sign(Operator operator) {
        return switch (operator) {
            case ASSIGN -> "=";
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case BIT_OR -> "|";
            case BIT_AND -> "&";
            case BIT_XOR -> "^";
            case SHIFT_LEFT -> "<<";
            case SHIFT_RIGHT -> ">>";
            default -> operator.getLiteral();
        };
    }

    @Override
    public Span place() {
        return subject() instanceof Named named
                ? new Span(named.getNameOffset(), named.getName().length())
                : span();
    }

    /** The node that holds the name. */
    private Node subject() {
        return switch (node) {
            case Call call when call.getCallee() instanceof Named callee -> callee;
            case New creation -> creation.getType();
            default -> node;
        };
    }

    @Override
    public Optional<Syntax> parent() {
        return node.eContainer() instanceof Node outer && outer.eContainer() instanceof Node
                ? Optional.of(new SyntaxFacade(script, outer))
                : Optional.empty();
    }

    @Override
    public List<Syntax> children() {
        return inOrder(script, node.eContents().stream().map(Node.class::cast));
    }

    @Override
    public List<Syntax> arguments() {
        return switch (node) {
            case Call call -> inOrder(script, call.getArguments().stream());
            case New creation -> inOrder(script, creation.getArguments().stream());
            default -> List.of();
        };
    }

    @Override
    public Optional<ScriptType> type() {
        Type type = script.typeOf(node);
        if (type == Type.Special.UNKNOWN) {
            type = switch (script.symbolOf(node)) {
                case VariableSymbol variable -> variable.type();
                case FunctionSymbol function -> function.result();
                case ClassSymbol declared -> declared.type();
                case null, default -> type;
            };
        }
        return type == Type.Special.UNKNOWN ? Optional.empty() : Optional.of(new TypeFacade(type));
    }

    @Override
    public Optional<Symbol> symbol() {
        Overload called = node instanceof Call ? script.overloadOf(node) : null;
        return Optional.ofNullable(called == null ? script.symbolOf(subject()) : called.symbol())
                .map(SymbolFacade::new);
    }

    @Override
    public String toString() {
        return kind() + " " + text();
    }
}
