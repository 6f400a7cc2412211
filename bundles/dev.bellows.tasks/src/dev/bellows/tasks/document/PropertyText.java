package dev.bellows.tasks.document;

import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.LineScanner;
import dev.bellows.tasks.words.Word;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values of properties as a plan writes them, and as users type them. */
public record PropertyText(CastNames names) {
    /** What follows the property's name in a plan. */
    public String write(TaskProperty property, Object value) {
        return switch (property.form()) {
            case TEXT ->
                property == TaskProperty.ID || property == TaskProperty.CLASS || property == TaskProperty.ICON_NAME
                        ? Word.written((String) value)
                        : Word.quoted((String) value);
            case TEXTS -> joined(value, item -> Word.written((String) item));
            case GROUPS -> joined(value, item -> Word.written(names.nameOf(Executor.group((Integer) item))));
            case EXECUTORS ->
                joined(
                        value,
                        item -> names.wordsOf((Executor) item).stream()
                                .map(Word::written)
                                .collect(Collectors.joining(" ")));
            case SWITCH -> (Boolean) value ? "on" : "off";
            case PERCENT ->
                BigDecimal.valueOf((Double) value)
                        .setScale(20, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
            case LOCATION, CHOICE -> value.toString();
        };
    }

    private static String joined(Object list, Function<Object, String> written) {
        return ((List<?>) list).stream().map(written).collect(Collectors.joining(", "));
    }

    /**
     * @param key where to complain of the number of words
     * @throws WordException if the words are no such value
     */
    public Object read(TaskProperty property, Word key, List<Word> words) {
        return switch (property.form()) {
            case TEXT ->
                exactly(1, key, words, "one text, in quotes if it has blanks")
                        .getFirst()
                        .text();
            case TEXTS -> words.stream().map(Word::text).toList();
            case GROUPS -> words.stream().map(names::group).toList();
            case EXECUTORS -> names.executors(words);
            case SWITCH -> exactly(1, key, words, "on or off").getFirst().isOn();
            case PERCENT -> percent(exactly(1, key, words, "one number").getFirst());
            case LOCATION -> Word.location(exactly(3, key, words, "three numbers"));
            case CHOICE -> exactly(1, key, words, "one word").getFirst().oneOf(property.choices());
        };
    }

    /** The value on one line for a text field. A text has no quotes there; it keeps the escapes of a plan. */
    public String shown(TaskProperty property, Object value) {
        if (property.form() != TaskProperty.Form.TEXT) {
            return write(property, value);
        }
        return ((String) value).replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    }

    /** Reads what {@link #shown} gave, or what was typed over it. */
    public Object typed(TaskProperty property, String text) {
        if (property.form() != TaskProperty.Form.TEXT) {
            return read(property, new Word(property.word(), 0, 0), LineScanner.words(text));
        }
        return Pattern.compile("\\\\([\\\\nr])").matcher(text).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            default -> Matcher.quoteReplacement("\\");
        });
    }

    private static List<Word> exactly(int count, Word key, List<Word> words, String expected) {
        if (words.size() != count) {
            throw key.wrong("'" + key.text() + "' takes " + expected);
        }
        return words;
    }

    private static double percent(Word word) {
        if (word.number() < 0 || word.number() > 100) {
            throw word.wrong("progress runs from 0 to 100");
        }
        return Math.abs(word.number());
    }
}
