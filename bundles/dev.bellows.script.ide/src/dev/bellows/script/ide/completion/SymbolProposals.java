package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.TypeTable;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.TypeReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ranks symbols by nearness, by how their type fits and by whether the file uses them already, and words their proposals. */
final class SymbolProposals {
    static final int LOCAL = 0;
    static final int MEMBER = 8;
    static final int GLOBAL = 30;
    static final int UNLIKELY = 45;
    private static final int FITTING = 35;
    private static final int FAMILIAR = 12;
    private static final int FARTHEST_BASE = 6;

    private final OpenScript script;
    private final Surroundings around;
    private final Ranking ranking;
    private final Type expected;
    private final boolean callable;
    private final Set<String> familiar = new HashSet<>();

    /** @param callable whether a function is inserted with parentheses */
    SymbolProposals(OpenScript script, Surroundings around, Ranking ranking, Type expected, boolean callable) {
        this.script = script;
        this.around = around;
        this.ranking = ranking;
        this.expected = expected;
        this.callable = callable && expected.category() != Category.FUNCTION;
        for (Node node : script.nodes()) {
            if (node instanceof Named named && (node instanceof Expression || node instanceof TypeReference)) {
                familiar.add(named.getName());
            }
        }
    }

    /**
     * The members of a type, without those that nearer ones hide.
     *
     * @param layers how many layers of the class itself count
     * @param extra the further cost of a member; a negative one leaves it out
     */
    void members(ClassType type, int layers, ToIntFunction<Symbol> extra) {
        Set<String> fields = new HashSet<>();
        Map<String, List<Overload>> methods = new HashMap<>();
        int distance = 0;
        for (ClassType owner = type; owner != null; owner = owner.base()) {
            int near = MEMBER
                    + 2 * Math.min(distance++, FARTHEST_BASE)
                    + (owner.base() == null && owner != type ? FAMILIAR : 0);
            for (ClassLayer layer : owner.symbol().layers().reversed()) {
                for (VariableSymbol field : layer.fields()) {
                    if (isOffered(field, extra) && fields.add(field.name())) {
                        variable(field, field.type().in(owner), field.name(), near + extra.applyAsInt(field));
                    }
                }
                for (FunctionSymbol method :
                        owner == type && layer.position() >= layers ? List.<FunctionSymbol>of() : layer.methods()) {
                    if (!method.isConstructor() && !method.isDestructor() && isOffered(method, extra)) {
                        Overload overload = new Overload(method, owner);
                        List<Overload> known = methods.computeIfAbsent(method.name(), _ -> new ArrayList<>(1));
                        if (known.stream().noneMatch(overload::takesTheSameAs)) {
                            known.add(overload);
                            function(
                                    overload,
                                    method.name().equals("Cast") ? type : overload.result(),
                                    near + extra.applyAsInt(method));
                        }
                    }
                }
            }
        }
    }

    private boolean isOffered(Symbol member, ToIntFunction<Symbol> extra) {
        return !member.name().isEmpty()
                && ranking.matches(member.name())
                && extra.applyAsInt(member) >= 0
                && around.mayUse(member);
    }

    void globals() {
        Program program = script.program();
        for (String name : program.functionNames()) {
            for (FunctionSymbol function :
                    ranking.matches(name) ? program.functions(name) : List.<FunctionSymbol>of()) {
                // One that shares its name with a typedef only declares the shape of a callback.
                if (around.mayUse(function) && program.types().aliasNamed(name) == null) {
                    function(new Overload(function, null), function.result(), GLOBAL);
                }
            }
        }
        for (String name : program.variableNames()) {
            if (ranking.matches(name)
                    && program.variable(name) instanceof VariableSymbol global
                    && around.mayUse(global)) {
                variable(global, global.type(), name, GLOBAL + 4);
            }
        }
    }

    /** The items of the expected enum, with its name before them. */
    void expectedItems() {
        if (expected instanceof ClassType choice && choice.symbol().isEnum()) {
            for (Symbol member : Members.all(choice.symbol())) {
                if (member instanceof VariableSymbol item
                        && item.layer() instanceof ClassLayer layer
                        && layer.symbol().isEnum()) {
                    variable(item, choice, choice + "." + item.name(), MEMBER);
                }
            }
        }
    }

