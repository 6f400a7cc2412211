package dev.bellows.json.classes;

import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a class inherits. It is told by name where it can be, so that it holds without the game's scripts too. */
public final class Lineage {
    public static final String STRUCT = "JsonApiStruct";

    private Lineage() {}

    public static boolean isStruct(ClassSymbol type) {
        return descendsFrom(type, STRUCT);
    }

    /** Whether it is the named class, or it or one of its bases names that as its base. */
    public static boolean descendsFrom(ClassSymbol type, String ancestor) {
        for (ClassSymbol step = type; step != null; step = step.baseSymbol()) {
            if (step.name().equals(ancestor) || writtenBase(step).equals(ancestor)) {
                return true;
            }
        }
        return false;
    }

    /** The declarations that make up a class, the oldest first, without those of {@code JsonApiStruct} and above. */
    public static List<ClassLayer> layers(ClassSymbol type) {
        List<ClassLayer> layers = new ArrayList<>();
        for (ClassSymbol step = type; step != null && !isEngineRoot(step.name()); step = step.baseSymbol()) {
            layers.addAll(0, step.layers());
        }
        return layers;
    }

    /** Whether no absent mod, absent base or syntax error can hide a field of it. */
    public static boolean hasKnownFields(ClassSymbol type) {
        Unit user = type.layers().getLast().unit();
        for (ClassLayer layer : layers(type)) {
            ClassSymbol symbol = layer.symbol();
            String base = writtenBase(symbol);
            boolean lacksBase = !base.isEmpty() && !isEngineRoot(base) && symbol.baseSymbol() == null;
            boolean lacksOriginal = symbol.layers().getFirst().isModded();
            boolean moddedUnseen = !user.seesAll() && !layer.unit().mod().equals(user.mod());
            boolean declaredTwice =
                    !layer.isModded() && layer != symbol.layers().getFirst();
            if (lacksBase
                    || lacksOriginal
                    || moddedUnseen
                    || declaredTwice
                    || !layer.unit().symbols().isSound()) {
                return false;
            }
        }
        return true;
    }

    /** The fields of each object, the oldest first. */
    public static List<VariableSymbol> fields(ClassSymbol type) {
        return layers(type).stream()
                .flatMap(layer -> layer.fields().stream())
                .filter(VariableSymbol::needsObject)
                .toList();
    }

    public static boolean declares(ClassSymbol type, String method) {
        return layers(type).stream()
                .anyMatch(layer -> !layer.symbol().methods(method).isEmpty());
    }

    /** The constructor that keeps a loader from making an object of the class, since it needs arguments. */
    public static Optional<FunctionSymbol> demandingConstructor(ClassType type) {
        List<FunctionSymbol> constructors =
                Members.constructors(type).stream().map(Overload::symbol).toList();
        boolean callable = constructors.stream()
                .anyMatch(
                        constructor -> constructor.info().parameters().stream().allMatch(ParameterInfo::isOptional));
        return callable ? Optional.empty() : constructors.stream().findFirst();
    }

    private static boolean isEngineRoot(String name) {
        return name.equals(STRUCT) || name.equals("Managed") || name.equals("Class");
    }

    private static String writtenBase(ClassSymbol type) {
        TypeName base = type.layers().getFirst().info().base();
        return base == null ? "" : base.name();
    }
}
