package dev.bellows.tasks.words;

import dev.bellows.model.tasks.value.Location;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A word of a plan without its quotes, and where it stands. */
public record Word(String text, int offset, int length) {
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,9}(\\.[0-9]{1,40})?");
    private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,10}");

    /** Words that stand in no file. */
    public static List<Word> all(List<String> texts) {
        return texts.stream().map(text -> new Word(text, 0, 0)).toList();
    }

    public int end() {
        return offset + length;
    }

    /** A text as a plan writes it: bare if that is safe, or else in quotes. */
    public static String written(String text) {
        boolean plain =
                !text.isEmpty() && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-.".indexOf(c) >= 0);
        return plain ? text : quoted(text);
    }

    /** A text in quotes, on one line. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (char next : text.toCharArray()) {
            switch (next) {
                case '"', '\\' -> out.append('\\').append(next);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    if (Character.isISOControl(next)) {
                        out.append("\\u").append(HexFormat.of().toHexDigits(next));
                    } else {
                        out.append(next);
                    }
                }
            }
        }
        return out.append('"').toString();
    }

    public WordException wrong(String message) {
        return new WordException(WordException.SYNTAX_RULE, message, offset, length);
    }

    /** A plain decimal. */
    public double number() {
        if (!DECIMAL.matcher(text).matches()) {
            throw wrong("expected a number such as 12.5, not " + quoted(text));
        }
        return Double.parseDouble(text);
    }

    public boolean isId() {
        return WHOLE.matcher(text).matches() && Math.abs(Long.parseLong(text)) <= Integer.MAX_VALUE;
    }

    public int id() {
        if (!isId()) {
            throw wrong("expected a whole number as the id, not " + quoted(text));
        }
        return Integer.parseInt(text);
    }

    public boolean isOn() {
        if (!text.equals("on") && !text.equals("off")) {
            throw wrong("expected on or off, not " + quoted(text));
        }
        return text.equals("on");
    }

    /** The member of an enum with this name, in any case. */
    public <T> T oneOf(List<T> choices) {
        for (T choice : choices) {
            if (choice.toString().equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw wrong("expected one of " + choices.stream().map(Object::toString).collect(Collectors.joining(", "))
                + ", not " + quoted(text));
    }

    /** Three words as coordinates. */
    public static Location location(List<Word> words) {
        for (Word word : words) {
            if (Math.abs(word.number()) > Location.REACH) {
                throw word.wrong(word.text + " is outside any world");
            }
        }
        return new Location(
                words.get(0).number(), words.get(1).number(), words.get(2).number());
    }
}
