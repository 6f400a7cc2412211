package dev.bellows.script.ide.format;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Indents with tabs, puts the braces of blocks on lines of their own and evens out spaces. It never joins lines, and
 * breaks them only at such braces. Each conditional branch is formatted under the flags that make it active.
 */
public final class Formatter {
    /** A text that cannot be formatted safely. */
    public static final class Refusal extends Exception {
        private final Problem problem;

        Refusal(Problem problem) {
            super(problem.message());
            this.problem = problem;
        }

        public Problem problem() {
            return problem;
        }
    }

    public static final String RULE = "format";

    private final ScriptParser parser;

    /** Threads may share it. */
    public Formatter(Dialect dialect) {
        this.parser = new ScriptParser(dialect);
    }

    /**
     * The edits, in the order of the text. A branch with syntax errors is left as it is.
     *
     * @throws Refusal if the text has syntax errors whichever branches are active
     */
    public List<TextEdit> edits(String text, Set<String> flags) throws Refusal {
        List<Set<String>> settings = new ArrayList<>(List.of(flags));
        settings.addAll(new Code(text).otherBranches(flags));
        Map<Integer, TextEdit> gaps = new TreeMap<>();
        Map<Set<String>, ScannedScript> sound = new LinkedHashMap<>();
        List<Problem> faults = new ArrayList<>();
        for (Set<String> setting : settings) {
            ScannedScript script = parser.scan(text, setting);
            Optional<Problem> fault =
                    script.parsed().problems().stream().filter(Problem::isError).findFirst();
            if (fault.isEmpty()) {
                new Layout(text, script).gaps().forEach(gap -> gaps.putIfAbsent(gap.offset(), gap));
                sound.put(setting, script);
            } else {
                faults.add(fault.get());
            }
        }
        if (sound.isEmpty()) {
            throw new Refusal(faults.getFirst());
        }
        List<TextEdit> edits = gaps.values().stream()
                .filter(gap -> !text.substring(gap.offset(), gap.end()).equals(gap.replacement()))
                .toList();
        if (!edits.isEmpty()) {
            String formatted = Lines.edited(text, edits);
            for (Map.Entry<Set<String>, ScannedScript> before : sound.entrySet()) {
                requireSameTree(before.getValue().parsed(), parser.parse(formatted, before.getKey()));
            }
        }
        return edits;
    }

    /** The edits within the lines of a selection. */
    public List<TextEdit> edits(String text, Set<String> flags, Range selection) throws Refusal {
        int start = Lines.start(text, selection.offset());
        return edits(text, flags).stream()
                .filter(edit -> edit.end() >= start && edit.end() <= selection.end())
                .toList();
    }

    public String format(String text, Set<String> flags) throws Refusal {
        return Lines.edited(text, edits(text, flags));
    }

    /** Where a game skips junk up to a line end, even a break at a brace could change what is read. */
    private static void requireSameTree(ParsedScript before, ParsedScript after) throws Refusal {
        for (int i = 0; i < Math.max(before.nodes().size(), after.nodes().size()); i++) {
            if (i >= Math.min(before.nodes().size(), after.nodes().size())
                    || !isSame(before.nodes().get(i), after.nodes().get(i))) {
                int offset = i < before.nodes().size() ? before.nodes().get(i).getOffset() : 0;
                throw new Refusal(Problem.error(
                        RULE,
                        "formatting would change the meaning of a line end here; end the statement with ';'",
                        offset,
                        0));
            }
        }
    }

    private static boolean isSame(Node one, Node other) {
        return one.eClass() == other.eClass()
                && one.eContainingFeature() == other.eContainingFeature()
                && (!(one.eContainer() instanceof Node outer)
                        || outer.getNumber() == ((Node) other.eContainer()).getNumber());
    }
}
