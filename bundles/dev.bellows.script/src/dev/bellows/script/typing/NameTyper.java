package dev.bellows.script.typing;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.ExpressionStatement;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Resolves bare names and members that are used as values. */
final class NameTyper {
    private final TypedScript script;
    private final Program program;
    private final Scope scope;
    private final Unresolved unresolved;
    private final Access access;

    NameTyper(TypedScript script, Scope scope, Unresolved unresolved, Access access) {
        this.script = script;
        this.program = script.program();
        this.scope = scope;
        this.unresolved = unresolved;
        this.access = access;
    }

    Type name(Name use) {
        Type variable = variable(use);
        if (variable != null) {
            return variable;
        }
        String name = use.getName();
        Type type = program.types().named(name, scope.layer());
        if (type != null) {
            return typeValue(use, type);
        }
        List<Overload> functions = functions(name);

        // What is absent may have a class of a function's name.
        if (!functions.isEmpty()) {
            return isReceiver(use) && !script.unit().seesAll() ? Type.Special.UNKNOWN : functionValue(use, functions);
        }
        if (name.equals("NULL")) {
            return Type.Special.NULL;
        }
        if (name.equals("debug") && use.eContainer() instanceof ExpressionStatement) {
            return Type.Special.VOID;
        }
        Type constant = script.unit().seesAll() ? EngineNames.global(program, name) : null;
        if (constant != null) {
            return constant;
        }
        Type inherited = program.isDayZ() ? inheritedParameter(name) : null;
        if (inherited != null) {
            return inherited;
        }
        unresolved.name(use, false);
        return Type.Special.UNKNOWN;
    }

    /** In DayZ an override can still use the names that its base gave to the parameters. */
    private @Nullable Type inheritedParameter(String name) {
        FunctionSymbol function = scope.function();
        for (Overload inherited : function == null ? List.<Overload>of() : Members.overriddenBy(function)) {
            for (int i = 0; i < inherited.parameterCount(); i++) {
                if (inherited.parameter(i).name().equals(name)) {
                    return inherited.parameterType(i);
                }
            }
        }
        return null;
    }

    /** Whether a value could also mean a function. A variable or a type may share a function's name. */
    boolean namesFunction(Expression value) {
        if (value instanceof MemberAccess member) {
            Type receiver = script.typeOf(member.getReceiver());
            Type owner = receiver instanceof Type.TypeValue named ? named.named() : receiver;
            return owner instanceof ClassType type
                    && !Members.methods(type, member.getName(), Members.ALL_LAYERS)
                            .isEmpty();
        }
        return value instanceof Name name && !functions(name.getName()).isEmpty();
    }

    private static boolean isReceiver(Name use) {
        return use.eContainer() instanceof MemberAccess;
    }

    /** The type of the local, field or global of a name, or null when there is none. */
    @Nullable
    Type variable(Name use) {
        String name = use.getName();
        VariableSymbol local = scope.local(name);
        if (local != null) {
            script.bind(use, local);
            return local.type();
        }
        ClassLayer layer = scope.layer();
        if (layer != null) {
            Members.Field field = Members.field(layer, name);
            if (field != null) {
                return field(use, field, false);
            }
            if (name.equals("value")
                    && (layer.symbol().category() != Category.OBJECT
                            || program.types().aliasNamed(layer.symbol().name()) != null)) {
                return layer.symbol().type();
            }
        }
        VariableSymbol global = program.variable(name);
        if (global == null || isReceiver(use) && program.types().symbol(name) != null) {
            return null;
        }
        script.bind(use, global);
        if (layer != null && !layer.symbol().hasKnownAncestry()) {
            // An unknown base may have a field that hides it.
            return Type.Special.UNKNOWN;
        }
        unresolved.isTooLate(use, global);
        return global.type();
    }

    /** The methods of the current class and then the global functions of a name. */
    List<Overload> functions(String name) {
        ClassLayer layer = scope.layer();
        List<Overload> found = layer == null
                ? new ArrayList<>()
                : Members.methods((ClassType) script.inInstance(layer.symbol().type()), name, Members.ALL_LAYERS);
        for (FunctionSymbol function : program.functions(name)) {
            found.add(new Overload(function, null));
        }
        return found;
    }

    Type typeValue(Name use, Type named) {
        Symbol symbol =
                named instanceof Type.TypeVariable ? null : program.types().symbol(use.getName());
        if (symbol != null) {
            script.bind(use, symbol);
            unresolved.isTooLate(use, symbol);
        }
        return new Type.TypeValue(named);
    }

    Type member(MemberAccess use, Type receiver) {
        ClassType owner = ownerOf(use, receiver);
        if (owner == null) {
            return Type.Special.UNKNOWN;
        }
        Members.Field field = Members.field(owner, use.getName());
        if (field != null) {
            return field(use, field, !(receiver instanceof Type.TypeValue));
        }
        List<Overload> methods = Members.methods(owner, use.getName(), Members.ALL_LAYERS);
        if (!methods.isEmpty()) {
            return functionValue(use, methods);
        }
        if (EngineNames.isMember(program, owner.symbol(), use.getName())) {
            return program.core().integer();
        }
        unresolved.member(use, owner, false);
        return Type.Special.UNKNOWN;
    }

    /** The class whose members a receiver has, or null when it is not known or there is none. */
    @Nullable
    ClassType ownerOf(MemberAccess use, Type receiver) {
        Type type = receiver instanceof Type.TypeValue value ? value.named() : receiver;
        if (type instanceof ClassType owner) {
            return owner;
        }
        if (type == Type.Special.PRODUCT) {
            return program.core().vector();
        }
        if (type instanceof Type.StaticArray && use.getName().equals("ToString")) {
            return program.core().root();
        }
        if (type.category() != Category.OPEN && !use.getName().isEmpty()) {
            String subject = switch (type) {
                case Type.StaticArray _ -> "a static array";
                case Type.FunctionValue _ -> type + " is not called here, and so";
                default -> type == Type.Special.VOID ? "this call returns nothing, and so" : type.toString();
            };
            script.findings()
                    .error(use, TypingRules.UNKNOWN_MEMBER, subject + " has no member '" + use.getName() + "'");
        }
        return null;
    }

    private Type field(Named use, Members.Field field, boolean onObject) {
        script.bind(use, field.symbol());
        access.checkVisible(use, field.symbol());
        if (!onObject && field.symbol().needsObject()) {
            access.checkHasObject(use, field.symbol());
        }
        return field.type();
    }

    private Type functionValue(Named use, List<Overload> overloads) {
        script.bind(use, overloads.getFirst().symbol());
        return new Type.FunctionValue(overloads);
    }
}
