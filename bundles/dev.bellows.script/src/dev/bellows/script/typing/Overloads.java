package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.text.Spelling;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Chooses among the functions that a call could mean, and says why when none takes its arguments. */
final class Overloads {
    private static final int MOST_SHOWN = 4;

    private final TypedScript script;
    private final Expectations expectations;
    private final Access access;

    Overloads(TypedScript script, Expectations expectations, Access access) {
        this.script = script;
        this.expectations = expectations;
        this.access = access;
    }

    /**
     * The best function, the nearest of equally good ones; null when that cannot be told.
     *
     * @param place where a fault of the call as a whole is reported
     * @param complete whether there can be no further candidates
     */
    @Nullable
    Overload choose(Node place, List<Overload> candidates, Arguments arguments, boolean complete) {
        Overload best = null;
        int least = Arguments.UNFIT;
        for (int i = 0; i < candidates.size(); i++) {
            Overload candidate = candidates.get(i);
            int cost = arguments.cost(candidate);
            if (cost < least || cost == least && best != null && !access.isVisible(best.symbol())) {
                best = candidate;
                least = cost;
            }
        }
        if (best == null) {
            if (complete
                    && candidates.stream()
                            .allMatch(candidate ->
                                    candidate.symbol().unit().symbols().isSound())) {
                explain(place, candidates, arguments);
            }
            return null;
        }
        if (candidates.size() > 1 && !arguments.areAllKnown() && hasRival(best, candidates, arguments)) {
            return null;
        }
        for (int i = 0; i < arguments.count(); i++) {
            int parameter = arguments.parameterOf(i, best);
            if (!best.parameter(parameter).modifiers().isOutput()
                    && (complete || arguments.fit(i, best) != Fit.DOWNCAST)) {
                expectations.note(arguments.value(i), best.parameterType(parameter));
            }
        }
        return best;
    }

    /** Whether an argument of unknown type could as well select a function with another result. */
    private static boolean hasRival(Overload best, List<Overload> candidates, Arguments arguments) {
        return candidates.stream()
                .anyMatch(other ->
                        arguments.cost(other) != Arguments.UNFIT && !Conversions.same(other.result(), best.result()));
    }

    private void explain(Node place, List<Overload> candidates, Arguments arguments) {
        Optional<Overload> shaped =
                candidates.stream().filter(arguments::haveTheShapeOf).min(Comparator.comparingInt(arguments::misfits));
        if (shaped.isPresent()) {
            explainTypes(shaped.get(), candidates, arguments);
            return;
        }
        Overload nearest = Collections.min(
                candidates,
                Comparator.comparingInt(candidate -> Math.abs(candidate.parameterCount() - arguments.count())));
        String name = nearest.symbol().qualifiedName();
        int spare = arguments.firstSpare(nearest);
        if (spare >= 0 && arguments.written(spare) instanceof NamedArgument named) {
            Optional<String> near = Spelling.nearest(
                    named.getName(),
                    nearest.symbol().info().parameters().stream().map(ParameterInfo::name));
            String message = name + " has no parameter '" + named.getName() + "'"
                    + (near.isPresent() ? Spelling.suggestion(near) : signatures(candidates));
            script.findings()
                    .report(
                            Severity.ERROR,
                            Findings.placeOf(named),
                            TypingRules.ARGUMENT_NAME,
                            message,
                            Fix.respellings(named, near));
        } else if (spare >= 0) {
            script.findings()
                    .error(
                            place,
                            TypingRules.ARGUMENT_COUNT,
                            "too many arguments for " + name + signatures(candidates));
        } else {
            String missing = nearest.parameter(arguments.firstMissing(nearest)).name();
            script.findings()
                    .error(
                            place,
                            TypingRules.ARGUMENT_COUNT,
                            name + " needs an argument for '" + missing + "'" + signatures(candidates));
        }
    }

    private void explainTypes(Overload nearest, List<Overload> candidates, Arguments arguments) {
        int index = 0;
        while (arguments.fit(index, nearest) != Fit.NONE) {
            index++;
        }
        int parameter = arguments.parameterOf(index, nearest);
        String role = "'" + nearest.parameter(parameter).name() + "' of "
                + nearest.symbol().qualifiedName();
        String others = distinct(candidates).size() > 1 ? signatures(candidates) : "";
        expectations.reportMisfit(
                arguments.value(index), nearest.parameterType(parameter), TypingRules.ARGUMENT_TYPE, role, others);
    }

    private static String signatures(List<Overload> candidates) {
        List<Overload> distinct = distinct(candidates);
        String shown = distinct.stream()
                .limit(MOST_SHOWN)
                .map(candidate -> candidate.symbol().toString())
                .collect(Collectors.joining(" or "));
        return "; it is declared as " + shown + (distinct.size() > MOST_SHOWN ? ", and in other ways" : "");
    }

    /** Leaves out those that an earlier one overrides, and stops at one more than are shown. */
    private static List<Overload> distinct(List<Overload> candidates) {
        List<Overload> distinct = new ArrayList<>();
        for (Overload candidate : candidates) {
            if (distinct.size() <= MOST_SHOWN && distinct.stream().noneMatch(candidate::takesTheSameAs)) {
                distinct.add(candidate);
            }
        }
        return distinct;
    }
}
