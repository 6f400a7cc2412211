package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.typing.TypedScript;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A new object that only a weak reference takes, so that it is destroyed at once. */
final class WeakNew implements Rule<New> {
    static final String ID = "weak-new";

    @Override
    public Class<New> subject() {
        return New.class;
    }

    @Override
    public void check(New creation, TypedScript script) {
        Type type = script.typeOf(creation);
        if (!(type instanceof ClassType made) || made.category() != Category.OBJECT || isOwnedByEngine(made.symbol())) {
            return;
        }
        EObject user = creation.eContainer();
        if (user instanceof Assignment assignment && assignment.getTarget() instanceof IndexAccess element) {
            Type holder = script.typeOf(element.getReceiver());
            if (holder instanceof Type.StaticArray) {
                checkVariable(creation, script.symbolOf(element.getReceiver()), script);
            } else {
                checkElement(creation, holder, script);
            }
        } else if (user instanceof Assignment assignment) {
            checkVariable(creation, script.symbolOf(assignment.getTarget()), script);
        } else if (user instanceof Variable variable && variable.getInitial() == creation) {
            checkVariable(creation, script.symbolOf(variable), script);
        } else if (user instanceof Call call
                && stores(call, creation, script)
                && call.getCallee() instanceof MemberAccess method) {
            checkElement(creation, script.typeOf(method.getReceiver()), script);
        }
    }

    /** A destructor that scripts cannot call marks a class whose objects the engine keeps. */
    private static boolean isOwnedByEngine(ClassSymbol type) {
        for (ClassSymbol step = type; step != null; step = step.baseSymbol()) {
            if (step.methods("~" + step.name()).stream()
                    .anyMatch(destructor -> destructor.has(Modifier.PRIVATE) || destructor.has(Modifier.PROTECTED))) {
                return true;
            }
        }
        return false;
    }

    private static void checkVariable(New creation, @Nullable Symbol target, TypedScript script) {
        if (target instanceof VariableSymbol variable
                && !variable.isLocal()
                && !variable.header().modifiers().isStrong()) {
            report(creation, "'" + variable.name() + "' is a weak reference", "declare it with 'ref'", script);
        }
    }

    private static void checkElement(New creation, Type holder, TypedScript script) {
        ClassType container = holder instanceof ClassType type ? type.asContainer() : null;
        int element = container == null ? -1 : container.arguments().size() - 1;
        if (container != null
                && element >= 0
                && !container.isStrong(element)
                && container.argument(element).category() == Category.OBJECT) {
            report(
                    creation,
                    container + " holds weak references",
                    "write 'ref " + container.argument(element) + "' in its type",
                    script);
        }
    }

    /** Whether a container's own method takes the object as an element. */
    private static boolean stores(Call call, New creation, TypedScript script) {
        Overload method = script.overloadOf(call);
        ClassType owner = method == null ? null : method.owner();
        if (method == null
                || owner == null
                || !owner.symbol().isContainer()
                || !method.symbol().name().matches("Insert|InsertAt|Set")) {
            return false;
        }
        return owner.arguments().size() == 1 || call.getArguments().getLast() == creation;
    }

    private static void report(New creation, String cause, String remedy, TypedScript script) {
        script.findings().warning(creation, ID, cause + ", so this new object is destroyed at once; " + remedy);
    }
}
