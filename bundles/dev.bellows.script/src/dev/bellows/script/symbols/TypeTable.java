package dev.bellows.script.symbols;

import dev.bellows.core.io.Limits;
import dev.bellows.script.index.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The classes, enums and typedefs of a program by name, and the types that written names mean. */
public final class TypeTable {
    private final Map<String, ClassSymbol> classes = new HashMap<>();
    private final Map<String, AliasSymbol> aliases = new HashMap<>();
    /** The typedefs that are being resolved; empty once the program is built. */
    private final List<AliasSymbol> resolving = new ArrayList<>();

    /** The class or typedef of a name. Where both share it, the class is meant, and the typedef gives its base. */
    public @Nullable Symbol symbol(String name) {
        ClassSymbol type = classes.get(name);
        return type != null ? type : aliases.get(name);
    }

    public @Nullable ClassSymbol classNamed(String name) {
        return classes.get(name);
    }

    public @Nullable AliasSymbol aliasNamed(String name) {
        return aliases.get(name);
    }

    public Collection<ClassSymbol> classes() {
        return Collections.unmodifiableCollection(classes.values());
    }

    public Collection<AliasSymbol> aliases() {
        return Collections.unmodifiableCollection(aliases.values());
    }

    public Stream<String> names() {
        return Stream.concat(classes.keySet().stream(), aliases.keySet().stream());
    }

    /** The type of a bare name, or null when there is none. A template comes without arguments. */
    public @Nullable Type named(String name, @Nullable ClassLayer context) {
        if (context != null) {
            int index = context.typeParameters().indexOf(name);
            if (index >= 0) {
                return context.symbol().type().argument(index);
            }
        }
        ClassSymbol type = classes.get(name);
        if (type != null) {
            return type.typeParameters().isEmpty() ? type.type() : new ClassType(type, List.of(), 0);
        }
        AliasSymbol alias = aliases.get(name);
        if (alias != null) {
            return targetOf(alias);
        }
        return name.equals("void") ? Type.Special.VOID : null;
    }

    /** The type that is written so within a class, or at the top level when {@code context} is null. */
    public Type resolve(TypeName written, @Nullable ClassLayer context) {
        Type named = named(written.name(), context);
        Type type = named == null ? Type.Special.UNKNOWN : named;
        if (!written.arguments().isEmpty()) {
            List<Type> arguments = new ArrayList<>();
            int strong = 0;
            for (TypeName argument : written.arguments()) {
                strong |= argument.strong() ? 1 << arguments.size() : 0;
                arguments.add(ofVariable(argument, context));
            }
            type = instantiate(type, arguments, strong);
        }
        return withDimensions(type, written.dimensions());
    }

    /** The same for a variable or parameter, where {@code void} means anything. */
    public Type ofVariable(TypeName written, @Nullable ClassLayer context) {
        Type type = resolve(written, context);
        return type == Type.Special.VOID ? Type.Special.ANY : type;
    }

    /** Arguments given to what is no template are ignored, and the wrong number leaves them all unknown. */
    public static Type instantiate(Type type, List<Type> arguments, int strong) {
        if (type instanceof ClassType template
                && template.arguments().isEmpty()
                && template.symbol().typeParameters().size() == arguments.size()) {
            return ClassType.bounded(template.symbol(), List.copyOf(arguments), strong);
        }
        return type;
    }

    public static Type withDimensions(Type element, int dimensions) {
        Type type = element == Type.Special.VOID && dimensions > 0 ? Type.Special.ANY : element;
        for (int i = 0; i < Math.min(dimensions, Limits.NESTING); i++) {
            type = new Type.StaticArray(type, "");
        }
        return type;
    }

    Type targetOf(AliasSymbol alias) {
        if (!alias.isResolved()) {
            if (resolving.contains(alias)) {
                alias.markCyclic();
            } else if (resolving.size() < Limits.NESTING) {
                resolving.add(alias);
                Type target = resolve(alias.written(), null);
                alias.resolve(
                        target instanceof Type.StaticArray array
                                ? new Type.StaticArray(array.element(), alias.name())
                                : target);
                resolving.removeLast();
            }
        }
        return alias.target();
    }

    /** Enters a class, unless its name is taken by another. */
    void enter(ClassSymbol type) {
        classes.putIfAbsent(type.name(), type);
    }

    void enter(AliasSymbol alias) {
        aliases.putIfAbsent(alias.name(), alias);
    }
}
