package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Element;
import dev.bellows.model.graph.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Branches of a Selector or Switch whose ranges overlap, are upside down, or leave a gap with no default branch. */
final class SelectorRanges implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Node node : graph.nodes()) {
            boolean selects = node.getClassName().equals(Classes.SELECTOR)
                    || node.getClassName().equals(Classes.SWITCH);
            if (selects && graph.values(node).absentPreset().isEmpty()) {
                check(node, graph.values(node).items("ports"), findings);
            }
        }
    }

    private static void check(Node node, List<Values> branches, Findings findings) {
        boolean hasDefault = branches.stream().anyMatch(branch -> branch.flag("default"));
        Optional<Values> farthest = Optional.empty();
        for (Values branch : branches.stream()
                .sorted(Comparator.comparingDouble(each -> each.number("min")))
                .toList()) {
            Element place = branch.isOwn() ? branch.item() : node;
            double min = branch.number("min");
            double max = branch.number("max");
            if (max < min && !branch.flag("default")) {
                findings.warning(
                        place,
                        "selector-gap",
                        "the branch " + branch.name() + " of " + findings.named(node)
                                + " is never picked: its Max is below its Min");
            }
            if (max < min || max == min && branch.flag("default")) {
                continue;
            }
            double reached = farthest.map(before -> before.number("max")).orElse(min);
            if (min < reached) {
                findings.warning(
                        place,
                        "selector-overlap",
                        "the branches " + farthest.orElseThrow().name() + " and " + branch.name() + " of "
                                + findings.named(node) + " overlap " + span(min, Math.min(reached, max)));
            } else if (min > reached && !hasDefault && !skipsNoWholeNumber(reached, min)) {
                findings.warning(
                        place,
                        "selector-gap",
                        "no branch of " + findings.named(node) + " covers the signal " + span(reached, min)
                                + ", and none is the default");
            }
            if (max >= reached) {
                farthest = Optional.of(branch);
            }
        }
    }

    /** Ranges such as 0 to 0.9 and 1 to 1.9 are meant for a signal that counts. */
    private static boolean skipsNoWholeNumber(double from, double to) {
        return Math.ceil(from) >= to
                && to - from < 1
                && Math.floor(from) != from
                && (to == Math.ceil(from) || to - from <= 0.011);
    }

    private static String span(double from, double to) {
        return "from " + Numbers.format(from) + " to " + Numbers.format(to);
    }
}
