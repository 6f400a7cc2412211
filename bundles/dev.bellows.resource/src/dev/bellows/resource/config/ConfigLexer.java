package dev.bellows.resource.config;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.config.ConfigToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text config into tokens, following includes, conditions and macros that take no arguments. */
final class ConfigLexer {
    private static final String SIGNS = "{}[];:=,";
    private static final Pattern DIRECTIVE = Pattern.compile("#\\s*+(\\w*+)\\s*+(\\w*+)(.*)", Pattern.DOTALL);
    private static final Pattern INCLUDED_PATH = Pattern.compile("[\"<]([^\">]*+)");

    /** Bounds on the text that includes and macros bring in, which could otherwise multiply without end. */
    private static final int MOST_INSERTED = 16 << 20;

    private static final int DEEPEST_INSERT = 16;
    private static final int COST_OF_INSERT = 64;

    private final Function<String, Optional<String>> includes;
    private final List<Problem> problems;
    private final List<ConfigToken> tokens = new ArrayList<>();
    private final Map<String, String> macros = new HashMap<>();
    private final Set<String> beingInserted = new HashSet<>();
    private final Deque<Boolean> conditions = new ArrayDeque<>();
    private int falseConditions;
    private long inserted;
    private boolean sawEverything = true;

    ConfigLexer(Function<String, Optional<String>> includes, List<Problem> problems) {
        this.includes = includes;
        this.problems = problems;
    }

    List<ConfigToken> tokens(String text) {
        scan(text, -1);
        tokens.add(new ConfigToken(Kind.END, "", text.length()));
        return tokens;
    }

    /** Whether the tokens are just what the game's own preprocessor would give. */
    boolean sawEverything() {
        return sawEverything;
    }

    /** The tokens of an inserted text all stand at {@code origin}; the config's own text has a negative one. */
    private void scan(String text, int origin) {
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            int offset = origin < 0 ? at : origin;
            if (next <= ' ') {
                at++;
            } else if (text.startsWith("//", at)) {
                at = endOfLine(text, at);
            } else if (text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                at = close < 0 ? text.length() : close + 2;
            } else if (next == '#' && startsLine(text, at)) {
                at = directive(text, at, offset);
            } else if (falseConditions > 0) {
                at++;
            } else if (next == '"') {
                at = string(text, at, offset);
            } else if (SIGNS.indexOf(next) >= 0) {
                tokens.add(new ConfigToken(Kind.SIGN, String.valueOf(next), offset));
                at++;
            } else {
                at = word(text, at, offset);
            }
        }
    }

    /** A quote inside a string is doubled. */
    private int string(String text, int start, int offset) {
        int at = start + 1;
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            if (text.charAt(at) == '"' && !text.startsWith("\"\"", at)) {
                tokens.add(new ConfigToken(
                        Kind.STRING, text.substring(start + 1, at).replace("\"\"", "\""), offset));
                return at + 1;
            }
            at += text.charAt(at) == '"' ? 2 : 1;
        }
        problems.add(Problem.warning(Config.SYNTAX_RULE, "this string has no closing quote on its line", offset, 1));
        return at;
    }

    private int word(String text, int start, int offset) {
        int end = start + 1;
        while (end < text.length() && !endsWord(text, end)) {
            end++;
        }
        String word = text.substring(start, end);
        String replacement = macros.get(word);
        sawEverything &= !word.startsWith("__");
        if (replacement == null || !insert(word, replacement, offset)) {
            tokens.add(new ConfigToken(Kind.WORD, word, offset));
        }
        return end;
    }

    private static boolean endsWord(String text, int at) {
        char next = text.charAt(at);
        return next <= ' '
                || next == '"'
                || SIGNS.indexOf(next) >= 0
                || text.startsWith("//", at)
                || text.startsWith("/*", at);
    }

    private int directive(String text, int start, int offset) {
        int end = endOfLine(text, start);
        while (end < text.length() && text.charAt(end - 1) == '\\') {
            end = endOfLine(text, end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        Matcher line = DIRECTIVE.matcher(text.substring(start, end));
        if (line.matches()) {
            obey(line.group(1), line.group(2), line.group(3), offset);
        }
        return end;
    }

    private void obey(String directive, String name, String rest, int offset) {
        switch (directive) {
            case "ifdef", "ifndef" -> enter(macros.containsKey(name) == directive.equals("ifdef"));
            case "if" -> enter(!name.equals("0"));
            case "else" -> enter(!leave());
            case "endif" -> leave();
            default -> {
                if (falseConditions == 0) {
                    obeyWhereActive(directive, name, rest, offset);
                }
            }
        }
    }

    private void obeyWhereActive(String directive, String name, String rest, int offset) {
        if (directive.equals("undef")) {
            macros.remove(name);
        } else if (directive.equals("define") && !rest.startsWith("(")) {
            macros.put(name, rest.replaceAll("\\\\\\R", " "));
        } else {
            Matcher path = INCLUDED_PATH.matcher(rest);
            boolean followable = directive.equals("include") && path.find() && inserted < MOST_INSERTED;
            Optional<String> text = followable ? includes.apply(path.group(1)) : Optional.empty();
            boolean followed = text.isPresent() && insert(rest, text.get(), offset);
            sawEverything &= followed;
        }
    }

    private boolean insert(String name, String text, int offset) {
        inserted += text.length() + COST_OF_INSERT;
        if (inserted > MOST_INSERTED || beingInserted.size() >= DEEPEST_INSERT || !beingInserted.add(name)) {
            sawEverything = false;
            return false;
        }
        scan(text, offset);
        beingInserted.remove(name);
        return true;
    }

    private void enter(boolean holds) {
        conditions.push(holds);
        falseConditions += holds ? 0 : 1;
    }

    private boolean leave() {
        boolean held = conditions.isEmpty() || conditions.pop();
        falseConditions -= held ? 0 : 1;
        return held;
    }

    private static boolean startsLine(String text, int at) {
        int before = at - 1;
        while (before >= 0 && (text.charAt(before) == ' ' || text.charAt(before) == '\t')) {
            before--;
        }
        return before < 0 || isLineEnd(text.charAt(before));
    }

    private static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isLineEnd(char next) {
        return next == '\n' || next == '\r';
    }
}
