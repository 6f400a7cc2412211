package dev.bellows.script.rules;

import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.TreePackage;
import dev.bellows.script.typing.TypedScript;
import java.util.List;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.jdt.annotation.NonNull;

/** Runs all rules on a typed tree, in one pass over its nodes. */
public final class Rules {
    private static final List<Rule<?>> ALL = List.of(
            new DuplicateDeclaration(),
            new NameIsType(),
            new CyclicType(),
            new InvalidBase(),
            new ModdedOriginal(),
            new OverrideWithoutBase(),
            new OverrideMismatch(),
            new MissingOverride(),
            new SealedDeclaration(),
            new ArraySize(),
            new TemplateInstances(),
            new UnsafeDowncast(),
            new NullArgument(),
            new RepeatedArgument(),
            new UndeclaredDependency(),
            new ObsoleteUse(),
            new OverloadedCallback(),
            new IntMinComparison(),
            new MaskPrecedence(),
            new FloatRemainder(),
            new WeakNew(),
            new ReferenceCycle(),
            new DroppedSuper(),
            new UnreachableCode(),
            new MissingReturn(),
            new UnusedLocal());

    /** The rules for each class of node, by its number in the model. */
    private static final Rule<?>[][] BY_CLASS = byClass();

    private Rules() {}

    /** Adds what the rules find to the script's findings. */
    public static void run(TypedScript script) {
        if (script.parsed().hasSoundDeclarations() && !script.isRefused()) {
            for (Node node : script.parsed().nodes()) {
                for (Rule<?> rule : BY_CLASS[node.eClass().getClassifierID()]) {
                    apply(rule, node, script);
                }
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static <N extends Node> void apply(Rule<N> rule, Node node, TypedScript script) {
        rule.check((@NonNull N) node, script);
    }

    private static Rule<?>[][] byClass() {
        List<EClassifier> classes = TreePackage.eINSTANCE.getEClassifiers();
        Rule<?>[][] table = new Rule<?>[classes.size()][0];
        for (EClassifier type : classes) {
            table[type.getClassifierID()] = ALL.stream()
                    .filter(rule -> rule.subject().isAssignableFrom(type.getInstanceClass()))
                    .toArray(Rule<?>[]::new);
        }
        return table;
    }
}
