package dev.bellows.audio.catalogue;

import java.util.List;
import java.util.Optional;

/**
 * One key of a class. Ranges are documented, and widened where real files exceed them; defaults are assumed, since a file leaves a
 * default out.
 *
 * @param min negative infinity when there is no bound; likewise {@code max}
 * @param defaultValue as on disk, without quotes
 * @param standIn what it is taken to be when the item's preset is absent
 * @param pattern a regular expression that a text has to match; empty for any
 * @param formerKey the key that older files use instead; empty for none
 * @param port the signal input that replaces it; -1 for none
 * @param internal whether editing commands keep it up to date, so that a property sheet leaves it out
 * @param evidence how the key is known
 */
public record AttributeType(
        String key,
        String title,
        ValueKind kind,
        String help,
        String unit,
        double min,
        double max,
        String defaultValue,
        String standIn,
        List<String> choices,
        String itemClass,
        String pattern,
        String formerKey,
        int port,
        boolean internal,
        Evidence evidence) {

    public static Builder number(String key, String title, String help) {
        return new Builder(key, title, ValueKind.NUMBER, help).byDefault("0");
    }

    public static Builder integer(String key, String title, String help) {
        return new Builder(key, title, ValueKind.INTEGER, help).byDefault("0");
    }

    public static Builder flag(String key, String title, String help) {
        return new Builder(key, title, ValueKind.FLAG, help).byDefault("0");
    }

    /** A time in milliseconds, up to ten seconds. */
    public static Builder millis(String key, String title, String help) {
        return number(key, title, help).range(0, 10_000, "ms");
    }

    /** A number from 0 to 1. */
    public static Builder share(String key, String title, String help) {
        return number(key, title, help).range(0, 1, "");
    }

    /** The first choice is the default. */
    public static Builder choice(String key, String title, String help, List<String> choices) {
        Builder builder = new Builder(key, title, ValueKind.CHOICE, help).byDefault(choices.getFirst());
        builder.choices = choices;
        return builder;
    }

    public static Builder text(String key, String title, String help) {
        return new Builder(key, title, ValueKind.TEXT, help);
    }

    public static Builder resource(String key, String title, String help, String... extensions) {
        Builder builder = new Builder(key, title, ValueKind.RESOURCE, help);
        builder.choices = List.of(extensions);
        return builder;
    }

    public static Builder vector(String key, String title, String help, String defaultValue) {
        return new Builder(key, title, ValueKind.VECTOR, help).byDefault(defaultValue);
    }

    public static Builder list(String key, String title, String help, String itemClass) {
        Builder builder = new Builder(key, title, ValueKind.LIST, help);
        builder.itemClass = itemClass;
        return builder;
    }

    public static Builder curve(String key, String title, String help) {
        Builder builder = new Builder(key, title, ValueKind.CURVE, help);
        builder.itemClass = Classes.CURVE_POINT;
        return builder;
    }

    static Builder effect(String key, String title, String help) {
        return new Builder(key, title, ValueKind.EFFECT, help);
    }

    /** A key that the editor keeps for itself, or that only older files have. */
    static Builder kept(String key, ValueKind kind) {
        return new Builder(key, key, kind, "").internal();
    }

    public boolean isNumeric() {
        return kind == ValueKind.NUMBER || kind == ValueKind.INTEGER;
    }

    public boolean hasRange() {
        return Double.isFinite(min) || Double.isFinite(max);
    }

    /** Such as "-60 to 12 dB"; just the unit when there is no range. */
    public String rangeText() {
        if (!hasRange()) {
            return unit;
        }
        String upper = Double.isFinite(max) ? " to " + Numbers.format(max) : " or more";
        return (Numbers.format(min) + upper + " " + unit).strip();
    }

    /** Why some written values are not of this key's kind. An unknown choice may be the game's, and is not meant. */
    public Optional<String> objection(List<String> values) {
        String text = String.join(" ", values);
        String wanted = switch (kind) {
            case NUMBER, INTEGER -> Numbers.parse(text).isEmpty() ? "a number" : "";
            case FLAG -> Numbers.parse(text).isEmpty() ? "0 or 1" : "";
            case VECTOR ->
                values.stream().anyMatch(value -> Numbers.parse(value).isEmpty()) ? "numbers" : "";
            case TEXT -> pattern.isEmpty() || text.matches(pattern) ? "" : "a text like " + defaultValue;
            default -> "";
        };
        return wanted.isEmpty() ? Optional.empty() : Optional.of("takes " + wanted + ", not '" + text + "'");
    }

    /** The choice that a spelling means. Case, blanks, hyphens and underscores have changed between game versions. */
    public Optional<String> choiceSpelled(String spelling) {
        if (choices.contains(spelling)) {
            return Optional.of(spelling);
        }
        String bare = bare(spelling);
        return choices.stream()
                .filter(choice -> bare(choice).equalsIgnoreCase(bare))
                .findFirst();
    }

    /** Whether an unknown key is likely to be this one, whose spelling we had to guess. */
    boolean mayBeSpelled(String other) {
        return evidence == Evidence.ASSUMED
                && (bare(other).equalsIgnoreCase(bare(key)) || bare(other).equalsIgnoreCase(bare(title)));
    }

    private static String bare(String spelling) {
        return spelling.replace(" ", "").replace("_", "").replace("-", "");
    }

    /** Collects the facts about one key. */
    public static final class Builder {
        private final String key;
        private final String title;
        private final ValueKind kind;
        private final String help;
        private String unit = "";
        private double min = Double.NEGATIVE_INFINITY;
        private double max = Double.POSITIVE_INFINITY;
        private String defaultValue = "";
        private String standIn = "";
        private List<String> choices = List.of();
        private String itemClass = "";
        private String pattern = "";
        private String formerKey = "";
        private int port = -1;
        private boolean internal;
        private Evidence evidence = Evidence.SEEN;

        private Builder(String key, String title, ValueKind kind, String help) {
            this.key = key;
            this.title = title;
            this.kind = kind;
            this.help = help;
        }

        public Builder range(double lowest, double highest, String unitName) {
            min = lowest;
            max = highest;
            return unit(unitName);
        }

        public Builder unit(String name) {
            unit = name;
            return this;
        }

        public Builder byDefault(String value) {
            defaultValue = value;
            return this;
        }

        public Builder byDefault(double value) {
            return byDefault(Numbers.format(value));
        }

        public Builder standIn(String value) {
            standIn = value;
            return this;
        }

        public Builder matching(String expression) {
            pattern = expression;
            return this;
        }

        public Builder formerly(String oldKey) {
            formerKey = oldKey;
            return this;
        }

        public Builder port(int id) {
            port = id;
            return this;
        }

        public Builder internal() {
            internal = true;
            return this;
        }

        /** No real file that we know of has this key. */
        public Builder assumed() {
            evidence = Evidence.ASSUMED;
            return this;
        }

        public AttributeType build() {
            return new AttributeType(
                    key,
                    title,
                    kind,
                    help,
                    unit,
                    min,
                    max,
                    defaultValue,
                    standIn.isEmpty() ? defaultValue : standIn,
                    choices,
                    itemClass,
                    pattern,
                    formerKey,
                    port,
                    internal,
                    evidence);
        }
    }
}
