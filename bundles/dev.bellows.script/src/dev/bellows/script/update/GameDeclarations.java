package dev.bellows.script.update;

import dev.bellows.script.index.AttributeInfo;
import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells out what a name means in one version of the game, so that two versions can be compared as text. */
record GameDeclarations(Program program) {
    /** The modifiers that decide how a declaration may be used. */
    private static final List<Modifier> TELLING =
            List.of(Modifier.PRIVATE, Modifier.PROTECTED, Modifier.SEALED, Modifier.STATIC, Modifier.CONST);

    /** A name at the top level, where {@code owner} is empty, or in a class and its bases. */
    record Subject(String owner, String name) {}

    /** The signatures of all that the subject may mean, leaving out what the checked mods declare. */
    List<String> signatures(Subject subject) {
        return symbols(subject).stream()
                .filter(symbol -> symbol.unit().origin() != Unit.Origin.CHECKED && !isOverride(symbol))
                .map(GameDeclarations::signature)
                .distinct()
                .sorted()
                .toList();
    }

    private List<Symbol> symbols(Subject subject) {
        if (subject.owner().isEmpty()) {
            List<Symbol> symbols = new ArrayList<>(program.functions(subject.name()));
            Stream.ofNullable(program.variable(subject.name())).forEach(symbols::add);
            Stream.ofNullable(program.types().symbol(subject.name())).forEach(symbols::add);
            return symbols;
        }
        ClassSymbol owner = program.types().classNamed(subject.owner());
        if (owner == null) {
            return List.of();
        }
        if (subject.name().equals(subject.owner())) {
            return Members.constructors(owner.type()).stream()
                    .<Symbol>map(found -> found.symbol())
                    .toList();
        }
        return Members.all(owner).stream()
                .filter(member -> member.name().equals(subject.name()))
                .toList();
    }

    /** An override repeats the signature of its base, unless it seals it. */
    private static boolean isOverride(Symbol symbol) {
        return symbol.has(Modifier.OVERRIDE) && !symbol.has(Modifier.SEALED);
    }

    private static String signature(Symbol symbol) {
        String obsolete = symbol.header().attribute(AttributeInfo.OBSOLETE).isPresent() ? "[Obsolete] " : "";
        String modifiers = obsolete
                + TELLING.stream()
                        .filter(symbol::has)
                        .map(modifier -> modifier.getLiteral() + " ")
                        .collect(Collectors.joining());
        return switch (symbol) {
            case FunctionSymbol function ->
                modifiers + function.info().result() + " " + symbol.qualifiedName()
                        + function.info().parameters().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(", ", "(", ")"));
            case VariableSymbol variable ->
                isEnumItem(variable)
                        ? symbol.qualifiedName()
                        : modifiers + variable.type() + " " + symbol.qualifiedName();
            case ClassSymbol type -> modifiers + (type.isEnum() ? "enum " : "class ") + type.type() + baseOf(type);
            case AliasSymbol alias -> "typedef " + alias.target() + " " + alias.name();
        };
    }

    private static boolean isEnumItem(VariableSymbol variable) {
        ClassLayer layer = variable.layer();
        return layer != null && layer.symbol().isEnum();
    }

    private static String baseOf(ClassSymbol type) {
        return Stream.ofNullable(type.layers().getFirst().info().base())
                .map(base -> " : " + base)
                .collect(Collectors.joining());
    }
}
