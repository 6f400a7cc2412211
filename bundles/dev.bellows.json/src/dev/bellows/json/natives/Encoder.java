package dev.bellows.json.natives;

import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.MapInstance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Turns script values into JSON, for one call. How an object is taken apart is up to the mechanism. */
final class Encoder {
    /** As many as any float has. */
    static final int ALL_DECIMALS = 324;

    /** Takes an object apart. */
    interface ObjectWriter {
        JsonObject write(Instance object, Encoder encoder);
    }

    private final Session session;
    private final Mechanism mechanism;
    private final int decimals;
    private final ObjectWriter objects;
    private boolean failed;

    Encoder(Session session, Mechanism mechanism, int decimals, ObjectWriter objects) {
        this.session = session;
        this.mechanism = mechanism;
        this.decimals = decimals;
        this.objects = objects;
    }

    /** Whether something had no form in JSON. It was written as null. */
    boolean hasFailed() {
        return failed;
    }

    void fail() {
        failed = true;
    }

    /** @param value boxed */
    JsonValue encode(@Nullable Object value) {
        return switch (Values.live(value)) {
            case null -> JsonScalar.NULL;
            case Integer number -> JsonScalar.of(number);
            case Boolean truth ->
                mechanism == Mechanism.SERIALIZER ? JsonScalar.of(truth ? 1 : 0) : JsonScalar.of(truth);
            case Float number -> number(number);
            case String bytes -> JsonScalar.of(Utf8.decode(bytes));
            case Vector3 vector -> JsonArray.of(List.of(number(vector.x()), number(vector.y()), number(vector.z())));
            case RuntimeType type -> JsonScalar.of(type.name());
            case ArrayInstance array ->
                JsonArray.of(array.toList().stream().map(this::encode).toList());
            case MapInstance map -> pairs(map);
            case Instance object -> session.nested(object, () -> objects.write(object, this));
            default -> unwritable();
        };
    }

    /** Adds some fields of an object. An empty object is left out where that is asked for. */
    JsonObject fields(Instance object, List<Field> fields, boolean skipsEmpty, JsonObject json) {
        for (Field field : fields) {
            Object value = object.get(field);
            JsonValue encoded = encode(value);
            if (!(skipsEmpty && isEmptyObject(value, encoded))) {
                json.add(field.name(), encoded);
            }
        }
        return json;
    }

    static boolean isEmptyObject(@Nullable Object value, JsonValue encoded) {
        return !(value instanceof MapInstance)
                && encoded instanceof JsonObject object
                && object.members().isEmpty();
    }

    private JsonValue pairs(MapInstance map) {
        JsonObject json = JsonObject.empty();
        for (int i = 0; i < map.size(); i++) {
            if (map.keyAt(i) instanceof Instance) {
                return unwritable();
            }
            json.add(Utf8.decode(Values.text(map.keyAt(i))), encode(map.valueAt(i)));
        }
        return json;
    }

    /** The games widen a float to a double before they print it, so 0.1 gains digits. */
    private JsonValue number(float number) {
        if (!Float.isFinite(number)) {
            return unwritable();
        }
        BigDecimal widened = BigDecimal.valueOf(number);
        BigDecimal cut = widened.setScale(Math.clamp(decimals, 1, Math.max(1, widened.scale())), RoundingMode.DOWN)
                .stripTrailingZeros();
        return new JsonScalar(
                Kind.NUMBER, cut.setScale(Math.max(1, cut.scale())).toPlainString(), 0, 0);
    }

    private JsonValue unwritable() {
        failed = true;
        return JsonScalar.NULL;
    }
}
