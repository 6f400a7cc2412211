package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.resource.text.Literals;
import java.util.List;
import java.util.Locale;

/** Turns what a user typed into the values of an attribute, as they are spelled on disk. */
final class ValueParser {
    private static final double LARGEST = 0x1.0p63;

    private ValueParser() {}

    static List<String> parse(AttributeType type, String typed) {
        String text = typed.strip();
        return switch (type.kind()) {
            case NUMBER -> List.of(number(type.key(), text));
            case INTEGER -> List.of(whole(type, text));
            case FLAG -> List.of(flag(type, text));
            case CHOICE ->
                List.of(type.choiceSpelled(text)
                        .orElseThrow(() -> refusal(type.key(), "one of " + String.join(", ", type.choices()), text)));
            case VECTOR -> vector(type, text);
            case TEXT, RESOURCE -> List.of(Attributes.storable(typed));
            case ARRAY, LIST, CURVE, EFFECT ->
                throw new EditRefusedException("'" + type.key() + "' is a list; name a key of one of its items, as in "
                        + type.key() + ".0.KEY");
        };
    }

    static String number(String key, String text) {
        double value = Numbers.parse(text).orElseThrow(() -> refusal(key, "a number", text));
        if (Math.abs(value) > LARGEST) {
            throw refusal(key, "a smaller number", text);
        }
        return Literals.number(value);
    }

    private static String whole(AttributeType type, String text) {
        String number = number(type.key(), text);
        if (Numbers.parseInt(number).isEmpty()) {
            throw refusal(type.key(), "a whole number", text);
        }
        return number;
    }

    private static String flag(AttributeType type, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "1", "true", "on", "yes" -> "1";
            case "0", "false", "off", "no" -> "0";
            default -> throw refusal(type.key(), "0 or 1", text);
        };
    }

    private static List<String> vector(AttributeType type, String text) {
        return numbers(type.key(), text, type.defaultValue().split(" ").length);
    }

    static List<String> numbers(String key, String text, int count) {
        List<String> parts = List.of(text.strip().split("[\\s,]+"));
        if (parts.size() != count) {
            throw refusal(key, count + " numbers", text);
        }
        return parts.stream().map(part -> number(key, part)).toList();
    }

    private static EditRefusedException refusal(String key, String wanted, String text) {
        return new EditRefusedException("'" + key + "' takes " + wanted + ", not '" + text + "'");
    }
}
