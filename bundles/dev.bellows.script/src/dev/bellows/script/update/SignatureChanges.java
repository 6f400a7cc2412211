package dev.bellows.script.update;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.typing.TypedScript;
import dev.bellows.script.typing.TypingRules;
import dev.bellows.script.update.GameDeclarations.Subject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Compares one script as typed against two versions of the game, to find the declaration that caused a finding. */
public final class SignatureChanges {
    private static final Set<String> ARGUMENT_RULES =
            Set.of(TypingRules.ARGUMENT_TYPE, TypingRules.ARGUMENT_NAME, TypingRules.ARGUMENT_COUNT);

    private final TypedScript before;
    private final GameDeclarations old;
    private final GameDeclarations current;

    /** Both are made from the same text. */
    public SignatureChanges(TypedScript before, TypedScript after) {
        this.before = before;
        this.old = new GameDeclarations(before.program());
        this.current = new GameDeclarations(after.program());
    }

    /** The old and the new signature of the changed declaration nearest to a finding, as the end of its message. */
    public Optional<String> behind(Problem finding) {
        for (Subject subject : subjectsAround(finding)) {
            List<String> was = old.signatures(subject);
            List<String> now = current.signatures(subject);
            if (!was.equals(now)) {
                return Optional.of("(was: " + listed(was, "absent") + "; now: " + listed(now, "removed") + ")");
            }
        }
        return Optional.empty();
    }

    private static String listed(List<String> signatures, String none) {
        return signatures.isEmpty() ? none : String.join(" or ", signatures);
    }

    /** The name at the finding, then the names in ever larger parts of its statement, then the types of those parts. */
    private Set<Subject> subjectsAround(Problem finding) {
        List<Node> around = new ArrayList<>();
        for (EObject part = innermostAt(finding).orElse(null); part instanceof Node node; part = part.eContainer()) {
            around.add(node);
        }
        Set<Node> nodes = new LinkedHashSet<>();
        if (ARGUMENT_RULES.contains(finding.rule())) {
            around.stream()
                    .skip(1)
                    .filter(SignatureChanges::runsFunction)
                    .findFirst()
                    .ifPresent(nodes::add);
        }
        for (Node node : around) {
            addWithParts(node, nodes);
            if (node instanceof Statement || node instanceof Declaration) {
                break;
            }
        }
        Set<Subject> subjects = new LinkedHashSet<>();
        nodes.forEach(node -> subjects.addAll(subjectsOf(node)));
        for (Node node : nodes) {
            if (before.typeOf(node) instanceof ClassType type) {
                subjects.add(new Subject("", type.symbol().name()));
            }
        }
        // An override that no longer matches also breaks the returns in its body.
        around.stream().filter(Declaration.class::isInstance).forEach(node -> subjects.addAll(subjectsOf(node)));
        return subjects;
    }

    private static boolean runsFunction(Node node) {
        return node instanceof Call || node instanceof New;
    }

    private Optional<Node> innermostAt(Problem finding) {
        Optional<Node> innermost = Optional.empty();
        for (Node node : before.parsed().nodes()) {
            if (node instanceof Named named
                    && named.getNameOffset() == finding.offset()
                    && named.getName().length() == finding.length()) {
                return Optional.of(node);
            }
            boolean covers =
                    node.getOffset() <= finding.offset() && finding.offset() + finding.length() <= node.getEnd();
            if (covers
                    && innermost
                            .filter(other -> lengthOf(other) <= lengthOf(node))
                            .isEmpty()) {
                innermost = Optional.of(node);
            }
        }
        return innermost;
    }

    private static int lengthOf(Node node) {
        return node.getEnd() - node.getOffset();
    }

    private static void addWithParts(Node node, Set<Node> nodes) {
        if (nodes.add(node)) {
            for (EObject child : node.eContents()) {
                if (child instanceof Node part && !(part instanceof Block || part instanceof Declaration)) {
                    addWithParts(part, nodes);
                }
            }
        }
    }

    private List<Subject> subjectsOf(Node node) {
        if (node instanceof Call call) {
            return subjectsOf(call.getCallee());
        }
        Symbol symbol = before.symbolOf(node);
        if (symbol == null || symbol instanceof VariableSymbol variable && variable.isLocal()) {
            return List.of();
        }
        List<Subject> subjects = new ArrayList<>();
        ClassLayer layer = symbol.layer();
        if (layer == null) {
            subjects.add(new Subject("", symbol.name()));
            // An attribute is a call of its class's name.
            if (node.eContainer() instanceof Call call && call.getCallee() == node) {
                subjects.add(new Subject(symbol.name(), symbol.name()));
            }
        } else if (symbol instanceof FunctionSymbol function && function.isConstructor()) {
            subjects.add(new Subject(symbol.name(), symbol.name()));
        } else {
            // A member may have moved to another class, so it is looked up from where the script looks for it.
            subjects.add(new Subject(receiverOf(node).orElse(layer.symbol().name()), symbol.name()));
        }
        return subjects;
    }

    private Optional<String> receiverOf(Node node) {
        if (node instanceof MemberAccess access && before.typeOf(access.getReceiver()) instanceof ClassType type) {
            return Optional.of(type.symbol().name());
        }
        ClassLayer layer = node instanceof Name ? before.layerOf(node) : null;
        return layer == null ? Optional.empty() : Optional.of(layer.symbol().name());
    }
}
