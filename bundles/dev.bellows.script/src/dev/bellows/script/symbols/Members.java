package dev.bellows.script.symbols;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Finds members through the layers and bases of a class, the nearest first. */
public final class Members {
    /** A field with its type in the instance through which it was found. */
    public record Field(VariableSymbol symbol, Type type) {}

    /** As a number of layers: all that there are. */
    public static final int ALL_LAYERS = Integer.MAX_VALUE;

    private Members() {}

    /** The field that a bare name means within a layer. Where a class is declared twice, each sees its own. */
    public static @Nullable Field field(ClassLayer layer, String name) {
        if (layer.symbol().layers().size() > 1 && !layer.isModded()) {
            for (VariableSymbol field : layer.symbol().fields(name)) {
                if (field.layer() == layer || field.position() > 0) {
                    return new Field(field, field.type());
                }
            }
        }
        return field(layer.symbol().type(), name);
    }

    public static @Nullable Field field(ClassType type, String name) {
        for (ClassType owner = type; owner != null; owner = owner.base()) {
            List<VariableSymbol> fields = owner.symbol().fields(name);
            if (!fields.isEmpty()) {
                return new Field(fields.getFirst(), fields.getFirst().type().in(owner));
            }
        }
        return null;
    }

    /**
     * The methods of a name, with those that they override.
     *
     * @param layers how many layers of the class itself to look in; {@code super} sees those beneath its own
     */
    public static List<Overload> methods(ClassType type, String name, int layers) {
        List<Overload> found = new ArrayList<>(2);
        for (ClassType owner = type; owner != null; owner = owner.base()) {
            List<FunctionSymbol> methods = owner.symbol().methods(name);
            for (int i = 0; i < methods.size(); i++) {
                FunctionSymbol method = methods.get(i);
                if ((owner != type || method.position() < layers) && !method.isConstructor()) {
                    found.add(new Overload(method, owner));
                }
            }
        }
        return found;
    }

    /** The constructors of the nearest class that declares any. */
    public static List<Overload> constructors(ClassType type) {
        List<Overload> found = new ArrayList<>(1);
        for (ClassType owner = type; owner != null && found.isEmpty(); owner = owner.base()) {
            for (FunctionSymbol constructor :
                    owner.symbol().methods(owner.symbol().name())) {
                found.add(new Overload(constructor, owner));
            }
        }
        return found;
    }

    /** The methods of the same name that a method's class has from its bases and from the layers beneath. */
    public static List<Overload> inheritedNamesakes(FunctionSymbol method) {
        ClassLayer layer = method.layer();
        return layer == null ? List.of() : methods(layer.symbol().type(), method.name(), layer.position());
    }

    /** The methods that a method overrides, whether or not it says so. */
    public static List<Overload> overriddenBy(FunctionSymbol method) {
        List<Overload> overridden = new ArrayList<>(inheritedNamesakes(method));
        overridden.removeIf(inherited -> !inherited.takesTheSameAs(new Overload(method, null)));
        return overridden;
    }

    /** All fields and methods of a class and its bases, without constructors and destructors. */
    public static List<Symbol> all(ClassSymbol type) {
        List<Symbol> members = new ArrayList<>();
        for (ClassSymbol owner = type; owner != null; owner = owner.baseSymbol()) {
            for (ClassLayer layer : owner.layers().reversed()) {
                members.addAll(layer.fields());
                for (FunctionSymbol method : layer.methods()) {
                    if (!method.isConstructor() && !method.isDestructor()) {
                        members.add(method);
                    }
                }
            }
        }
        return members;
    }
}
