package dev.bellows.script.runtime.machine;

import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/** A type within one run, and the value of a {@code typename}. Each instance of a template has its own. */
public final class RuntimeType {
    private final Machine machine;
    private final Type type;
    private final Kind kind;
    private final @Nullable ClassSymbol symbol;
    private final @Nullable RuntimeType base;
    private final Map<Routine, Routine> overriders = new IdentityHashMap<>();
    private @Nullable Layout layout;

    RuntimeType(Machine machine, Type type) {
        this.machine = machine;
        this.type = type;
        this.kind = Kind.of(type);
        this.symbol = type instanceof ClassType known ? known.symbol() : null;
        ClassType above = type instanceof ClassType known ? known.base() : null;
        this.base = above == null ? null : machine.type(above);
    }

    public Machine machine() {
        return machine;
    }

    public Type type() {
        return type;
    }

    public Kind kind() {
        return kind;
    }

    /** Null for static arrays and for what no class stands behind. */
    public @Nullable ClassSymbol symbol() {
        return symbol;
    }

    public @Nullable RuntimeType base() {
        return base;
    }

    /** As {@code typename.ToString} gives it; a strong argument of a template is marked with {@code @}. */
    public String name() {
        if (type instanceof ClassType known && !known.arguments().isEmpty()) {
            StringJoiner name = new StringJoiner(",", known.symbol().name() + "<", ">");
            for (int i = 0; i < known.arguments().size(); i++) {
                name.add((known.isStrong(i) ? "@" : "")
                        + machine.type(known.argument(i)).name());
            }
            return name.toString();
        }
        return type.toString();
    }

    public boolean isEnum() {
        ClassSymbol known = symbol;
        return known != null && known.isEnum();
    }

    /** Only the engine makes worlds and handles, so they are null here. Their methods can be called all the same. */
    public boolean isWorldOrHandle() {
        return name().equals("BaseWorld")
                || name().equals("RplId")
                || name().equals("handle64")
                || base instanceof RuntimeType above && above.isWorldOrHandle();
    }

    public boolean isStaticArray() {
        return type instanceof Type.StaticArray;
    }

    /** {@code array}, {@code set} or {@code map} for those and their subclasses, and otherwise empty. */
    public String container() {
        ClassType container = type instanceof ClassType known ? known.asContainer() : null;
        return container == null ? "" : container.symbol().name();
    }

    /** The type of the elements of an array or set, or of the values of a map. */
    public RuntimeType element() {
        return layout().element();
    }

    /** The type of the keys of a map. */
    public RuntimeType key() {
        return layout().key();
    }

    /** Whether it is the other type or a subclass. A template named without arguments stands for all its instances. */
    public boolean isInherited(RuntimeType ancestor) {
        for (RuntimeType step = this; step != null; step = step.base) {
            if (step == ancestor
                    || step.symbol == ancestor.symbol
                            && (ancestor.isBareTemplate() || Conversions.same(step.type, ancestor.type))) {
                return true;
            }
        }
        return false;
    }

    private boolean isBareTemplate() {
        return type instanceof ClassType known && known.arguments().isEmpty();
    }

    /** This type as an instance of one of its ancestors, or null when that is none. */
    public @Nullable RuntimeType as(ClassSymbol ancestor) {
        RuntimeType step = this;
        while (step != null && step.symbol != ancestor) {
            step = step.base;
        }
        return step;
    }

    /** All its variables, static and inherited ones included, those of the bases first. */
    public List<Field> fields() {
        return layout().fields();
    }

    /** The variable that a name means, or null. */
    public @Nullable Field field(String name) {
        for (Field field : fields().reversed()) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        return null;
    }

    public Field field(VariableSymbol variable) {
        for (Field field : fields()) {
            if (field.symbol() == variable) {
                return field;
            }
        }
        throw new ScriptError(name() + " has no variable " + variable.qualifiedName());
    }

    /** The items of an enum, or the whole constants of a class, in their order. */
    public List<Field> items() {
        return fields().stream()
                .filter(field -> field.isStatic() && field.type().kind() == Kind.INT)
                .toList();
    }

    /** The name of the first item that has a value. */
    public Optional<String> nameOf(int value) {
        return items().stream()
                .filter(item -> machine.global(item).bits() == value)
                .map(Field::name)
                .findFirst();
    }

    /** The value of the item of a name. */
    public Optional<Integer> valueOf(String item) {
        return items().stream()
                .filter(field -> field.name().equals(item))
                .findFirst()
                .map(field -> machine.global(field).bits());
    }

    /** The methods of a name, the nearest first. */
    public List<Routine> methods(String name) {
        return type instanceof ClassType known
                ? Members.methods(known, name, Members.ALL_LAYERS).stream()
                        .map(machine::routine)
                        .toList()
                : List.of();
    }

    /** What runs when a method is called on an object of this type. */
    public Routine overrider(Routine method) {
        Routine known = overriders.get(method);
        if (known == null) {
            known = methods(method.simpleName()).stream()
                    .filter(candidate -> candidate.overrides(method))
                    .findFirst()
                    .orElse(method);
            overriders.put(method, known);
        }
        return known;
    }

    /** Whether a boxed value can be stored in a variable of this type. */
    public boolean accepts(@Nullable Object value) {
        return switch (kind) {
            case INT, BOOL, FLOAT -> Values.isNumber(value);
            case STRING -> value instanceof String;
            case VECTOR -> value instanceof Vector3;
            case TYPENAME -> value == null || value instanceof RuntimeType;
            case FUNCTION -> value == null || value instanceof Callback;
            case OBJECT -> value == null || value instanceof Instance object && takes(object);
            case ANY, VOID -> true;
        };
    }

    /** Any object passes for a {@code Managed} or for a handle. */
    private boolean takes(Instance object) {
        ClassSymbol known = symbol;
        if (known == null) {
            return !(type instanceof Type.StaticArray array)
                    || !array.alias().isEmpty()
                    || object instanceof ArrayInstance;
        }
        return object.type().as(known) != null
                || known.isHandle()
                || base == null
                || known == machine.program().core().managed().symbol();
    }

    /** A boxed value as a variable of this type holds it; null gives zero. */
    public @Nullable Object coerce(@Nullable Object given) {
        Object value = Values.live(given);
        if (value == null) {
            return kind.zero();
        }
        if (kind == Kind.VECTOR && value instanceof String text) {
            return Vector3.parse(text);
        }
        if (kind != Kind.BOOL && !accepts(value)) {
            throw new ScriptError(Utf8.decode(Values.quoted(value)) + " cannot be used as " + type);
        }
        return kind.isNumber() ? kind.box(kind.unbox(value)) : value;
    }

    Layout layout() {
        Layout known = layout;
        if (known == null) {
            known = new Layout(this);
            layout = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return name();
    }
}
