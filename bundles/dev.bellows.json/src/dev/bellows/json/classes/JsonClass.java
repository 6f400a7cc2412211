package dev.bellows.json.classes;

import dev.bellows.json.classes.JsonField.Standing;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A class as one mechanism sees it.
 *
 * @param fields by name, the oldest first
 * @param isWhole whether there can be no fields but these
 * @param ownReader the method in which it reads keys by its own code
 */
public record JsonClass(ClassType type, Map<String, JsonField> fields, boolean isWhole, Optional<String> ownReader) {
    public static final String CUSTOM_LOAD = "SerializationLoad";
    public static final String CUSTOM_SAVE = "SerializationSave";
    public static final String NON_SERIALIZED = "NonSerialized";

    /** The events in which DayZ hands a {@code JsonApiStruct} the values that it parses. */
    private static final List<String> VALUE_EVENTS =
            List.of("OnInteger", "OnFloat", "OnBoolean", "OnString", "OnVector");

    public static JsonClass of(ClassType type, Mechanism mechanism, ClassBodies bodies) {
        List<ClassLayer> layers = Lineage.layers(type.symbol());
        List<ClassBody> read = layers.stream().map(bodies::of).toList();
        boolean whole = Lineage.hasKnownFields(type.symbol());
        Map<String, JsonField> fields = new LinkedHashMap<>();
        for (ClassLayer layer : layers) {
            ClassType owner = Objects.requireNonNullElse(type.as(layer.symbol()), type);
            for (VariableSymbol field : layer.fields()) {
                Shape shape = Shape.of(field.type().in(owner));
                Standing standing;
                if (!field.needsObject()) {
                    standing = Standing.STATIC;
                } else if (mechanism == Mechanism.STRUCT) {
                    standing = inStruct(field, shape, layers, read, whole);
                } else {
                    standing = field.header().attribute(NON_SERIALIZED).isPresent()
                            ? Standing.NON_SERIALIZED
                            : Standing.LOADED;
                }
                fields.put(field.name(), new JsonField(field, shape, standing, initial(field, shape, read)));
            }
        }
        List<String> readers = switch (mechanism) {
            case STRUCT -> VALUE_EVENTS;
            case CONTEXT -> List.of(CUSTOM_LOAD);
            case SERIALIZER -> List.of();
        };
        return new JsonClass(
                type,
                fields,
                whole,
                readers.stream()
                        .filter(method -> Lineage.declares(type.symbol(), method))
                        .findFirst());
    }

    private static Standing inStruct(
            VariableSymbol field, Shape shape, List<ClassLayer> layers, List<ClassBody> bodies, boolean whole) {
        Standing standing = whole ? Standing.NEVER_REGISTERED : Standing.PERHAPS_REGISTERED;
        ClassSymbol declaring = Objects.requireNonNull(field.layer()).symbol();
        for (int i = 0; i < layers.size(); i++) {
            ClassBody body = bodies.get(i);
            if (body.unregistered().contains(field.name())) {
                standing = Standing.UNREGISTERED;
            } else if (body.registered().contains(field.name())
                    || body.registersAll()
                            && declaring.descendsFrom(layers.get(i).symbol())) {
                standing = Standing.LOADED;
            } else if (standing != Standing.LOADED && body.registersAll()) {
                standing = Standing.INHERITED_BY_REG_ALL;
            } else if (standing != Standing.LOADED && body.registersUnknown()) {
                standing = Standing.PERHAPS_REGISTERED;
            }
        }
        boolean holdsOthers = shape.objectClass()
                .map(ClassType::symbol)
                .filter(nested -> !Lineage.isStruct(nested) && nested.hasKnownAncestry())
                .isPresent();
        return standing == Standing.LOADED && holdsOthers ? Standing.NO_STRUCT : standing;
    }

    private static String initial(VariableSymbol field, Shape shape, List<ClassBody> bodies) {
        for (ClassBody body : bodies.reversed()) {
            String written = body.defaults().get(field.name());
            if (written != null) {
                return written;
            }
        }
        return switch (shape.form()) {
            case INT, FLOAT -> "0";
            case BOOL -> "false";
            case STRING -> "\"\"";
            case VECTOR -> "\"0 0 0\"";
            default -> shape.type() instanceof Type.StaticArray ? "{}" : "null";
        };
    }

    public Optional<JsonField> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    /** The fields that a file can be expected to fill. */
    public List<JsonField> loadable() {
        return fields.values().stream()
                .filter(field -> field.standing().mayBeLoaded())
                .toList();
    }
}
