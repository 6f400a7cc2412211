package dev.bellows.script.typing;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.BraceList;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Super;
import dev.bellows.script.tree.TreePackage;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Types whatever runs a function: calls, creations and indexes. */
final class CallTyper {
    private final TypedScript script;
    private final Program program;
    private final Scope scope;
    private final ExpressionTyper expressions;
    private final NameTyper names;
    private final Unresolved unresolved;
    private final Access access;
    private final Overloads overloads;

    CallTyper(
            TypedScript script,
            Scope scope,
            ExpressionTyper expressions,
            NameTyper names,
            Unresolved unresolved,
            Access access,
            Overloads overloads) {
        this.script = script;
        this.program = script.program();
        this.scope = scope;
        this.expressions = expressions;
        this.names = names;
        this.unresolved = unresolved;
        this.access = access;
        this.overloads = overloads;
    }

    Type call(Call call) {
        Expression callee = call.getCallee();
        if (callee instanceof MemberAccess member) {
            return onReceiver(call, member);
        }
        if (callee instanceof Name name) {
            return byName(call, name);
        }
        return ofValue(call, expressions.type(callee));
    }

    private Type byName(Call call, Name name) {
        List<Overload> candidates = names.functions(name.getName());
        ClassLayer layer = scope.layer();
        boolean isAttribute = call.eContainingFeature() == TreePackage.Literals.DECLARATION__ATTRIBUTES;
        Type named = candidates.isEmpty() || isAttribute ? program.types().named(name.getName(), layer) : null;
        if (named != null) {
            return ofValue(call, script.setType(name, names.typeValue(name, named)));
        }
        boolean complete = layer == null || layer.symbol().isWhollyKnownTo(script.unit());
        if (candidates.isEmpty()) {
            Type variable = names.variable(name);
            if (variable == null && isAttribute) {
                unresolved.type(name);
            } else if (variable == null) {
                unresolved.name(name, true);
            }
            return ofValue(call, variable == null || !complete ? Type.Special.UNKNOWN : script.setType(name, variable));
        }
        if (!scope.hasObject()) {
            preferStatic(candidates);
        }
        Overload chosen = run(call, name, candidates, arguments(call.getArguments()), complete);
        if (chosen == null) {
            return Type.Special.UNKNOWN;
        }
        if (chosen.symbol().needsObject()) {
            int before = script.findings().count();
            access.checkHasObject(name, chosen.symbol());
            if (candidates.size() > 1 && isAbsent(candidates.getLast().symbol())) {
                script.findings().demoteSince(before);
            }
        } else if (chosen.owner() == null && layer != null && !layer.symbol().hasKnownAncestry()) {
            // An unknown base may have a method that hides the function.
            return Type.Special.UNKNOWN;
        } else if (chosen.owner() == null) {
            unresolved.isTooLate(name, chosen.symbol());
        }
        return layer != null && isCast(chosen) ? layer.symbol().type() : chosen.result();
    }

    private Type onReceiver(Call call, MemberAccess member) {
        Type receiver = expressions.type(member.getReceiver());
        Type subject = receiver instanceof Type.TypeValue value ? value.named() : receiver;
        boolean variable = subject instanceof Type.TypeVariable;
        ClassType owner = variable ? program.core().root() : names.ownerOf(member, receiver);
        if (owner == null) {
            return ofValue(call, Type.Special.UNKNOWN);
        }
        List<Overload> candidates = candidates(member, receiver, owner);
        if (candidates.isEmpty()) {
            return withoutMethod(call, member, variable ? Type.Special.UNKNOWN : receiver, owner);
        }
        int before = script.findings().count();
        Arguments arguments = arguments(call.getArguments());
        Overload chosen = run(
                call, member, candidates, arguments, !variable && owner.symbol().isWhollyKnownTo(script.unit()));
        if (member.getReceiver() instanceof Super
                && isAbsent(candidates.getFirst().symbol())) {
            script.findings().demoteSince(before);
        }
        if (chosen == null) {
            return Type.Special.UNKNOWN;
        }
        ClassType declaring = chosen.owner();
        boolean onTypename = declaring != null && declaring.category() == Category.TYPENAME;
        if (receiver instanceof Type.TypeValue && chosen.symbol().needsObject() && !onTypename && !variable) {
            access.checkHasObject(member, chosen.symbol());
        }
        return isCast(chosen) ? subject : chosen.result();
    }

    private List<Overload> candidates(MemberAccess member, Type receiver, ClassType owner) {
        ClassLayer layer = scope.layer();
        boolean beneath = layer != null && member.getReceiver() instanceof Super && owner.symbol() == layer.symbol();
        List<Overload> methods = Members.methods(
                owner, member.getName(), layer != null && beneath ? layer.position() : Members.ALL_LAYERS);
        if (receiver instanceof Type.TypeValue) {
            // The name of a type is also a typename. Its methods come after the static ones and before the others.
            boolean hasStatic = !(scope.hasObject() && scope.isWithin(owner.symbol())) && preferStatic(methods);
            methods.addAll(
                    hasStatic ? methods.size() : 0,
                    Members.methods(program.core().typename(), member.getName(), Members.ALL_LAYERS));
        }
        return methods;
    }

    /** Where there is no object, leaves only the functions that need none, and returns true; false if there are none. */
    private static boolean preferStatic(List<Overload> candidates) {
        for (int i = 0; i < candidates.size(); i++) {
            if (!candidates.get(i).symbol().needsObject()) {
                candidates.removeIf(candidate -> candidate.symbol().needsObject());
                return true;
            }
        }
        return false;
    }

