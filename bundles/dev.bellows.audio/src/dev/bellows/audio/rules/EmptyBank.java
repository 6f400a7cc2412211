package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Node;
import java.util.List;

/** A Bank in use that has no samples, and a sample that names no file. */
final class EmptyBank implements GraphRule {
    static final String RULE = "missing-sample";

    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Node bank : graph.nodes(Classes.BANK)) {
            Values values = graph.values(bank);
            if (bank.getOutgoing().isEmpty() || values.absentPreset().isPresent()) {
                continue;
            }
            List<Values> samples = values.items("Samples");
            if (samples.isEmpty()) {
                findings.warning(bank, RULE, findings.named(bank) + " has no samples");
            }
            for (Values sample : samples) {
                if (sample.text("Filename").isBlank()) {
                    findings.warning(
                            sample.isOwn() ? sample.item() : bank,
                            RULE,
                            "a sample of " + findings.named(bank) + " names no file");
                }
            }
        }
    }
}
