package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.change.Stubs;
import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.Header;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.CoreTypes;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.ExpressionStatement;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Parameter;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Super;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what kind of thing belongs at a place in a script's code, and proposes those. */
final class ScriptProposals {
    private static final String MODIFIERS =
            "override protected private static const ref autoptr event sealed proto native external";
    private static final Pattern DECLARATION_START =
            Pattern.compile("\\s*((?:(?:" + MODIFIERS.replace(' ', '|') + "|modded)\\s+)*)(\\w[\\w<>, ]*?>?\\s+)?");

    private final OpenScript script;
    private final Code code;
    private final Range typed;
    private final Ranking ranking;

    /** @param code the text as it is, while the script has a name added at the caret */
    ScriptProposals(OpenScript script, Code code, Range typed, Ranking ranking) {
        this.script = script;
        this.code = code;
        this.typed = typed;
        this.ranking = ranking;
    }

    void propose() {
        Optional<Named> found = script.namedAt(typed.end() + 1);
        boolean inBody = script.around(typed.end(), Block.class)
                .filter(block -> block.getOffset() < typed.end())
                .isPresent();
        int opener = code.opener(typed.offset());
        char before = code.charAt(code.previous(typed.offset()));
        if (before == '.') {
            found.filter(MemberAccess.class::isInstance).ifPresent(named -> member((MemberAccess) named));
        } else if (!inBody && code.charAt(opener) == '[' && (before == '[' || before == ',') && startsMember(opener)) {
            attributes();
        } else if (inBody
                || found.filter(Expression.class::isInstance).isPresent()
                || code.charAt(opener) == '('
                || !declaration()) {
            found.ifPresent(this::named);
        }
    }

    private boolean startsMember(int offset) {
        return " {};]".indexOf(code.charAt(code.previous(offset))) >= 0;
    }

    private void named(Named named) {
        Surroundings around = new Surroundings(script, named);
        switch (named) {
            case Name name -> value(name, around);
            case TypeReference type when type.eContainer() instanceof New -> creation(around);
            case TypeReference type
            when type.eContainer() instanceof Variables locals
                    && locals.eContainer() instanceof Statement
                    && (Lines.end(script.text(), type.getEnd())
                            < locals.getVariables().getFirst().getOffset())
                    && locals.getModifiers().isEmpty() -> value(type, around);
            case TypeReference type -> type(type, around);
            case ClassDeclaration type when type.getModifiers().contains(Modifier.MODDED) -> moddable(around, false);
            case EnumDeclaration type when type.getModifiers().contains(Modifier.MODDED) -> moddable(around, true);
            case Declarator variable -> names(variable);
            default -> {}
        }
    }

    private SymbolProposals symbols(Surroundings around, Type expected) {
        return new SymbolProposals(
                script,
                around,
                ranking,
                expected,
                code.charAt(Lines.word(code.text(), typed.end()).end()) != '(');
    }

    private void member(MemberAccess access) {
        ranking.keepAtMost(Integer.MAX_VALUE);
        Surroundings around = new Surroundings(script, access);
        SymbolProposals symbols = symbols(around, around.expected());
        CoreTypes core = script.program().core();
        Type receiver = script.typed().typeOf(access.getReceiver());
        switch (receiver) {
            case Type.TypeValue(ClassType type) -> {
                // A method that needs an object can still be named as a callback, or called by a subclass.
                symbols.members(
                        type,
                        Members.ALL_LAYERS,
                        member -> !needsObject(member)
                                ? 0
                                : around.isWithin(type.symbol()) ? SymbolProposals.UNLIKELY : -1);
                symbols.members(
                        core.typename(),
                        Members.ALL_LAYERS,
                        member -> Members.methods(type, member.name(), Members.ALL_LAYERS).stream()
                                                .allMatch(own -> own.symbol().needsObject())
                                        && needsObject(member)
                                ? 2 * SymbolProposals.UNLIKELY
                                : -1);
            }
            case ClassType type
            when access.getReceiver() instanceof Super -> {
                String current = OpenScript.enclosing(access, Function.class)
                        .map(Function::getName)
                        .orElse("");
                int layers = around.layer()
                        .filter(layer -> layer.symbol() == type.symbol())
                        .map(ClassLayer::position)
                        .orElse(Members.ALL_LAYERS);
                symbols.members(
                        type, layers, member -> member.name().equals(current) ? 0 : 2 * SymbolProposals.UNLIKELY);
            }
            case ClassType type ->
                symbols.members(type, Members.ALL_LAYERS, member -> needsObject(member) ? 0 : SymbolProposals.UNLIKELY);
            case Type.TypeValue(Type.TypeVariable variable) -> ofTemplate(variable, symbols);
            case Type.TypeVariable variable -> ofTemplate(variable, symbols);
            default -> {
                if (receiver == Type.Special.PRODUCT) {
                    symbols.members(core.vector(), Members.ALL_LAYERS, _ -> 0);
                }
            }
        }
    }

