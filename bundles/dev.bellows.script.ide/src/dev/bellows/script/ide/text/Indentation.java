package dev.bellows.script.ide.text;

import dev.bellows.resource.text.TextEdit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The indent that a line should have while its surroundings are still being typed. */
public final class Indentation {
    private static final Pattern FIRST_INDENT = Pattern.compile("(?m)^(\t| {2,8})[\\w\\[]");
    private static final Pattern HEADER =
            Pattern.compile("(?s)(\\}\\s*)?(else|(else\\s+)?(if|for|foreach|while)\\s*\\(.*\\))");
    private static final Pattern LABEL = Pattern.compile("(?s)(case\\b.*|default\\s*:.*)");

    private Indentation() {}

    /** One step: a tab, unless the text is indented with spaces. */
    public static String unit(String text) {
        Matcher first = FIRST_INDENT.matcher(text);
        return first.find() ? first.group(1) : "\t";
    }

    /** The indent of the line that starts at an offset. */
    public static String of(Code code, int lineStart) {
        String text = code.text();
        String unit = unit(text);
        String line = code.between(lineStart, Lines.end(text, lineStart)).strip();
        int opener = code.opener(lineStart);
        int previous = code.previous(lineStart);
        if (previous < 0) {
            return "";
        }
        String outer = opener < 0 ? "" : Lines.indent(text, statementStart(code, opener));
        if (!line.isEmpty() && Code.CLOSERS.indexOf(line.charAt(0)) >= 0) {
            return outer;
        }
        if (opener >= 0 && (opener == previous || code.charAt(opener) != '{')) {
            return outer + unit;
        }
        int start = statementStart(code, previous);
        String above = code.between(start, previous + 1).strip();
        boolean isLabel = LABEL.matcher(line).matches();
        if (HEADER.matcher(above).matches() && endsItsParentheses(code, start, previous)
                || code.charAt(previous) == ':' && !isLabel) {
            return Lines.indent(text, start) + (line.startsWith("{") ? "" : unit);
        }
        String level = opener < 0 ? "" : outer + unit;
        if (opener >= 0 && !isLabel && isSwitch(code, opener)) {
            level += unit;
        }
        return "&|+-*/=".indexOf(code.charAt(previous)) >= 0
                        && !line.startsWith("{")
                        && !above.matches("(?s).*(\\+\\+|--)")
                ? level + unit
                : level;
    }

    private static boolean endsItsParentheses(Code code, int start, int end) {
        int first = code.between(start, end + 1).indexOf('(');
        return first < 0 || code.partner(start + first) == end;
    }

    private static boolean isSwitch(Code code, int brace) {
        int before = code.previous(brace);
        return before >= 0
                && code.between(statementStart(code, before), before).strip().startsWith("switch");
    }

    /** The start of the line of an offset, or of an earlier one if this one closes its parenthesis. */
    private static int statementStart(Code code, int offset) {
        int start = Lines.start(code.text(), offset);
        for (int at = offset; at >= start; at--) {
            int partner = code.charAt(at) == ')' ? code.partner(at) : -1;
            if (partner >= 0) {
                at = partner;
                start = Math.min(start, Lines.start(code.text(), partner));
            }
        }
        return start;
    }

    /** The edit that gives the line at an offset its indent; none within a comment, or when it has it. */
    public static Optional<TextEdit> correction(Code code, int offset) {
        int start = Lines.start(code.text(), offset);
        String present = Lines.indent(code.text(), start);
        String wanted = of(code, start);
        return wanted.equals(present) || code.partAt(start) != Code.Part.CODE
                ? Optional.empty()
                : Optional.of(new TextEdit(start, present.length(), wanted));
    }
}
