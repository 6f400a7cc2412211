package dev.bellows.script.ide.model;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Names a symbol in a way that outlasts edits and programs. All layers of a class share their keys, and constructors
 * have that of their class.
 *
 * @param owner the class of a member; for a parameter its function
 * @param root the topmost class that declares a method, which all of its overrides share
 * @param signature the parameter types of a function, as its root declares them
 */
public record SymbolKey(Sort sort, String owner, String name, String root, String signature) {
    /** The kinds of name that can be told apart by their use. */
    public enum Sort {
        TYPE,
        FUNCTION,
        VARIABLE,
        PARAMETER
    }

    public static SymbolKey ofType(String name) {
        return new SymbolKey(Sort.TYPE, "", name, "", "");
    }

    /** Not for locals. A function that shares its name with a typedef declares a type of callback, and counts as that. */
    public static SymbolKey of(Symbol symbol, Program program) {
        String owner = ownerOf(symbol);
        if (symbol instanceof VariableSymbol) {
            return new SymbolKey(Sort.VARIABLE, owner, symbol.name(), owner, "");
        }
        if (!(symbol instanceof FunctionSymbol function)
                || owner.isEmpty() && program.types().aliasNamed(symbol.name()) != null) {
            return ofType(symbol.name());
        }
        if (function.isConstructor() || function.isDestructor()) {
            return ofType(owner);
        }
        List<Overload> overridden = Members.overriddenBy(function);
        FunctionSymbol root =
                overridden.isEmpty() ? function : overridden.getLast().symbol();
        return new SymbolKey(
                Sort.FUNCTION,
                owner,
                symbol.name(),
                ownerOf(root),
                root.parameterTypes().toString());
    }

    static SymbolKey ofParameter(FunctionSymbol function, String name) {
        String owner = function.qualifiedName();
        return new SymbolKey(Sort.PARAMETER, owner, name, owner, function.position() + " " + function.parameterTypes());
    }

    private static String ownerOf(Symbol symbol) {
        ClassLayer layer = symbol.layer();
        return layer == null ? "" : layer.symbol().name();
    }

    /** Whether both are the same symbol, or override the same method. Such symbols can only be renamed together. */
    public boolean isOfOneFamilyWith(SymbolKey other) {
        return name.equals(other.name)
                && sort == other.sort
                && root.equals(other.root)
                && signature.equals(other.signature);
    }

    /** Whether both are the same symbol, or one overrides the other, so that a use of one may reach the other. */
    public boolean isRelatedTo(SymbolKey other, Program program) {
        if (!isOfOneFamilyWith(other) || owner.equals(other.owner)) {
            return isOfOneFamilyWith(other);
        }
        ClassSymbol one = program.types().classNamed(owner);
        ClassSymbol another = program.types().classNamed(other.owner);
        return one != null && another != null && (one.descendsFrom(another) || another.descendsFrom(one));
    }

    /** Its declarations in a program, those of later layers first. A parameter has none. */
    public List<Symbol> resolve(Program program) {
        ClassSymbol type = program.types().classNamed(owner);
        Stream<? extends @Nullable Symbol> namesakes = switch (sort) {
            case TYPE -> Stream.ofNullable(program.types().symbol(name));
            case FUNCTION -> (type == null ? program.functions(name) : type.methods(name)).stream();
            case VARIABLE -> type == null ? Stream.ofNullable(program.variable(name)) : type.fields(name).stream();
            case PARAMETER -> Stream.empty();
        };
        return namesakes
                .map(Symbol.class::cast)
                .filter(symbol -> of(symbol, program).equals(this))
                .toList();
    }

    /** As in {@code Gate.Open}. */
    public String label() {
        return owner.isEmpty() || sort == Sort.PARAMETER ? name : owner + "." + name;
    }
}
