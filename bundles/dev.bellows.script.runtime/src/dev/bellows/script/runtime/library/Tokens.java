package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.ArrayInstance;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The games' ways of cutting a string into tokens. */
final class Tokens {
    /** The number of the group that matches is the kind of the token, as scripts are told it. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*(?:((?!-\\d)[^\\s\\w\"\\x80-\\xff])|\"([^\"]*)\"?|([A-Za-z_\\x80-\\xff][\\w\\x80-\\xff]*)"
                    + "|(-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?))");

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|([^ \\t]+)");

    private Tokens() {}

    /** Reforger's tokens: what spaces part, or quotes enclose. */
    static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group(word.start(1) < 0 ? 2 : 1))
                .toList();
    }

    /** Cuts the first token off a text, and returns its kind; 0 when there is none. */
    static int take(String text, Consumer<String> rest, Consumer<String> token) {
        Matcher matcher = TOKEN.matcher(text);
        boolean found = matcher.lookingAt();
        rest.accept(found ? text.substring(matcher.end()) : "");
        int kind = found ? kind(matcher) : 0;
        token.accept(found ? matcher.group(kind) : "");
        return kind;
    }

    /** Returns how many tokens the array has got. */
    static int fill(String text, ArrayInstance tokens) {
        Matcher matcher = TOKEN.matcher(text);
        int count = 0;
        while (count < tokens.size() && matcher.find()) {
            tokens.set(count++, matcher.group(kind(matcher)));
        }
        return count;
    }

    private static int kind(Matcher matcher) {
        int group = 1;
        while (matcher.group(group) == null) {
            group++;
        }
        return group;
    }
}
