package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.catalogue.Evidence;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Item;
import java.util.Optional;
import java.util.OptionalDouble;

/** A value that is not of its key's kind, or lies outside the documented range. */
final class InvalidValue implements GraphRule {
    static final String RULE = "invalid-audio-value";

    @Override
    public void check(AudioGraph graph, Findings findings) {
        check(graph, graph.model(), findings);
        graph.nodes().forEach(node -> check(graph, node, findings));
    }

    static void check(AudioGraph graph, Item item, Findings findings) {
        Optional<ClassType> type = graph.library().catalogue().type(item.getClassName());
        for (Attribute attribute : item.getAttributes()) {
            type.flatMap(known -> known.attribute(attribute.getKey()))
                    .filter(known -> !known.internal() && known.key().equals(attribute.getKey()))
                    .ifPresent(known -> check(known, attribute, findings));
            attribute.getItems().forEach(nested -> check(graph, nested, findings));
        }
    }

    private static void check(AttributeType type, Attribute attribute, Findings findings) {
        String text = String.join(" ", attribute.getValues());
        String key = "'" + type.key() + "'";
        // Of a key that no real file has shown, we may have the kind wrong.
        Severity severity = type.evidence() == Evidence.ASSUMED ? Severity.WARNING : Severity.ERROR;
        if (type.isNumeric() || type.kind() == ValueKind.FLAG) {
            OptionalDouble number = Numbers.parse(text);
            if (number.isEmpty()) {
                findings.add(
                        severity,
                        attribute,
                        RULE,
                        key + " takes " + (type.isNumeric() ? "a number" : "0 or 1") + ", not '" + text + "'");
            } else if (number.getAsDouble() < type.min() || number.getAsDouble() > type.max()) {
                findings.warning(
                        attribute, "value-out-of-range", key + " is " + text + "; its range is " + type.rangeText());
            }
        } else if (type.kind() == ValueKind.VECTOR
                && attribute.getValues().stream()
                        .anyMatch(value -> Numbers.parse(value).isEmpty())) {
            findings.add(severity, attribute, RULE, key + " takes numbers, not '" + text + "'");
        } else if (type.kind() == ValueKind.CHOICE && type.choiceSpelled(text).isEmpty()) {
            findings.warning(
                    attribute, RULE, key + " is '" + text + "'; Bellows knows " + String.join(", ", type.choices()));
        }
    }
}
