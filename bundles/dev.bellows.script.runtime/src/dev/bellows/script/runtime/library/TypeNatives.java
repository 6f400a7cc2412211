package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.MapInstance;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Reflection: {@code Class}, {@code typename}, and calls and variables by name. */
final class TypeNatives {
    private TypeNatives() {}

    static void register(Natives natives) {
        natives.define("Class.ClassName", call -> call.self().type().name());
        natives.define("Class.GetDebugName", call -> call.self().type().name());
        natives.define("Class.Type", call -> call.self().type());
        natives.define("Class.ToString", call -> Values.text(call.frame().self));
        natives.define("pointer.ToString", call -> call.self().address());
        natives.define(
                "Class.IsInherited",
                call -> call.value(0) instanceof RuntimeType base
                        && call.self().type().isInherited(base));
        natives.define("Class.GetRefCount", call -> call.self().count());
        natives.define("Class.StaticGetType", call -> call.value(0));
        natives.define("Class.CastTo", call -> {
            boolean fits = call.value(1) instanceof Instance from && from.type().isInherited(call.argumentType(0));
            call.set(0, fits ? call.value(1) : null);
            return fits;
        });
        natives.define("Managed.Clone", TypeNatives::duplicate);
        registerTypename(natives);
        registerByName(natives);
    }

    private static void registerTypename(Natives natives) {
        Machine machine = natives.machine();
        natives.constant("typename.Empty", null);
        natives.operation("typename.ToString", (type, _, _) -> type == null ? "" : type.toString());
        natives.operation(
                "typename.IsInherited",
                (type, base, _) ->
                        type instanceof RuntimeType own && base instanceof RuntimeType other && own.isInherited(other));
        natives.define(
                "typename.Spawn",
                call -> call.frame().self instanceof RuntimeType type && type.kind() == Kind.OBJECT
                        ? machine.create(type)
                        : null);
        natives.define(
                "typename.GetModule",
                call -> own(call).symbol() instanceof ClassSymbol symbol
                        ? symbol.unit().module().name()
                        : "");
        natives.operation(
                "typename.GetVariableCount",
                (type, _, _) -> type instanceof RuntimeType own ? own.fields().size() : 0);
        natives.define(
                "typename.GetVariableName",
                call -> field(call, 0).map(Field::name).orElse(""));
        natives.define("typename.GetVariableType", call -> {
            Optional<RuntimeType> type =
                    field(call, 0).map(field -> field.owner().isEnum() ? machine.typeOf(0) : field.type());
            return type.isPresent() ? type.get() : null;
        });
        natives.define(
                "typename.GetVariableValue",
                call -> field(call, 1).filter(field -> read(call, field, 0, 2)).isPresent());
        natives.procedure(
                "typename.GetAttributes", call -> attributes(call, own(call).symbol(), 0));
        natives.procedure(
                "typename.GetVariableAttributes",
                call -> field(call, 0).ifPresent(field -> attributes(call, field.symbol(), 1)));
        natives.procedure(
                "typename.GetInheritedTypes",
                call -> call.array(0)
                        .replaceAll(machine.program().types().classes().stream()
                                .filter(type -> own(call).symbol() instanceof ClassSymbol base
                                        && type != base
                                        && type.descendsFrom(base)
                                        && type.typeParameters().isEmpty())
                                .sorted(Comparator.comparing(ClassSymbol::name))
                                .map(type -> machine.type(type.type()))
                                .toList()));
        natives.define(
                "typename.EnumToString",
                call -> call.value(0) instanceof RuntimeType type
                        ? type.nameOf(call.integer(1)).orElse("unknown")
                        : "unknown");
        natives.define(
                "typename.StringToEnum",
                call -> call.value(0) instanceof RuntimeType type
                        ? type.valueOf(call.text(1)).orElse(-1)
                        : -1);
    }

    private static void registerByName(Natives natives) {
        natives.define("EnScript.SetVar", call -> {
            Object value = switch (call.argumentType(0).kind()) {
                case STRING -> call.text(1);
                case VECTOR -> Vector3.parse(call.text(1));
                case FLOAT -> call.machine().call(call.text(1), "ToFloat");
                case INT, BOOL ->
                    call.text(1).equals("true") ? (Object) 1 : call.machine().call(call.text(1), "ToInt");
                default -> null;
            };
            if (value != null) {
                call.set(0, call.argumentType(0).coerce(value));
            }
            return value != null;
        });
        natives.define(
                "EnScript.GetClassVar",
                call -> named(call).filter(field -> read(call, field, 0, 3)).isPresent());
        natives.define(
                "EnScript.SetClassVar",
                call -> named(call).filter(field -> write(call, field)).isPresent());
        natives.define(
                "ScriptModule.Call",
                call -> call.count() == 3 ? callByName(call, -1, call.rest(2)) : callByName(call, 3, call.rest(4)));
        natives.define("ScriptModule.CallFunction", call -> callByName(call, 2, call.rest(3)));
        natives.define("ScriptModule.CallFunctionParams", call -> callByName(call, 2, parameters(call.value(3))));
    }

