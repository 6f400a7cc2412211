package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.typing.TypedScript;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one method has to do with those that it inherits.
 *
 * @param namesakes the inherited methods of its name, the nearest first
 * @param overridden those of them that take the same parameters
 * @param certain whether everything that its class inherits is known
 */
record Overriding(
        FunctionSymbol method, ClassLayer layer, List<Overload> namesakes, List<Overload> overridden, boolean certain) {
    /** Null for a global function, a constructor and a destructor. */
    static @Nullable Overriding of(Function function, TypedScript script) {
        if (!(script.symbolOf(function) instanceof FunctionSymbol method)
                || method.isConstructor()
                || method.isDestructor()) {
            return null;
        }
        ClassLayer layer = method.layer();
        if (layer == null) {
            return null;
        }
        List<Overload> namesakes = Members.inheritedNamesakes(method);
        if (method.has(Modifier.OVERRIDE) && layer.isModded()) {
            addFromLaterLayers(method, layer, namesakes);
        }
        List<Overload> overridden = namesakes.isEmpty()
                ? namesakes
                : namesakes.stream()
                        .filter(new Overload(method, null)::takesTheSameAs)
                        .toList();
        if (overridden.isEmpty() && method.has(Modifier.OVERRIDE)) {
            overridden = namesakes.stream()
                    .filter(inherited -> isNearEnough(method, inherited))
                    .toList();
        }
        return new Overriding(
                method, layer, namesakes, overridden, layer.symbol().isWhollyKnownTo(script.unit()));
    }

    /** The order of files, and of mods that do not depend on each other, is not documented, so a layer that we put later may be the one beneath. */
    private static void addFromLaterLayers(FunctionSymbol method, ClassLayer layer, List<Overload> namesakes) {
        for (FunctionSymbol other : layer.symbol().methods(method.name())) {
            if (other.position() > layer.position() && other.unit() != method.unit() && !other.has(Modifier.OVERRIDE)) {
                namesakes.add(new Overload(other, layer.symbol().type()));
            }
        }
    }

    /** An override may write an int for an enum, or a string for a kind of string, and the other way round. */
    private static boolean isNearEnough(FunctionSymbol method, Overload inherited) {
        List<Type> own = method.parameterTypes();
        return own.size() == inherited.parameterCount()
                && IntStream.range(0, own.size()).allMatch(i -> {
                    Type one = own.get(i);
                    Type other = inherited.parameterType(i);
                    boolean kindred = one.category() == Category.INT || one.category() == Category.STRING;
                    return Conversions.same(one, other) || kindred && one.category() == other.category();
                });
    }

    /** An inherited method with its class, as in {@code void Open(int force) in Gate}. */
    static String describe(Overload inherited) {
        ClassType owner = inherited.owner();
        return inherited.symbol() + (owner == null ? "" : " in " + owner);
    }
}