    /** @param inserted what is inserted for a type */
    void types(Predicate<Symbol> wanted, int cost, Function<Symbol, Snippet> inserted) {
        TypeTable types = script.program().types();
        Stream<AliasSymbol> aliases = types.aliases().stream().filter(alias -> types.classNamed(alias.name()) == null);
        Stream.<Symbol>concat(types.classes().stream(), aliases).forEach(type -> {
            String name = type.name();
            if (!name.isEmpty() && ranking.matches(name) && around.mayUse(type) && wanted.test(type)) {
                boolean fits = type instanceof ClassSymbol own
                        && expected instanceof ClassType base
                        && base.symbol().baseSymbol() != null
                        && own.descendsFrom(base.symbol());
                boolean exact = expected instanceof ClassType base && base.symbol() == type;
                int own = type.unit().origin() == Unit.Origin.CHECKED ? 0 : 5;
                ranking.add(
                        name,
                        cost + own + costOf(type) - (fits ? FAMILIAR : 0) - (exact ? FAMILIAR : 0),
                        () -> proposal(type, name, "", inserted.apply(type)));
            }
        });
        around.layer()
                .ifPresent(layer -> layer.typeParameters()
                        .forEach(name ->
                                ranking.add(Proposal.of(name, "", Glyph.TYPEDEF, Snippet.plain(name)), MEMBER)));
    }

    void variable(VariableSymbol variable, Type type, String name, int cost) {
        ranking.add(
                name,
                cost + costOf(variable) - fit(type),
                () -> proposal(
                        variable,
                        name,
                        " : " + (type == Type.Special.UNKNOWN ? Labels.typeOf(variable) : type),
                        Snippet.plain(name)));
    }

    private void function(Overload function, Type result, int cost) {
        FunctionSymbol symbol = function.symbol();
        int fit = expected.category() == Category.FUNCTION ? FITTING / 2 : fit(result);
        ranking.add(
                symbol.name(),
                cost + 1 + costOf(symbol) - fit,
                () -> new Proposal(
                        symbol.name(),
                        Labels.parameterList(function) + " : " + Labels.result(function),
                        originOf(symbol),
                        Glyph.of(symbol),
                        Labels.isObsolete(symbol),
                        callable ? Snippet.of(symbol.name() + arguments(function)) : Snippet.plain(symbol.name()),
                        () -> Documentation.of(function, script.snapshot())));
    }

    /** A template of parentheses with a field for each parameter that needs an argument. */
    static String arguments(Overload function) {
        List<ParameterInfo> parameters = function.symbol().info().parameters();
        String needed = parameters.stream()
                .filter(parameter -> !parameter.isOptional())
                .map(parameter -> "${" + parameter.name() + "}")
                .collect(Collectors.joining(", "));
        return "(" + (needed.isEmpty() && !parameters.isEmpty() ? "$0" : needed) + ")";
    }

    private int fit(Type type) {
        if (expected.category() == Category.OPEN || type.category() == Category.OPEN) {
            return 0;
        }
        return switch (Conversions.fit(type, expected)) {
            case EXACT -> FITTING;
            case WIDENED -> FITTING - 4;
            case CONVERTED -> FITTING / 3;
            default -> type == Type.Special.VOID ? -FITTING : 0;
        };
    }

    private int costOf(Symbol symbol) {
        return (Labels.isObsolete(symbol) ? UNLIKELY : 0) - (familiar.contains(symbol.name()) ? FAMILIAR : 0);
    }

    private Proposal proposal(Symbol symbol, String name, String detail, Snippet snippet) {
        return new Proposal(
                name,
                detail,
                originOf(symbol),
                Glyph.of(symbol),
                Labels.isObsolete(symbol),
                snippet,
                () -> Documentation.of(symbol, script.snapshot()));
    }

    private static String originOf(Symbol symbol) {
        if (symbol instanceof VariableSymbol variable && variable.isLocal()) {
            return "";
        }
        return symbol.layer() instanceof ClassLayer layer
                ? layer.symbol().name()
                : symbol.unit().mod();
    }
}
