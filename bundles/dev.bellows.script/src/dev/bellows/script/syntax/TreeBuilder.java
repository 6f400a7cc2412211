package dev.bellows.script.syntax;

import dev.bellows.script.parser.antlr.internal.InternalEnforceParser;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Script;
import dev.bellows.script.tree.TreeFactory;
import java.util.Arrays;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Grammar;

/**
 * Runs the generated parser without Xtext's node model, which would take most of its time and memory. The hooks that
 * would build nodes record each object's place in the object instead.
 */
@NonNullByDefault({})
final class TreeBuilder extends InternalEnforceParser {
    private final LaidOutTokens tokens;
    /** For each rule being parsed, the index of its first token. */
    private int[] ruleStarts = new int[128];

    private int rules;
    private final List<Node> nodes;

    private TreeBuilder(LaidOutTokens tokens, List<Node> nodes) {
        super(tokens, EnforceGrammar.ACCESS);
        this.nodes = nodes;
        this.tokens = tokens;
    }

    /** The tree of tokens that the layout has made well-formed. Its nodes are numbered and added to {@code nodes}. */
    static Script build(List<Token> laidOut, int textLength, List<Node> nodes) {
        Script script = laidOut.isEmpty()
                ? TreeFactory.eINSTANCE.createScript()
                : new TreeBuilder(new LaidOutTokens(laidOut), nodes).script();
        script.setOffset(0);
        script.setEnd(textLength);
        return script;
    }

    private Script script() {
        try {
            return (Script) entryRuleScript();
        } catch (RecognitionException e) {
            throw disagreement();
        }
    }

    private IllegalStateException disagreement() {
        return new IllegalStateException("the layout and the grammar disagree at " + tokens.at(tokens.index()));
    }

    @Override
    public void recover(IntStream stream, RecognitionException failure) {
        throw disagreement();
    }

    @Override
    public Object match(IntStream stream, int type, BitSet follow) {
        if (tokens.LA(1) != type) {
            throw disagreement();
        }
        tokens.consume();
        return org.antlr.runtime.Token.INVALID_TOKEN;
    }

    @Override
    protected void enterRule() {
        if (rules == ruleStarts.length) {
            ruleStarts = Arrays.copyOf(ruleStarts, rules * 2);
        }
        ruleStarts[rules++] = tokens.index();
    }

    @Override
    protected void leaveRule() {
        rules--;
    }

    @Override
    protected EObject createModelElement(AbstractRule rule) {
        return create((EClass) rule.getType().getClassifier());
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        return createModelElement(rule);
    }

    @Override
    protected EObject forceCreateModelElement(Action action, EObject current) {
        return create((EClass) action.getType().getClassifier());
    }

    @Override
    protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
        EObject created = forceCreateModelElement(action, current);
        set(created, action.getFeature(), current, "");
        return created;
    }

    private Node create(EClass type) {
        Node node = (Node) TreeFactory.eINSTANCE.create(type);
        node.setOffset(tokens.at(ruleStarts[rules - 1]).offset());
        node.setNumber(nodes.size());
        nodes.add(node);
        return node;
    }

    @Override
    protected void set(EObject owner, String feature, Object value, String rule) {
        owner.eSet(owner.eClass().getEStructuralFeature(feature), finished(value));
    }

    @Override
    protected void add(EObject owner, String feature, Object value, String rule) {
        @SuppressWarnings("unchecked")
        InternalEList<Object> list =
                (InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature));
        list.addUnique(finished(value));
    }

    /** An object is handed to its owner as soon as its last token has been read. */
    private Object finished(Object value) {
        if (value instanceof Node node) {
            node.setEnd(Math.max(node.getOffset(), tokens.consumed().end()));
        }
        return value;
    }

    @Override
    protected void setWithLastConsumed(EObject owner, String feature, Object token, String rule) {
        Token consumed = tokens.consumed();
        if (owner instanceof Named named) {
            named.setName(consumed.text());
            named.setNameOffset(consumed.offset());
        } else {
            set(owner, feature, consumed.text(), rule);
        }
    }

    @Override
    protected void setWithLastConsumed(EObject owner, String feature, boolean value, String rule) {
        set(owner, feature, Boolean.valueOf(value), rule);
    }

    @Override
    protected void registerRules(Grammar grammar) {}

    @Override
    protected void pushFollow(BitSet follow) {}

    @Override
    protected void newCompositeNode(EObject grammarElement) {}

    @Override
    protected void newLeafNode(org.antlr.runtime.Token token, EObject grammarElement) {}

    @Override
    protected void afterParserOrEnumRuleCall() {}
}
