package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.ConflictMarkers;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Parses Enforce Script. It takes any text without throwing, and threads may share it. */
public final class ScriptParser {
    private final Dialect dialect;
    private final Words words = new Words();

    public ScriptParser(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Starts loading the grammar on another thread, so that files can be read in the meantime. */
    public static void prepare() {
        Thread.ofPlatform().name("Loading the script grammar").daemon().start(() -> EnforceGrammar.typeOf(Kind.ID));
    }

    /** @param flags the preprocessor flags in force at the start of the text */
    public ParsedScript parse(String text, Set<String> flags) {
        return scan(text, flags).parsed();
    }

    /** The flags that a text defines, found without parsing it. */
    public Set<String> definedBy(String text, Set<String> flags) {
        if (!text.contains("#define")) {
            return Set.of();
        }
        SyntaxProblems problems = new SyntaxProblems(text);
        Preprocessor preprocessor = new Preprocessor(text, flags, problems);
        new Scanner(text, words, preprocessor, problems).scan();
        return preprocessor.result().defined();
    }

    /** Parses and also keeps the tokens and comments. */
    public ScannedScript scan(String text, Set<String> flags) {
        SyntaxProblems problems = new SyntaxProblems(text);
        Preprocessor preprocessor = new Preprocessor(text, flags, problems);
        Scanner scanner = new Scanner(text, words, preprocessor, problems);
        Token[] tokens = scanner.scan();
        TokenCursor cursor = new TokenCursor(tokens, problems);
        Braces braces = new Braces(tokens, cursor, problems);
        new DeclarationLayout(cursor, braces, dialect == Dialect.DAYZ).file();
        List<Node> nodes = new ArrayList<>(tokens.length / 2);
        Script tree = TreeBuilder.build(cursor.output(), text.length(), nodes);
        List<Problem> found = problems.sorted();
        Set<String> doubtful = Set.of();
        Directives directives = preprocessor.result();
        boolean includesParts =
                directives.includes().stream().anyMatch(include -> !include.isOutside(tree.getDeclarations()));
        if (!found.isEmpty() || includesParts) {
            List<Problem> conflicts = ConflictMarkers.find(text);
            if (includesParts || braces.isUnbalanced() || !conflicts.isEmpty() || !areWithinBodies(found, nodes)) {
                doubtful = Set.copyOf(Arrays.asList(text.split("\\W+", -1)));
            }
            found = conflicts.isEmpty() ? found : conflicts;
        }
        ParsedScript parsed = new ParsedScript(tree, nodes, found, directives, doubtful);
        return new ScannedScript(parsed, Arrays.asList(tokens), scanner.comments());
    }

    private static boolean areWithinBodies(List<Problem> problems, List<Node> nodes) {
        List<Problem> outside = new ArrayList<>(problems);
        outside.removeIf(problem -> !problem.isError() || problem.rule().equals(SyntaxRules.SPLIT_EXPRESSION));
        for (Node node : nodes) {
            if (node instanceof Block body && body.eContainer() instanceof Function) {
                outside.removeIf(problem -> body.getOffset() < problem.offset() && problem.offset() < body.getEnd());
            }
        }
        return outside.isEmpty();
    }
}
