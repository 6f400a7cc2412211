package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Node;

/** A trigger whose Reset is above its Threshold, so that a signal between the two fires it in every frame. */
final class ThresholdBelowReset implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Node sound : graph.nodes(Classes.SOUND)) {
            Values values = graph.values(sound);
            boolean bothWritten = values.isWritten("threshold") && values.isWritten("reset");
            boolean oneShot = values.text("type").equals("One shot");
            if (values.number("threshold") < values.number("reset")
                    && (bothWritten || oneShot && values.absentPreset().isEmpty())) {
                findings.add(
                        bothWritten && oneShot ? Severity.ERROR : Severity.WARNING,
                        Findings.placeOf(values, "threshold", sound),
                        "threshold-below-reset",
                        "the Threshold of " + findings.named(sound) + " is " + values.text("threshold")
                                + ", below its Reset of " + values.text("reset") + "; it has to be at least as high");
            }
        }
    }
}
