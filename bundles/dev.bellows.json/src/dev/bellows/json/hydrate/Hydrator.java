package dev.bellows.json.hydrate;

import dev.bellows.core.text.Spelling;
import dev.bellows.json.classes.FieldNames;
import dev.bellows.json.classes.Fit;
import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.JsonField;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.classes.Shape;
import dev.bellows.json.classes.Target;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonObject.Member;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.typing.Fix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Walks a tree and a type side by side, as a loader would. */
final class Hydrator {
    private static final String ROOT = "(root)";
    private static final String TYPE_KEY = "$type";

    /** Where a value goes: its path, the key that leads there, if any, and the nearest field. */
    private record Slot(String path, Optional<JsonScalar> key, Optional<VariableSymbol> field, String subject) {
        Slot member(JsonScalar name, Optional<VariableSymbol> symbol) {
            return new Slot(below(name.text()), Optional.of(name), symbol, "'" + name.text() + "'");
        }

        Slot element(String elementPath) {
            return new Slot(elementPath, Optional.empty(), field, "an item of " + subject);
        }

        String below(String name) {
            return path.isEmpty() ? name : path + "." + name;
        }
    }

    private final String text;
    private final Target target;
    private final Map<Type, Shape> shapes = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    Hydrator(String text, Target target) {
        this.text = text;
        this.target = target;
    }

    List<Entry> run(JsonValue root) {
        value(root, shapeOf(target.type()), new Slot("", Optional.empty(), Optional.empty(), "the root"), false);
        return entries;
    }

    private Shape shapeOf(Type type) {
        return shapes.computeIfAbsent(type, Shape::of);
    }

    private void value(JsonValue value, Shape shape, Slot slot, boolean amongOthers) {
        if (value.kind() == Kind.MISSING) {
            return;
        }
        Fit fit = Fit.of(value, shape, target.mechanism());
        if (fit != Fit.FITS) {
            Misfit misfit = Misfit.of(fit, value, shape, slot.subject(), amongOthers, text);
            add(slot, misfit.cause(), value, value.summary(), misfit.detail(), misfit.fixes());
            return;
        }
        if (target.mechanism() == Mechanism.STRUCT && shape.isMapOrSet()) {
            note(slot, Cause.UNCERTAIN, value, "JsonApiStruct is not documented to take " + shape.type());
            return;
        }
        if (slot.key().isPresent()) {
            note(slot, Cause.MATCH, value, "");
        }
        if (value instanceof JsonArray array && shape.form() == Shape.Form.LIST) {
            items(array, shapeOf(shape.element()), slot.element(slot.path() + "[]"));
        } else if (value instanceof JsonObject object && shape.form() == Shape.Form.MAP) {
            pairs(object, shape, slot);
        } else if (value instanceof JsonObject object) {
            object(object, target.classOf(named(object, shape)), slot);
        }
    }

    private void items(JsonArray array, Shape element, Slot slot) {
        boolean someFit =
                array.items().stream().anyMatch(item -> Fit.of(item, element, target.mechanism()) == Fit.FITS);
        array.items().forEach(item -> value(item, element, slot, someFit));
    }

    private void pairs(JsonObject object, Shape map, Slot slot) {
        Slot each = slot.element(slot.below("*"));
        for (Member member : object.members()) {
            if (map.hasIntKeys() && !member.name().matches("-?\\d{1,10}")) {
                String detail = "the keys of " + map.type() + " are whole numbers in quotes, not "
                        + member.key().summary();
                add(each, Cause.WRONG_TYPE, member.key(), member.value().summary(), detail, List.of());
            } else {
                value(member.value(), shapeOf(map.element()), each, false);
            }
        }
    }

    /** A context can be told to make the subclass that an object names. */
    private Shape named(JsonObject object, Shape declared) {
        if (target.mechanism() == Mechanism.CONTEXT
                && object.get(TYPE_KEY).orElse(JsonScalar.NULL) instanceof JsonScalar name) {
            ClassSymbol named = target.classes().program().types().classNamed(name.text());
            if (named != null && declared.type() instanceof ClassType base && named.descendsFrom(base.symbol())) {
                return shapeOf(named.type());
            }
        }
        return declared;
    }

    private void object(JsonObject object, JsonClass type, Slot slot) {
        if (target.mechanism() == Mechanism.CONTEXT && type.ownReader().isPresent()) {
            note(slot, Cause.OUT_OF_SIGHT, object, readsItself(type));
            return;
        }
        if (target.mechanism() != Mechanism.SERIALIZER
                && !slot.path().isEmpty()
                && Lineage.demandingConstructor(type.type()).isPresent()) {
            note(
                    slot,
                    Cause.UNCERTAIN,
                    object,
                    "the constructor of " + type.type() + " takes parameters, so the loader cannot make one");
        }
        Set<String> seen = new HashSet<>();
        for (Member member : object.members()) {
            Optional<JsonField> field = type.field(member.name());
            Slot inner = slot.member(member.key(), field.map(JsonField::symbol));
            if (!seen.add(member.name())) {
                note(inner, Cause.UNCERTAIN, member.value(), "this key comes twice; either value may count");
            } else if (field.isPresent()) {
                field(member.value(), field.get(), type, inner);
            } else {
                stranger(member, object, type, inner);
            }
        }
        for (JsonField field : type.fields().values()) {
            whyKept(field, object)
                    .ifPresent(detail -> entries.add(new Entry(
                            slot.below(field.name()),
                            Cause.ABSENT,
                            object,
                            field.initial(),
                            detail,
                            Optional.of(field.symbol()),
                            List.of())));
        }
    }

