package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.GameMixer;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.StandIn;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.project.Resources;
import dev.bellows.resource.rules.ResourceReferences;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.ResourceName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The files that a graph refers to and that are not there. With the game and all dependencies at hand, the rules for
 * resources report each; without, most are likely to be the game's, and one note names them.
 */
record AbsentFiles(Resources resources) implements GraphRule {
    private static final int MOST_NAMED = 3;

    @Override
    public void check(AudioGraph graph, Findings findings) {
        Map<String, StandIn> absent = new LinkedHashMap<>();
        for (Node node : graph.nodes()) {
            graph.standIns(node).stream()
                    .filter(standIn -> !standIn.broken())
                    .forEach(standIn -> absent.putIfAbsent(standIn.reference(), standIn));
        }
        List<StandIn> undecided = new ArrayList<>();
        for (StandIn standIn : absent.values()) {
            Optional<Guid> guid = ResourceName.parse(standIn.reference()).flatMap(ResourceName::guid);
            Optional<Resources.Declaration> declared = guid.flatMap(resources::declaration)
                    .filter(where -> !where.mod().isGame());
            String rule = standIn.kind() == StandIn.Kind.SAMPLE ? EmptyBank.RULE : ResourceReferences.MISSING;
            if (declared.isPresent()) {
                findings.warning(
                        standIn.element(),
                        rule,
                        "the " + standIn.name() + " is missing, although "
                                + declared.get().mod().name() + " declares it");
            } else if (!resources.isComplete()) {
                if (!GameMixer.isNamedBy(standIn.reference())) {
                    undecided.add(standIn);
                }
            } else if (guid.isEmpty()) {
                findings.warning(
                        standIn.element(),
                        rule,
                        "the " + standIn.name() + " is not in the mod, its dependencies or the game");
            }
        }
        if (!undecided.isEmpty()) {
            undecided.sort(Comparator.comparing(StandIn::kind));
            findings.add(Severity.INFO, undecided.getFirst().element(), "absent-audio-file", note(undecided));
        }
        new UnusableSample().check(graph, findings);
    }

    private static String note(List<StandIn> absent) {
        String names = absent.stream().limit(MOST_NAMED).map(StandIn::name).collect(Collectors.joining(", "));
        String more = absent.size() > MOST_NAMED ? " and " + (absent.size() - MOST_NAMED) + " more" : "";
        return "not found here, but perhaps in the game or a dependency: " + names + more;
    }
}
