package dev.bellows.json.natives;

import dev.bellows.json.classes.Fit;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.classes.Shape;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.MapInstance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Turns JSON into script values, for one call. What does not fit is passed over, and the first such case is noted. */
final class Decoder {
    /** What a mechanism does with objects. */
    interface ObjectReader {
        void fill(Instance object, JsonObject json, Decoder decoder);

        /** The class to make for an object. */
        default RuntimeType classFor(JsonObject json, RuntimeType declared) {
            return declared;
        }
    }

    private final Session session;
    private final Mechanism mechanism;
    private final ObjectReader objects;
    private final Deque<String> keys = new ArrayDeque<>();
    private Optional<String> fault = Optional.empty();

    Decoder(Session session, Mechanism mechanism, ObjectReader objects) {
        this.session = session;
        this.mechanism = mechanism;
        this.objects = objects;
    }

    Optional<String> fault() {
        return fault;
    }

    void fail(String cause) {
        if (fault.isEmpty()) {
            fault = Optional.of(keys.isEmpty() ? cause : "\"" + String.join(".", keys) + "\": " + cause);
        }
    }

    /** Fills those of some fields that have a key. Of two equal keys the first counts. */
    void fields(Instance object, List<Field> fields, JsonObject json) {
        for (Field field : fields) {
            json.get(field.name()).ifPresent(value -> {
                keys.addLast(field.name());
                Object old = object.get(field);
                Object fresh = decode(value, field.type(), old);
                keys.removeLast();
                if (fresh != old) {
                    object.set(field, fresh);
                    if (!field.strong()) {
                        session.keep(fresh);
                    }
                }
            });
        }
    }

    /** The boxed value that a variable has afterwards. An object or container that it holds is filled in place. */
    @Nullable
    Object decode(JsonValue json, RuntimeType type, @Nullable Object old) {
        Shape shape = session.shapeOf(type);
        Fit fit = Fit.of(json, shape, mechanism);
        if (fit == Fit.OPAQUE && type.type().category() == Category.TYPENAME && json instanceof JsonScalar name) {
            return session.machine().findType(name.text());
        }
        if (fit == Fit.NULL_INTO_PRIMITIVE || json.kind() == Kind.NULL && type.isStaticArray()) {
            return old;
        }
        if (fit != Fit.FITS) {
            fail(type + " takes " + shape.form().phrase() + ", not " + json.summary());
            return old;
        }
        return switch (json) {
            case JsonScalar scalar -> scalar(scalar, shape.form());
            case JsonArray array ->
                shape.form() == Shape.Form.VECTOR ? vector(array.items()) : list(array.items(), type, old);
            case JsonObject object ->
                shape.form() == Shape.Form.MAP ? map(object, type, old) : object(object, type, old);
        };
    }

    private static @Nullable Object scalar(JsonScalar json, Shape.Form form) {
        return switch (form) {
            case INT -> Integer.valueOf((int) json.number());
            case FLOAT -> Float.valueOf((float) json.number());
            case BOOL ->
                Boolean.valueOf(json.text().equals("true") || json.text().equals("1"));
            case STRING -> Utf8.encode(json.text());
            default -> null;
        };
    }

    static Vector3 vector(List<JsonValue> parts) {
        double[] numbers =
                parts.stream().mapToDouble(part -> ((JsonScalar) part).number()).toArray();
        return Vector3.of(numbers[0], numbers[1], numbers[2]);
    }

    private @Nullable Object list(List<JsonValue> items, RuntimeType type, @Nullable Object old) {
        if (type.isStaticArray()) {
            if (old instanceof ArrayInstance fixed) {
                for (int i = 0; i < Math.min(fixed.size(), items.size()); i++) {
                    fixed.set(i, element(items.get(i), type, fixed.get(i), fixed.isStrong()));
                }
            }
            return old;
        }
        ArrayInstance list = old instanceof ArrayInstance known
                ? known
                : (ArrayInstance) session.machine().create(type);
        list.resize(0);
        for (JsonValue item : items) {
            Object value = element(item, type, null, list.isStrong());
            if (type.container().equals("set")) {
                session.machine().call(list, "Insert", value);
            } else {
                list.add(value);
            }
        }
        return list;
    }

    private Object map(JsonObject json, RuntimeType type, @Nullable Object old) {
        MapInstance map = old instanceof MapInstance known
                ? known
                : (MapInstance) session.machine().create(type);
        boolean strong = type.type() instanceof ClassType named
                && named.asContainer() instanceof ClassType container
                && container.isStrong(1);
        Shape.Form form = session.shapeOf(type.key()).form();
        map.clear();
        for (JsonObject.Member member : json.members()) {
            JsonValue key = form == Shape.Form.STRING
                    ? member.key()
                    : JsonDocument.parse(member.name()).root();
            if (key instanceof JsonScalar scalar && Fit.of(key, session.shapeOf(type.key()), mechanism) == Fit.FITS) {
                map.put(scalar(scalar, form), element(member.value(), type, null, strong));
            } else {
                fail(member.key().summary() + " is no key of " + type);
            }
        }
        return map;
    }

    private @Nullable Object element(JsonValue json, RuntimeType container, @Nullable Object old, boolean strong) {
        Object value = container.element().coerce(decode(json, container.element(), old));
        if (!strong && value != old) {
            session.keep(value);
        }
        return value;
    }

    private @Nullable Object object(JsonObject json, RuntimeType declared, @Nullable Object old) {
        RuntimeType type = objects.classFor(json, declared);
        Instance object = old instanceof Instance known && known.type().isInherited(type) ? known : make(type);
        if (object != null) {
            objects.fill(object, json, this);
        }
        return object == null ? old : object;
    }

    /** DayZ's own classes show that its serializer makes objects whose constructors take parameters. */
    private @Nullable Instance make(RuntimeType type) {
        Machine machine = session.machine();
        if (!(type.type() instanceof ClassType named)
                || Lineage.demandingConstructor(named).isEmpty()) {
            return machine.create(type);
        }
        if (mechanism != Mechanism.SERIALIZER) {
            fail("the constructor of " + type + " takes parameters");
            return null;
        }
        Instance object = machine.blank(type);
        machine.initialise(object);
        return object;
    }
}