    private static RuntimeType own(NativeCall call) {
        return call.self(RuntimeType.class);
    }

    private static Optional<Field> field(NativeCall call, int argument) {
        int index = call.integer(argument);
        return call.frame().self instanceof RuntimeType type
                        && index >= 0
                        && index < type.fields().size()
                ? Optional.of(type.fields().get(index))
                : Optional.empty();
    }

    private static Optional<Field> named(NativeCall call) {
        return call.value(0) instanceof Instance object
                ? Optional.ofNullable(object.type().field(call.text(1)))
                : Optional.empty();
    }

    /** Hands back the value of a field if the caller's variable can take it. */
    private static boolean read(NativeCall call, Field field, int holder, int output) {
        Object value;
        if (field.isStatic()) {
            value = call.machine().global(field).get();
        } else if (call.value(holder) instanceof Instance object
                && object.type().isInherited(field.owner())) {
            value = object.get(field);
        } else {
            return false;
        }
        RuntimeType wanted = call.argumentType(output);
        if (value instanceof ArrayInstance array && field.type().isStaticArray() && output == 3) {
            value = array.get(call.integer(2));
        }
        boolean fits = wanted.accepts(value)
                && (value != null || wanted.kind() == field.type().kind());
        if (fits) {
            call.set(output, value);
        }
        return fits;
    }

    private static boolean write(NativeCall call, Field field) {
        RuntimeType type = field.type().isStaticArray() ? field.type().element() : field.type();
        if (!type.accepts(call.value(3))) {
            return false;
        }
        if (field.type().isStaticArray() && call.object(0).get(field) instanceof ArrayInstance array) {
            array.set(call.integer(2), call.value(3));
        } else {
            call.object(0).set(field, call.value(3));
        }
        return true;
    }

    private static void attributes(NativeCall call, @Nullable Symbol symbol, int output) {
        call.array(output).replaceAll(symbol == null ? List.of() : AttributeList.of(call.machine(), symbol));
    }

    /** A shallow copy, for which the constructors run without arguments. Null if its own is not public. */
    private static @Nullable Instance duplicate(NativeCall call) {
        Instance original = call.self();
        if (original.type().symbol() instanceof ClassSymbol type && hidesItsConstructor(type)) {
            return null;
        }
        Instance copy = call.machine().create(original.type());
        for (Field field : original.type().fields()) {
            if (field.isStatic()) {
                continue;
            }
            if (field.type().isStaticArray()) {
                Stores.Elements.copy(copy.get(field), original.get(field));
            } else {
                copy.set(field, original.get(field));
            }
        }
        if (original instanceof ArrayInstance || original instanceof MapInstance) {
            call.machine().call(copy, "Copy", original);
        }
        return copy;
    }

    private static boolean hidesItsConstructor(ClassSymbol type) {
        return type.layers().stream()
                .flatMap(layer -> layer.methods().stream())
                .anyMatch(method ->
                        method.isConstructor() && (method.has(Modifier.PRIVATE) || method.has(Modifier.PROTECTED)));
    }

    /** The function of a name on an object, or with null a global one. */
    static @Nullable Callback function(Machine machine, @Nullable Object holder, String name, Object... arguments) {
        List<Routine> candidates =
                holder instanceof Instance object ? object.type().methods(name) : machine.functions(name);
        Routine routine = Machine.choose(candidates, arguments);
        return routine == null ? null : new Callback(routine, routine.needsObject() ? holder : null);
    }

    /** The values that one of DayZ's {@code Param} objects carries. */
    static Object[] parameters(@Nullable Object carrier) {
        return carrier instanceof Instance object
                ? object.type().fields().stream()
                        .filter(field -> !field.isStatic())
                        .map(object::get)
                        .toArray()
                : new Object[0];
    }

    private static boolean callByName(NativeCall call, int output, Object[] arguments) {
        Callback function = function(call.machine(), call.value(0), call.text(1), arguments);
        if (function == null) {
            return false;
        }
        Object result = function.call(arguments);
        if (output >= 0
                && function.routine().result().kind() != Kind.VOID
                && call.argumentType(output).accepts(result)) {
            call.set(output, result);
        }
        return true;
    }
}