    /** A template uses the members of its arguments freely, so those of one that it is given are offered. */
    private void ofTemplate(Type.TypeVariable variable, SymbolProposals symbols) {
        ClassType given = script.program().instancesOf(variable.template()).stream()
                .map(instance -> instance.argument(variable.index()))
                .filter(ClassType.class::isInstance)
                .map(ClassType.class::cast)
                .findFirst()
                .orElse(script.program().core().root());
        symbols.members(given, Members.ALL_LAYERS, _ -> 0);
    }

    private static boolean needsObject(Symbol member) {
        return member instanceof FunctionSymbol method
                ? method.needsObject()
                : member instanceof VariableSymbol field && field.needsObject();
    }

    private void value(Named name, Surroundings around) {
        boolean startsStatement = !(name instanceof Name) || name.eContainer() instanceof ExpressionStatement;
        SymbolProposals symbols = symbols(around, startsStatement ? Type.Special.UNKNOWN : around.expected());
        Set<String> seen = new HashSet<>();
        for (VariableSymbol local : around.locals()) {
            if (!local.name().isEmpty() && seen.add(local.name())) {
                symbols.variable(
                        local,
                        local.type(),
                        local.name(),
                        SymbolProposals.LOCAL + Math.min(seen.size(), SymbolProposals.MEMBER));
            }
        }
        boolean hasObject = around.hasObject();
        around.layer()
                .ifPresent(layer -> symbols.members(
                        layer.symbol().type(),
                        Members.ALL_LAYERS,
                        member -> hasObject || !needsObject(member) ? 0 : -1));
        symbols.expectedItems();
        symbols.globals();
        symbols.types(_ -> true, SymbolProposals.GLOBAL + 4, type -> Snippet.plain(type.name()));
        argumentNames(name);
        keywords(
                "new true false null" + (script.program().isDayZ() ? " NULL" : "") + (hasObject ? " this super" : ""),
                SymbolProposals.GLOBAL - 4);
        if (startsStatement) {
            keywords(
                    "return break continue else case default delete thread auto const ref", SymbolProposals.MEMBER + 4);
            Templates.statements(ranking);
        }
    }

    private void argumentNames(Named name) {
        Node call = (Node) name.eContainer();
        List<Expression> arguments = OpenScript.argumentsOf(call);
        int index = name instanceof Name argument ? arguments.indexOf(argument) : -1;
        Set<String> given = new HashSet<>();
        arguments.stream()
                .filter(NamedArgument.class::isInstance)
                .forEach(argument -> given.add(((Named) argument).getName()));
        boolean inAttribute = call.eContainingFeature().getName().equals("attributes");
        for (Overload callee :
                index < 0 || script.program().isDayZ() ? List.<Overload>of() : script.candidatesOf(call)) {
            for (int i = 0; i < callee.parameterCount(); i++) {
                String parameter = callee.parameter(i).name();
                boolean taken = i < index && !(arguments.get(i) instanceof NamedArgument);
                if (!taken && given.add(parameter)) {
                    Snippet snippet = Snippet.plain(parameter + ": ");
                    Supplier<Documentation> documentation = () -> Documentation.of(callee, script.snapshot());
                    ranking.add(
                            new Proposal(
                                    parameter + ":",
                                    " " + callee.parameterType(i),
                                    callee.symbol().name(),
                                    Glyph.LOCAL,
                                    false,
                                    snippet,
                                    documentation),
                            inAttribute ? -2 * SymbolProposals.GLOBAL + i : SymbolProposals.GLOBAL - 8);
                }
            }
        }
    }

