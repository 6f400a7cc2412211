package dev.bellows.script.runtime.debug;

import dev.bellows.script.runtime.compile.Local;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.MapInstance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Slot;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Describes values. It runs on the script thread. */
final class Inspector {
    /** Longer containers are shown in groups. */
    private static final int GROUP = 100;

    private static final int LONGEST_TEXT = 2000;

    private Inspector() {}

    static List<Shown> variables(StoppedFrame stopped) {
        List<Shown> shown = new ArrayList<>();
        Object self = stopped.frame.self;
        if (self != null) {
            shown.add(of("this", stopped.frame.routine.machine().typeOf(self), "", self, "this"));
        }
        for (Local local : stopped.point.locals()) {
            Slot slot = local.slot();
            shown.add(of(slot.name(), slot.type(), "", local.in(stopped.frame), slot.name()));
        }
        return shown;
    }

    /** The globals and static fields of the user's files, as far as they have values. */
    static List<Shown> globals(Machine machine, List<Unit> units) {
        List<Global> globals = new ArrayList<>();
        for (Unit unit : units) {
            Declared declared = machine.program().declaredIn(unit);
            declared.variables().stream()
                    .filter(variable -> !variable.has(Modifier.CONST))
                    .forEach(variable -> globals.add(machine.global(variable)));
            for (ClassLayer layer : declared.classes()) {
                layer.fields().stream()
                        .filter(field -> field.has(Modifier.STATIC) && !field.has(Modifier.CONST))
                        .forEach(field -> globals.add(machine.global(
                                machine.type(layer.symbol().type()).field(field))));
            }
        }
        return globals.stream()
                .filter(Global::isSettled)
                .map(global -> of(
                        global.name(),
                        global.type(),
                        mark(global.isStrong(), global.type()),
                        global.get(),
                        global.name()))
                .toList();
    }

    private static String mark(boolean strong, RuntimeType type) {
        return strong && type.kind() == Kind.OBJECT && !type.isStaticArray() ? "ref " : "";
    }

    static Shown of(String name, RuntimeType declared, String mark, @Nullable Object given, String path) {
        Object value = Values.live(given);
        boolean named = declared.type() instanceof ClassType || declared.isStaticArray();
        RuntimeType type = named ? declared : declared.machine().typeOf(value);
        Supplier<List<Shown>> members = null;
        if (value instanceof Instance object) {
            boolean derived = object.type() != type && object.type().container().isEmpty() && !type.isStaticArray();
            members = () -> members(object, derived ? object.type().type() + ".Cast(" + path + ")" : path);
        }
        return new Shown(name, mark + type.type(), text(value, type), path, members);
    }

    private static String text(@Nullable Object value, RuntimeType type) {
        return switch (value) {
            case null -> "null";
            case String bytes -> quoted(bytes);
            case Integer number when type.isEnum() -> itemName(number, type);
            case Float number -> number.toString().replaceFirst("\\.0$", "");
            case Instance object -> summary(object);
            default -> value.toString();
        };
    }

    private static String quoted(String bytes) {
        String text = Utf8.decode(bytes.length() > LONGEST_TEXT ? bytes.substring(0, LONGEST_TEXT) + "..." : bytes);
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }

    private static String itemName(int number, RuntimeType type) {
        List<String> names = new ArrayList<>();
        type.machine().attempt(() -> type.nameOf(number).ifPresent(names::add));
        return names.isEmpty() ? Integer.toString(number) : names.getFirst() + " (" + number + ")";
    }

    private static String summary(Instance object) {
        int size = sizeOf(object);
        String elements = size + (size == 1 ? " element" : " elements");
        if (object.type().isStaticArray()) {
            return elements;
        }
        return "#" + object.id() + " (" + object.count() + (object.count() == 1 ? " ref) " : " refs) ")
                + object.type().type() + (size < 0 ? "" : ", " + elements);
    }

    private static int sizeOf(Instance object) {
        return switch (object) {
            case ArrayInstance array -> array.size();
            case MapInstance map -> map.size();
            default -> -1;
        };
    }

    private static List<Shown> members(Instance object, String path) {
        List<Shown> shown = new ArrayList<>();
        for (Field field : object.type().fields()) {
            if (!field.isStatic()) {
                String mark = mark(field.strong(), field.type());
                shown.add(of(field.name(), field.type(), mark, object.get(field), path + "." + field.name()));
            }
        }
        shown.addAll(elements(object, path, 0, sizeOf(object)));
        return shown;
    }

    private static List<Shown> elements(Instance container, String path, int from, int to) {
        int stride = 1;
        while ((to - from - 1) / stride >= GROUP) {
            stride *= GROUP;
        }
        List<Shown> shown = new ArrayList<>();
        for (int index = from; index < Math.min(to, sizeOf(container)); index += stride) {
            int start = index;
            int end = Math.min(to, index + stride);
            shown.add(
                    stride == 1
                            ? element(container, path, index)
                            : new Shown(
                                    "[" + start + ".." + (end - 1) + "]",
                                    "",
                                    "",
                                    "",
                                    () -> elements(container, path, start, end)));
        }
        return shown;
    }

    private static Shown element(Instance container, String path, int index) {
        RuntimeType type = container.type().element();
        if (container instanceof MapInstance map) {
            Object key = map.keyAt(index);
            String name = "[" + text(key, map.type().key()) + "]";
            String way = key instanceof String ? name : "[" + path + ".GetKey(" + index + ")]";
            return of(name, type, mark(map.isStrong(), type), map.valueAt(index), path + way);
        }
        ArrayInstance array = (ArrayInstance) container;
        return of("[" + index + "]", type, mark(array.isStrong(), type), array.get(index), path + "[" + index + "]");
    }
}
