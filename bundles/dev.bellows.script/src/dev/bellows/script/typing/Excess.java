package dev.bellows.script.typing;

import dev.bellows.core.io.Limits;
import dev.bellows.script.index.Header;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A declaration beyond the limits. The work of checking it would grow with the square of its size. */
record Excess(Header header, String fault) {
    /** The first in a file. */
    static Optional<Excess> in(Program program, Unit unit) {
        Declared declared = program.declaredIn(unit);
        for (ClassLayer layer : declared.classes()) {
            Optional<Excess> excess = in(layer);
            if (excess.isPresent()) {
                return excess;
            }
        }
        return among(declared.functions(), program::functions);
    }

    private static Optional<Excess> in(ClassLayer layer) {
        ClassSymbol type = layer.symbol();
        Header header = layer.info().header();
        if (type.isTooDeep()) {
            return Optional.of(new Excess(header, "is in a chain of more than " + Limits.NESTING + " base classes"));
        }
        if (type.layers().size() > Limits.NAMESAKES) {
            return Optional.of(declaredTooOften(header));
        }
        return among(layer.methods(), type::methods);
    }

    private static Optional<Excess> among(
            List<FunctionSymbol> functions, Function<String, List<FunctionSymbol>> namesakes) {
        for (FunctionSymbol function : functions) {
            if (namesakes.apply(function.name()).size() > Limits.NAMESAKES) {
                return Optional.of(declaredTooOften(function.header()));
            }
        }
        return Optional.empty();
    }

    private static Excess declaredTooOften(Header header) {
        return new Excess(header, "is declared more than " + Limits.NAMESAKES + " times");
    }

    Range place() {
        return new Range(header.offset(), header.offset() + header.name().length());
    }

    String message() {
        return "'" + header.name() + "' " + fault + ", so this file is not checked";
    }
}
