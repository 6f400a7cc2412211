package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Evidence;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.WrittenValue;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Item;
import java.util.Optional;

/** A value that is not of its key's kind, or lies outside the documented range. */
final class InvalidValue implements GraphRule {
    static final String RULE = "invalid-audio-value";

    @Override
    public void check(AudioGraph graph, Findings findings) {
        check(graph, graph.model(), findings);
        graph.nodes().forEach(node -> check(graph, node, findings));
    }

    static void check(AudioGraph graph, Item item, Findings findings) {
        WrittenValue.allOf(graph, item).forEach(value -> check(value, findings));
    }

    private static void check(WrittenValue value, Findings findings) {
        AttributeType type = value.type();
        Attribute attribute = value.attribute();
        String text = String.join(" ", attribute.getValues());
        String key = "'" + type.key() + "'";
        Optional<String> objection = value.objection();
        if (objection.isPresent()) {
            // Of a key that no real file has shown we may have the kind wrong, and of a text the form.
            boolean sure = type.evidence() != Evidence.ASSUMED && type.kind() != ValueKind.TEXT;
            findings.add(sure ? Severity.ERROR : Severity.WARNING, attribute, RULE, key + " " + objection.get());
        } else if (type.isNumeric() || type.kind() == ValueKind.FLAG) {
            double number = Numbers.parse(text).orElseThrow();
            if (number < type.min() || number > type.max()) {
                findings.warning(
                        attribute, "value-out-of-range", key + " is " + text + "; its range is " + type.rangeText());
            }
        } else if (type.kind() == ValueKind.CHOICE && type.choiceSpelled(text).isEmpty()) {
            findings.warning(
                    attribute, RULE, key + " is '" + text + "'; Bellows knows " + String.join(", ", type.choices()));
        }
    }
}