    private void creation(Surroundings around) {
        Type expected = around.expected();
        boolean bare = code.charAt(Lines.word(code.text(), typed.end()).end()) == '(';
        symbols(around, expected)
                .types(
                        type -> !(type instanceof ClassSymbol own)
                                || own.category() == Category.OBJECT
                                || own.category() == Category.OPEN,
                        SymbolProposals.GLOBAL,
                        type -> {
                            if (bare || !(type instanceof ClassSymbol made)) {
                                return Snippet.plain(type.name() + (bare ? "" : "()"));
                            }
                            String written = expected instanceof ClassType wanted && wanted.symbol() == made
                                    ? wanted.toString()
                                    : generic(made).replace("$0", "");
                            return Snippet.of(written
                                    + Members.constructors(made.type()).stream()
                                            .findFirst()
                                            .map(SymbolProposals::arguments)
                                            .orElse("()"));
                        });
    }

    private static String generic(Symbol type) {
        List<String> parameters = type instanceof ClassSymbol template ? template.typeParameters() : List.of();
        return type.name() + (parameters.isEmpty() ? "" : "<${" + String.join("}, ${", parameters) + "}>");
    }

    private void type(TypeReference reference, Surroundings around) {
        boolean isBase =
                reference.eContainer() instanceof ClassDeclaration || reference.eContainer() instanceof EnumDeclaration;
        boolean ofEnum = reference.eContainer() instanceof EnumDeclaration;
        Predicate<Symbol> wanted = type ->
                !isBase || !type.has(Modifier.SEALED) && ofEnum == (type instanceof ClassSymbol own && own.isEnum());
        symbols(around, Type.Special.UNKNOWN)
                .types(
                        wanted,
                        SymbolProposals.GLOBAL,
                        type -> reference.isInstantiated() ? Snippet.plain(type.name()) : Snippet.of(generic(type)));
        if (!isBase) {
            keywords(
                    reference.eContainer() instanceof Parameter ? "out inout notnull auto void" : "ref auto void",
                    SymbolProposals.GLOBAL);
        }
    }

    private void moddable(Surroundings around, boolean enums) {
        Unit own = script.typed().unit();
        Predicate<Symbol> wanted = type -> type instanceof ClassSymbol original
                && original.isEnum() == enums
                && !original.layers().getFirst().isModded()
                && (own.module().rank() == Unit.Module.GUESSED
                        || type.unit().module().equals(own.module()));
        symbols(around, Type.Special.UNKNOWN).types(wanted, SymbolProposals.GLOBAL, type -> Snippet.plain(type.name()));
    }

    /** Names made from the last words of the type, as {@code fuelNode} and {@code node} from {@code SCR_FuelNode}. */
    private void names(Declarator variable) {
        TypeReference type = variable instanceof Parameter parameter
                ? parameter.getType()
                : ((Variables) variable.eContainer()).getType();
        boolean isField =
                variable.eContainer().eContainer() instanceof ClassDeclaration && variable instanceof Variable;
        String name = type.getName().substring(type.getName().lastIndexOf('_') + 1);
        for (int at = 0; at < name.length() - 1; at++) {
            if (Character.isUpperCase(name.charAt(at)) && Character.isLowerCase(name.charAt(at + 1))) {
                String made = isField
                        ? "m_" + name.substring(at)
                        : Character.toLowerCase(name.charAt(at)) + name.substring(at + 1);
                ranking.add(Proposal.of(made, "", Glyph.LOCAL, Snippet.plain(made)), at);
            }
        }
    }