    private Type withoutMethod(Call call, MemberAccess member, Type receiver, ClassType owner) {
        if (!owner.symbol().hasKnownAncestry()
                && member.getName().equals("Cast")
                && receiver instanceof Type.TypeValue) {
            arguments(call.getArguments());
            return owner;
        }
        if (receiver != Type.Special.UNKNOWN
                && owner.symbol().isWhollyKnownTo(script.unit())
                && Members.field(owner, member.getName()) != null) {
            return ofValue(call, script.setType(member, names.member(member, receiver)));
        }
        if (receiver != Type.Special.UNKNOWN) {
            unresolved.member(member, owner, true);
        }
        return ofValue(call, Type.Special.UNKNOWN);
    }

    /** Reforger drops a direct call to a method that does nothing, and overlooks its faults. */
    private boolean isAbsent(FunctionSymbol method) {
        return !program.isDayZ() && !method.info().acts() && !method.has(Modifier.PROTO);
    }

    /** {@code Cast} is declared once, on {@code Class}, and gives the type that it is called on. */
    private boolean isCast(Overload chosen) {
        return chosen.symbol().name().equals("Cast")
                && chosen.result() == program.core().root();
    }

    /** A call of what is no function by name: of a type, which makes an object, or of a variable. */
    private Type ofValue(Call call, Type callee) {
        if (callee instanceof Type.TypeValue value) {
            return construct(call, call.getCallee(), value.named(), call.getArguments());
        }
        arguments(call.getArguments());
        if (callee.category() != Category.OPEN && callee.category() != Category.FUNCTION) {
            script.findings()
                    .error(
                            call.getCallee(),
                            TypingRules.INVALID_OPERATION,
                            "this is " + callee + ", not a function, and cannot be called");
        }
        return Type.Special.UNKNOWN;
    }

    /** Makes an object. A class without a constructor has that of its nearest base. */
    Type construct(Node creation, Node place, Type type, List<Expression> written) {
        Arguments arguments = arguments(written);
        if (!(type instanceof ClassType made)
                || made.category() != Category.OBJECT && made.category() != Category.OPEN) {
            return type;
        }
        List<Overload> constructors = Members.constructors(made);
        boolean complete = made.symbol().isWhollyKnownTo(script.unit());
        if (!constructors.isEmpty()) {
            Overload chosen = overloads.choose(place, constructors, arguments, complete);
            if (chosen != null) {
                script.bind(creation, chosen);
                ClassType declaring = chosen.owner();
                if (declaring != null && declaring.symbol() == made.symbol()) {
                    access.checkVisible(place, chosen.symbol());
                }
            }
        } else if (complete && !written.isEmpty()) {
            script.findings()
                    .error(
                            place,
                            TypingRules.ARGUMENT_COUNT,
                            made.symbol().name() + " has no constructor, so it takes no arguments");
        }
        return type;
    }

    /** {@code a[i]} runs {@code Get}, and with a value to store it runs {@code Set}. */
    Type index(IndexAccess access, @Nullable Expression stored) {
        Type receiver = expressions.type(access.getReceiver());
        List<Expression> written = stored == null ? List.of(access.getIndex()) : List.of(access.getIndex(), stored);
        Arguments arguments = arguments(written);
        Type element = builtInElement(receiver);
        if (element != null) {
            expressions.expectations().expect(access.getIndex(), program.core().integer(), () -> "an index");
            if (stored != null) {
                boolean whole = stored instanceof BraceList
                        && receiver instanceof Type.StaticArray
                        && !Conversions.takesList(element);
                expressions
                        .expectations()
                        .expect(stored, whole ? receiver : element, () -> "an element of " + receiver);
            }
            return element;
        }
        String method = stored == null ? "Get" : "Set";
        List<Overload> candidates =
                receiver instanceof ClassType owner ? Members.methods(owner, method, Members.ALL_LAYERS) : List.of();
        boolean complete = receiver instanceof ClassType owner
                ? owner.symbol().isWhollyKnownTo(script.unit())
                : receiver.category() != Category.OPEN;
        if (candidates.isEmpty()) {
            if (complete) {
                script.findings()
                        .error(
                                access,
                                TypingRules.INVALID_OPERATION,
                                "[] does not work on " + receiver + ", which has no method " + method);
            }
            return Type.Special.UNKNOWN;
        }
        Overload chosen = overloads.choose(access, candidates, arguments, complete);
        if (chosen == null) {
            return Type.Special.UNKNOWN;
        }
        script.bind(access, chosen);
        return stored == null ? chosen.result() : chosen.parameterType(1);
    }

    private @Nullable Type builtInElement(Type receiver) {
        if (Conversions.underlying(receiver) instanceof Type.StaticArray array) {
            return array.element();
        }
        return switch (receiver.category()) {
            case VECTOR -> program.core().floating();
            case STRING -> program.core().string();
            default -> null;
        };
    }

    private @Nullable Overload run(
            Call call, Named callee, List<Overload> candidates, Arguments arguments, boolean complete) {
        Overload chosen = overloads.choose(callee, candidates, arguments, complete);
        script.setType(callee, new Type.FunctionValue(candidates));
        script.bind(callee, (chosen == null ? candidates.getFirst() : chosen).symbol());
        if (chosen != null) {
            script.bind(call, chosen);
            if (complete) {
                access.checkVisible(callee, chosen.symbol());
            }
        }
        return chosen;
    }

    private Arguments arguments(List<Expression> written) {
        List<Type> types = new ArrayList<>(written.size());
        for (int i = 0; i < written.size(); i++) {
            types.add(expressions.type(written.get(i)));
        }
        return new Arguments(written, types, names);
    }
}
