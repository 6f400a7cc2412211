package dev.bellows.script.typing;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.NamedArgument;
import java.util.List;

/** The typed arguments of one call, and how they suit a function. */
final class Arguments {
    /** The cost of a function that cannot take the arguments. */
    static final int UNFIT = Integer.MAX_VALUE;

    private final List<Expression> written;
    private final List<Type> types;

    private final NameTyper names;

    Arguments(List<Expression> written, List<Type> types, NameTyper names) {
        this.names = names;
        this.written = written;
        this.types = types;
    }

    int count() {
        return types.size();
    }

    Expression written(int index) {
        return written.get(index);
    }

    /** The argument without its name. */
    Expression value(int index) {
        return written.get(index) instanceof NamedArgument named ? named.getValue() : written.get(index);
    }

    boolean areAllKnown() {
        return !types.contains(Type.Special.UNKNOWN);
    }

    /** The parameter that an argument is for, or -1. One without a name goes by its place, even after named ones. */
    int parameterOf(int index, Overload function) {
        if (written.get(index) instanceof NamedArgument named) {
            for (int parameter = 0; parameter < function.parameterCount(); parameter++) {
                if (function.parameter(parameter).name().equals(named.getName())) {
                    return parameter;
                }
            }
            return -1;
        }
        return index < function.parameterCount() ? index : -1;
    }

    /** The first argument that is for no parameter, or -1. */
    int firstSpare(Overload function) {
        for (int i = 0; i < count(); i++) {
            if (parameterOf(i, function) < 0) {
                return i;
            }
        }
        return -1;
    }

    /** The first parameter that needs an argument and has none, or -1. */
    int firstMissing(Overload function) {
        for (int parameter = 0; parameter < function.parameterCount(); parameter++) {
            if (!function.parameter(parameter).isOptional() && !supplies(parameter, function)) {
                return parameter;
            }
        }
        return -1;
    }

    private boolean supplies(int parameter, Overload function) {
        if (parameter < count() && !(written.get(parameter) instanceof NamedArgument)) {
            return true;
        }
        for (int i = 0; i < count(); i++) {
            if (parameterOf(i, function) == parameter) {
                return true;
            }
        }
        return false;
    }

    boolean haveTheShapeOf(Overload function) {
        return firstSpare(function) < 0 && firstMissing(function) < 0;
    }

    /** How an argument suits its parameter. An output may also be null, or of a base class. */
    Fit fit(int index, Overload function) {
        int parameter = parameterOf(index, function);
        Type wanted = function.parameterType(parameter);
        Fit fit = Conversions.fit(types.get(index), wanted);
        if (fit == Fit.NONE && wanted.category() == Category.FUNCTION) {
            return names.namesFunction(value(index)) ? Fit.LOOSE : fit;
        }
        boolean receives = fit == Fit.DOWNCAST || fit == Fit.NONE && types.get(index) == Type.Special.NULL;
        return receives && function.parameter(parameter).modifiers().isOutput() ? Fit.LOOSE : fit;
    }

    /** Lower for a function that suits better. */
    int cost(Overload function) {
        if (!haveTheShapeOf(function)) {
            return UNFIT;
        }
        int cost = 0;
        for (int i = 0; i < count(); i++) {
            Fit fit = fit(i, function);
            if (fit == Fit.NONE) {
                return UNFIT;
            }
            cost += fit == Fit.DOWNCAST ? 1000 : fit.ordinal();
        }
        return cost;
    }

    int misfits(Overload function) {
        int misfits = 0;
        for (int i = 0; i < count(); i++) {
            misfits += fit(i, function) == Fit.NONE ? 1 : 0;
        }
        return misfits;
    }
}
