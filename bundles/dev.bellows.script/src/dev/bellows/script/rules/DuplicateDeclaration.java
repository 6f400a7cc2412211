package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.index.Header;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.TypedScript;
import dev.bellows.script.typing.TypingRules;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A second class, typedef, global, field or function where one of that name and signature exists. */
final class DuplicateDeclaration implements Rule<Named> {
    @Override
    public Class<Named> subject() {
        return Named.class;
    }

    @Override
    public void check(Named node, TypedScript script) {
        if (node instanceof Expression || node instanceof TypeReference) {
            return;
        }
        Program program = script.program();
        ClassLayer layer =
                node instanceof ClassDeclaration || node instanceof EnumDeclaration ? script.layerOf(node) : null;
        Symbol symbol = script.symbolOf(node);
        Symbol first = switch (symbol) {
            case ClassSymbol _ ->
                layer == null || layer.isModded() ? null : program.types().classNamed(node.getName());
            case AliasSymbol alias -> otherAlias(alias, program);
            case FunctionSymbol function -> firstFunction(function, program);
            case VariableSymbol variable -> firstVariable(variable, program);
            case null -> null;
        };
        if (symbol == null || first == null) {
            return;
        }
        Header header = layer == null ? symbol.header() : layer.info().header();
        // A DayZ mod may list one file in several modules.
        boolean itself = first.unit().path().equals(script.unit().path())
                && first.header().offset() == header.offset();
        if (!itself && first.unit().symbols().isSound()) {
            String remedy = symbol instanceof ClassSymbol
                    ? "; rename one, or write 'modded' here to extend it"
                    : "; rename or remove one";
            String message = "'%s' is declared both here, at %s:%d, and at %s%s"
                    .formatted(symbol.qualifiedName(), script.unit().path(), header.line(), first.place(), remedy);
            Severity severity = isRefused(first.unit(), script.unit()) ? Severity.ERROR : Severity.WARNING;
            script.findings().report(severity, Findings.placeOf(node), TypingRules.DUPLICATE, message, List.of());
        }
    }

    /**
     * A later module may hide a name of an earlier one. Two of the game's own files clash when an update was extracted
     * over an older version, which leaves moved files in both places.
     */
    private static boolean isRefused(Unit first, Unit second) {
        boolean leftOver = second.origin() == Unit.Origin.GAME && first != second;
        boolean hides = first.module().rank() != second.module().rank()
                && second.module().rank() != Unit.Module.GUESSED;
        return !leftOver && !hides;
    }

    /** A typedef may be repeated as long as it means the same. */
    private static @Nullable Symbol otherAlias(AliasSymbol alias, Program program) {
        AliasSymbol first = program.types().aliasNamed(alias.name());
        return first == null || Conversions.same(first.target(), alias.target()) ? null : first;
    }

    private static @Nullable Symbol firstFunction(FunctionSymbol function, Program program) {
        ClassLayer layer = function.layer();
        List<FunctionSymbol> namesakes = layer == null
                ? program.functions(function.name())
                : layer.symbol().methods(function.name());
        for (FunctionSymbol other : namesakes) {
            boolean rival = other == function
                    || other.layer() == layer
                            && other.unit().module().equals(function.unit().module())
                            && areSurelyAlike(other, function);
            if (rival) {
                return other;
            }
        }
        return null;
    }

    private static boolean areSurelyAlike(FunctionSymbol one, FunctionSymbol other) {
        List<ParameterInfo> parameters = one.info().parameters();
        return new Overload(one, null).takesTheSameAs(new Overload(other, null))
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> parameters
                                .get(i)
                                .type()
                                .equals(other.info().parameters().get(i).type()));
    }

    /** A modded class may give a constant a new value. */
    private static @Nullable Symbol firstVariable(VariableSymbol variable, Program program) {
        ClassLayer layer = variable.layer();
        if (layer == null) {
            return variable.isLocal() ? null : program.variable(variable.name());
        }
        for (VariableSymbol other : layer.symbol().fields(variable.name())) {
            if (other.layer() == layer) {
                return other;
            }
        }
        return null;
    }
}