    /** Empty unless a field keeps its default and the entry of its key, if it has one, does not say which that is. */
    private Optional<String> whyKept(JsonField field, JsonObject object) {
        Optional<JsonValue> value = object.get(field.name());
        if (field.standing() == JsonField.Standing.NEVER_REGISTERED) {
            return Optional.of("never registered").filter(_ -> value.isEmpty());
        }
        boolean unfilled = value.isEmpty()
                || value.get().kind() != Kind.MISSING
                        && Fit.of(value.get(), field.shape(), target.mechanism()) == Fit.WRONG_TYPE;
        return Optional.of("").filter(_ -> unfilled && field.standing().mayBeLoaded());
    }

    private void field(JsonValue value, JsonField field, JsonClass type, Slot slot) {
        String name = field.symbol().qualifiedName();
        String keeps = ", so it keeps " + field.initial();
        switch (field.standing()) {
            case LOADED -> value(value, field.shape(), slot, false);
            case NEVER_REGISTERED -> {
                if (type.ownReader().isPresent()) {
                    note(slot, Cause.OUT_OF_SIGHT, value, readsItself(type));
                } else {
                    note(
                            slot,
                            Cause.NEVER_REGISTERED,
                            value,
                            type.type() + " never calls RegV(\"" + field.name() + "\"), so the field keeps "
                                    + field.initial());
                }
            }
            case UNREGISTERED -> note(slot, Cause.EXCLUDED, value, name + " is taken out with UnregV" + keeps);
            case NON_SERIALIZED -> note(slot, Cause.EXCLUDED, value, name + " is [NonSerialized()]" + keeps);
            case STATIC -> note(slot, Cause.EXCLUDED, value, name + " is static or constant" + keeps);
            case NO_STRUCT ->
                note(slot, Cause.EXCLUDED, value, "the objects of " + name + " do not extend JsonApiStruct" + keeps);
            case INHERITED_BY_REG_ALL ->
                note(slot, Cause.UNCERTAIN, value, "RegAll() may or may not register the inherited " + name);
            case PERHAPS_REGISTERED ->
                note(slot, Cause.OUT_OF_SIGHT, value, "whether " + name + " is registered shows only in a run");
        }
    }

    /** A key that no field has the name of. */
    private void stranger(Member member, JsonObject object, JsonClass type, Slot slot) {
        String key = member.name();
        JsonValue value = member.value();
        Optional<String> objection = FieldNames.objection(key);
        if (target.mechanism() == Mechanism.CONTEXT && key.equals(TYPE_KEY)) {
            note(slot, Cause.OUT_OF_SIGHT, value, "it names the class if EnableTypeDiscriminator is on");
        } else if (type.ownReader().isPresent()) {
            note(slot, Cause.OUT_OF_SIGHT, value, readsItself(type));
        } else if (objection.isPresent()) {
            note(
                    slot,
                    Cause.INVALID_KEY,
                    value,
                    member.key().summary() + " " + objection.get() + ", so no field can take this key");
        } else if (!type.isWhole()) {
            note(slot, Cause.OUT_OF_SIGHT, value, "not all of " + type.type() + " is known");
        } else {
            Optional<String> near = type.fields().keySet().stream()
                    .filter(key::equalsIgnoreCase)
                    .findFirst()
                    .or(() -> Spelling.nearest(key, type.loadable().stream().map(JsonField::name)));
            boolean byCase = near.filter(key::equalsIgnoreCase).isPresent();
            Optional<String> free = near.filter(name -> object.get(name).isEmpty());
            String detail = byCase
                    ? "'" + key + "' differs in case from the field '" + near.get() + "' of " + type.type()
                    : type.type() + " has no field '" + key + "'" + Spelling.suggestion(free);
            List<Fix> fixes = free.stream()
                    .map(name -> new Fix(
                            "Change to '" + name + "'",
                            member.key().offset(),
                            member.key().length(),
                            JsonScalar.quote(name)))
                    .toList();
            Slot meant =
                    new Slot(slot.path(), slot.key(), near.flatMap(type::field).map(JsonField::symbol), slot.subject());
            add(meant, byCase ? Cause.LETTER_CASE : Cause.NO_FIELD, member.key(), value.summary(), detail, fixes);
        }
    }

    private static String readsItself(JsonClass type) {
        return type.type() + " reads keys by its own code, in "
                + type.ownReader().orElse("");
    }

    /** An entry that stands at the key, if there is one. */
    private void note(Slot slot, Cause cause, JsonValue value, String detail) {
        add(slot, cause, slot.key().isPresent() ? slot.key().get() : value, value.summary(), detail, List.of());
    }

    private void add(Slot slot, Cause cause, JsonValue place, String value, String detail, List<Fix> fixes) {
        entries.add(new Entry(
                slot.path().isEmpty() ? ROOT : slot.path(), cause, place, value, detail, slot.field(), fixes));
    }
}
