package dev.bellows.script.symbols;

import org.eclipse.jdt.annotation.Nullable;

/** Which values the games accept where another type is expected. */
public final class Conversions {
    private Conversions() {}

    /** Whether two types are, or for all that is known may be, the same. Marks of strength do not count. */
    public static boolean same(Type one, Type other) {
        if (one == other || one == Type.Special.UNKNOWN || other == Type.Special.UNKNOWN) {
            return true;
        }
        if (one instanceof ClassType left && other instanceof ClassType right) {
            if (left.symbol() != right.symbol()) {
                return false;
            }
            for (int i = 0; i < left.arguments().size(); i++) {
                if (!same(left.argument(i), right.argument(i))) {
                    return false;
                }
            }
            return true;
        }
        if (one instanceof Type.StaticArray left && other instanceof Type.StaticArray right) {
            return same(left.element(), right.element());
        }
        return one.equals(other);
    }

    public static Fit fit(Type from, Type to) {
        if (from == to) {
            return Fit.EXACT;
        }
        Category given = from.category();
        Category wanted = to.category();
        if (to == Type.Special.ANY) {
            return Fit.LOOSE;
        }
        if (given == Category.VOID) {
            return wanted == Category.VOID || to == Type.Special.UNKNOWN ? Fit.EXACT : Fit.NONE;
        }
        if (given == Category.OPEN || wanted == Category.OPEN) {
            return Fit.UNSURE;
        }
        if (given != wanted && (underlying(from) != from || underlying(to) != to)) {
            return fit(underlying(from), underlying(to)).worse(Fit.CONVERTED);
        }
        if (from instanceof Type.ListValue list) {
            return listFit(list, to);
        }
        return switch (wanted) {
            case INT, FLOAT, BOOL -> numberFit(from, to);
            case STRING, TYPENAME, FUNCTION -> valueFit(from, to);
            case VECTOR -> given == Category.STRING || isNumbers(from) ? Fit.CONVERTED : valueFit(from, to);
            case OBJECT -> objectFit(from, (ClassType) to);
            case STATIC_ARRAY -> staticArrayFit(from, (Type.StaticArray) to);
            default -> Fit.NONE;
        };
    }

    /** For a class that shares its name with the typedef of a static array, that array; otherwise the type itself. */
    public static Type underlying(Type type) {
        if (type instanceof ClassType known && known.symbol().isHandle()) {
            AliasSymbol alias = known.symbol().types().aliasNamed(known.symbol().name());
            return alias != null && alias.target() instanceof Type.StaticArray array ? array : type;
        }
        return type;
    }

    private static Fit numberFit(Type from, Type to) {
        if (from.category() == to.category()) {
            return valueFit(from, to);
        }
        if (from == Type.Special.PRODUCT
                || from == Type.Special.NULL
                || isHandle(from) && to.category() == Category.INT) {
            return Fit.LOOSE;
        }
        if (from.category().isNumber()) {
            return from.category() == Category.FLOAT || to.category() == Category.BOOL ? Fit.LOOSE : Fit.CONVERTED;
        }
        return to.category() == Category.BOOL ? Fit.LOOSE : Fit.NONE;
    }

    private static Fit valueFit(Type from, Type to) {
        if (from.category() != to.category()) {
            boolean nullable = to.category() == Category.TYPENAME || to.category() == Category.FUNCTION;
            return nullable && from.category() == Category.NULL ? Fit.WIDENED : Fit.NONE;
        }
        if (from instanceof ClassType given && to instanceof ClassType wanted) {
            if (given.symbol() == wanted.symbol()) {
                return Fit.EXACT;
            }
            return given.symbol().descendsFrom(wanted.symbol()) ? Fit.WIDENED : Fit.CONVERTED;
        }
        return Fit.EXACT;
    }

    private static Fit objectFit(Type from, ClassType to) {
        if (from.category() == Category.NULL) {
            return Fit.WIDENED;
        }
        if (from.category() != Category.OBJECT) {
            return Fit.NONE;
        }
        ClassType given = (ClassType) from;
        ClassType raised = given.as(to.symbol());
        if (raised != null) {
            return argumentsFit(raised, to).worse(raised == given ? Fit.EXACT : Fit.WIDENED);
        }
        if (isHandle(given) && isHandle(to) || isManaged(to)) {
            return Fit.LOOSE;
        }
        return isManaged(given) || to.symbol().descendsFrom(given.symbol()) ? Fit.DOWNCAST : Fit.NONE;
    }

    /** Any object passes for a {@code Managed}, whether or not its class says so. */
    private static boolean isManaged(ClassType type) {
        return type.symbol().name().equals("Managed");
    }

    private static boolean isHandle(Type type) {
        return type instanceof ClassType known
                ? known.symbol().isHandle()
                : type instanceof Type.StaticArray array && array.isHandle();
    }

    private static Fit argumentsFit(ClassType from, ClassType to) {
        Fit fit = Fit.EXACT;
        for (int i = 0; i < to.arguments().size(); i++) {
            fit = fit.worse(elementFit(from.argument(i), to.argument(i)));
        }
        return fit;
    }

    /** Elements are not converted one by one, so they must already be of one kind. */
    private static Fit elementFit(Type from, Type to) {
        if (from.category() == Category.OPEN || to.category() == Category.OPEN) {
            return from == to ? Fit.EXACT : Fit.UNSURE;
        }
        boolean whole = from.category() != Category.FLOAT && to.category() != Category.FLOAT;
        boolean alike = from.category() == to.category()
                || whole && from.category().isNumber() && to.category().isNumber();
        Fit fit = alike ? fit(from, to) : Fit.NONE;
        return fit == Fit.DOWNCAST ? Fit.LOOSE : fit;
    }

    private static Fit staticArrayFit(Type from, Type.StaticArray to) {
        if (to.element() == Type.Special.ANY && from.category() == Category.OBJECT) {
            return Fit.LOOSE;
        }
        if (from instanceof Type.StaticArray given) {
            return elementFit(given.element(), to.element());
        }
        if (from.category() == Category.VECTOR && isNumbers(to)) {
            return Fit.CONVERTED;
        }
        if (to.isHandle() && from.category() == Category.INT) {
            return Fit.LOOSE;
        }
        return from.category() == Category.NULL ? Fit.WIDENED : Fit.NONE;
    }

    private static Fit listFit(Type.ListValue list, Type to) {
        if (to.category() == Category.VECTOR) {
            boolean numbers = list.items().stream()
                    .allMatch(item -> item.category().isNumber() || item.category() == Category.OPEN);
            return numbers ? Fit.CONVERTED : Fit.NONE;
        }
        Type element = listElement(to);
        if (element == null) {
            return Fit.NONE;
        }
        Fit fit = Fit.WIDENED;
        for (Type item : list.items()) {
            fit = fit.worse(fit(item, element));
        }
        return fit;
    }

    public static boolean takesList(Type type) {
        return type.category() == Category.VECTOR || type.category() == Category.OPEN || listElement(type) != null;
    }

    /** The type of the items when a brace list can make an array of this type, or else null. */
    public static @Nullable Type listElement(Type array) {
        if (array instanceof Type.StaticArray fixed) {
            return fixed.element();
        }
        ClassType container = array instanceof ClassType type ? type.asContainer() : null;
        return container == null || container.symbol().typeParameters().size() != 1 ? null : container.argument(0);
    }

    private static boolean isNumbers(Type type) {
        return type instanceof Type.StaticArray array && array.element().category() == Category.FLOAT;
    }
}