    /** The classes that any declaration has as an attribute, with their siblings and subclasses. */
    private void attributes() {
        Set<String> used = new HashSet<>();
        Consumer<Header> note = header -> header.attributes().forEach(attribute -> used.add(attribute.name()));
        for (Unit unit : script.program().units()) {
            unit.symbols().functions().forEach(function -> note.accept(function.header()));
            for (ClassInfo type : unit.symbols().classes()) {
                note.accept(type.header());
                type.fields().forEach(field -> note.accept(field.header()));
                type.methods().forEach(method -> note.accept(method.header()));
            }
        }
        for (String name : List.copyOf(used)) {
            ClassSymbol base =
                    script.program().types().classNamed(name) instanceof ClassSymbol type ? type.baseSymbol() : null;
            if (base != null && base.baseSymbol() != null && !base.name().equals("Managed")) {
                used.add(base.name());
            }
        }
        Predicate<Symbol> wanted = type -> {
            for (ClassSymbol step = type instanceof ClassSymbol own ? own : null;
                    step != null;
                    step = step.baseSymbol()) {
                if (used.contains(step.name()) || step.name().equals("Attribute")) {
                    return true;
                }
            }
            return false;
        };
        boolean bare = code.charAt(Lines.word(code.text(), typed.end()).end()) == '(';
        symbols(new Surroundings(script, script.typed().parsed().tree()), Type.Special.UNKNOWN)
                .types(wanted, SymbolProposals.GLOBAL, type -> Snippet.of(type.name() + (bare ? "" : "($0)")));
    }

    /**
     * Proposes what starts a declaration, and returns whether the caret is at such a place. The line's words tell that,
     * since the parser joins a lone word with whatever follows.
     */
    private boolean declaration() {
        String line = code.between(Lines.start(code.text(), typed.offset()), typed.offset())
                .replaceFirst(".*[\\]{};]", "");
        Matcher start = DECLARATION_START.matcher(line);
        if (!start.matches()
                || line.matches(".*\\b(class|enum|extends|typedef)\\b.*")
                || script.around(typed.end(), EnumDeclaration.class).isPresent()) {
            return false;
        }
        Optional<ClassDeclaration> holder = script.around(typed.end(), ClassDeclaration.class)
                .filter(type -> type.getNameOffset() < typed.offset());
        Surroundings around = new Surroundings(
                script,
                holder.<Node>map(type -> type).orElse(script.typed().parsed().tree()));
        boolean overriding = start.group(1).contains("override");
        around.layer()
                .ifPresent(layer -> overrides(
                        layer,
                        start.group(1),
                        Objects.requireNonNullElse(start.group(2), "").strip()));
        if (start.group(2) != null) {
            return overriding;
        }
        if (!overriding || typed.length() > 0) {
            symbols(around, Type.Special.UNKNOWN)
                    .types(_ -> true, SymbolProposals.GLOBAL, type -> Snippet.of(generic(type)));
            keywords(
                    holder.isPresent() ? "void " + MODIFIERS : "class modded enum typedef void const static ref",
                    SymbolProposals.MEMBER);
        }
        if (line.isBlank()) {
            holder.ifPresentOrElse(
                    type -> Templates.members(
                            ranking, type.getName(), script.program().dialect()),
                    () -> Templates.declarations(ranking, script.program().dialect()));
        }
        return true;
    }

    /** Only the part of the declaration that has not been typed yet is inserted. */
    private void overrides(ClassLayer layer, String modifiers, String result) {
        boolean overriding = modifiers.contains("override");
        if (!overriding && !result.isEmpty()) {
            return;
        }
        int order = 0;
        for (Overload method : Stubs.overridable(layer, ranking::matches)) {
            FunctionSymbol symbol = method.symbol();
            if (result.isEmpty() || result.equals(Labels.result(method))) {
                String missing = Stream.of(Stubs.modifiers(symbol).split(" "))
                        .filter(word -> !modifiers.contains(word))
                        .map(word -> word + " ")
                        .collect(Collectors.joining());
                Supplier<Proposal> proposal = () -> new Proposal(
                        symbol.name(),
                        Labels.parameterList(method) + " : " + Labels.result(method),
                        "override of " + symbol.qualifiedName(),
                        Glyph.of(symbol),
                        Labels.isObsolete(symbol),
                        Snippet.of((result.isEmpty() ? missing + Labels.result(method) + " " : "")
                                + Stubs.fromName(method, "$0")),
                        () -> Documentation.of(method, script.snapshot()));
                ranking.add(symbol.name(), SymbolProposals.MEMBER + 2 + Math.min(order++ / 20, 10), proposal);
            }
        }
    }

    private void keywords(String words, int cost) {
        for (String word : words.split(" ")) {
            ranking.add(Proposal.of(word, "", Glyph.KEYWORD, Snippet.plain(word)), cost);
        }
    }
}
