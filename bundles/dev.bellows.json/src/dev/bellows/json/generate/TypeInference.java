package dev.bellows.json.generate;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.json.classes.FieldNames;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.generate.ClassDraft.Spelling;
import dev.bellows.json.hydrate.Cause;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonObject.Member;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds one type for all the values that stand in the same place of a sample, and drafts the classes for objects. */
final class TypeInference {
    static final String GUESS = "json-sample-gap";

    private static final int FEW_KEYS = 20;

    private final Mechanism mechanism;
    private final Namespace names;
    private final Set<String> keys;
    private final Set<String> classNames = new HashSet<>();
    private final List<ClassDraft> drafts = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    /** @param keys all those of the sample, which no class may be named after */
    TypeInference(Mechanism mechanism, Namespace names, Set<String> keys) {
        this.mechanism = mechanism;
        this.names = names;
        this.keys = keys;
    }

    /** Each before those that use it. */
    List<ClassDraft> drafts() {
        return drafts;
    }

    List<Problem> problems() {
        return problems;
    }

    /** A name that nothing else has or will get. */
    String reserve(String wanted) {
        String name =
                Names.free(wanted, other -> names.isTaken(other) || keys.contains(other) || classNames.contains(other));
        classNames.add(name);
        return name;
    }

    /** The type of the whole sample. Only a class for it gets the name as it is. */
    Optional<Spelling> root(JsonValue root, String name) {
        classNames.add(name);
        return root instanceof JsonObject object && !isMap(object.members())
                ? Optional.of(draft(List.of(object), name))
                : typeOf(List.of(root), name, "the root");
    }

    /** Empty when no type takes them all, which is reported. */
    private Optional<Spelling> typeOf(List<JsonValue> all, String name, String subject) {
        List<JsonValue> values =
                all.stream().filter(value -> value.kind() != Kind.NULL).toList();
        if (values.isEmpty()) {
            report(
                    Severity.INFO,
                    GUESS,
                    all.getFirst(),
                    subject + " is null, which shows no type; it gets an empty class");
            return Optional.of(draft(List.of(), reserve(name)));
        }
        Kind kind = values.getFirst().kind();
        Optional<JsonValue> other =
                values.stream().filter(value -> value.kind() != kind).findFirst();
        if (other.isPresent()) {
            String message = subject + " is " + other.get().kind().phrase() + " here and " + kind.phrase()
                    + " before, and no type takes both";
            report(Severity.WARNING, Cause.MIXED_ARRAY.rule(), other.get(), message + "; it is left out");
            return Optional.empty();
        }
        if (kind != Kind.OBJECT && kind != Kind.ARRAY) {
            all.stream()
                    .filter(value -> value.kind() == Kind.NULL)
                    .findFirst()
                    .ifPresent(nothing -> report(
                            Severity.INFO,
                            GUESS,
                            nothing,
                            subject + " is " + kind.phrase() + " elsewhere, so it cannot stay null"));
        }
        return switch (kind) {
            case OBJECT -> objectType(only(JsonObject.class, values), name, subject);
            case ARRAY -> arrayType(only(JsonArray.class, values), name, subject);
            case NUMBER -> Optional.of(new Spelling(numberType(only(JsonScalar.class, values)), false));
            default -> Optional.of(new Spelling(kind == Kind.STRING ? "string" : "bool", false));
        };
    }

    private String numberType(List<JsonScalar> numbers) {
        numbers.stream()
                .filter(number -> number.isInteger() && !number.isInt() || Float.isInfinite((float) number.number()))
                .findFirst()
                .ifPresent(
                        number -> report(
                                Severity.WARNING,
                                Cause.BEYOND_32_BITS.rule(),
                                number,
                                number.summary()
                                        + " is beyond 32 bits, so it gets a float, which loses digits; a string would keep it"));
        return numbers.stream().allMatch(JsonScalar::isInt) ? "int" : "float";
    }

    private Optional<Spelling> arrayType(List<JsonArray> arrays, String name, String subject) {
        List<JsonValue> items =
                arrays.stream().flatMap(array -> array.items().stream()).toList();
        if (items.isEmpty()) {
            report(
                    Severity.INFO,
                    GUESS,
                    arrays.getFirst(),
                    subject + " is empty, which shows no type; it gets strings");
            return Optional.of(new Spelling("array<string>", true));
        }
        return typeOf(items, Names.item(name), "an item of " + subject)
                .map(item -> new Spelling("array<" + item.closingTemplate(), true));
    }

    private Optional<Spelling> objectType(List<JsonObject> objects, String name, String subject) {
        List<Member> members =
                objects.stream().flatMap(object -> object.members().stream()).toList();
        if (!isMap(members)) {
            return Optional.of(draft(objects, reserve(name)));
        }
        Member odd = members.stream()
                .filter(member -> objection(member.name()).isPresent())
                .findFirst()
                .orElseThrow();
        report(
                Severity.INFO,
                Cause.INVALID_KEY.rule(),
                odd.key(),
                cannotBeField(odd) + "; " + subject + " becomes a map");
        return typeOf(members.stream().map(Member::value).toList(), Names.item(name), "a value of " + subject)
                .map(value -> new Spelling("map<string, " + value.closingTemplate(), true));
    }

    /** Most keys are data, not names, and the values are of one kind. A context can give a few unlike ones a field each. */
    private boolean isMap(List<Member> members) {
        long odd = members.stream()
                .filter(member -> FieldNames.objection(member.name()).isPresent())
                .count();
        return mechanism != Mechanism.STRUCT
                && odd * 2 > members.size()
                && members.stream()
                                .map(member -> member.value().kind())
                                .distinct()
                                .count()
                        == 1
                && (mechanism != Mechanism.CONTEXT
                        || members.stream().map(Member::name).distinct().count() > FEW_KEYS
                        || members.stream()
                                        .map(member -> outline(member.value()))
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** The same text for values that have the same keys and kinds throughout. */
    private static String outline(JsonValue value) {
        Stream<String> parts = switch (value) {
            case JsonObject object ->
                object.members().stream().map(member -> member.name() + ":" + outline(member.value()));
            case JsonArray array -> array.items().stream().map(TypeInference::outline);
            case JsonScalar _ -> Stream.empty();
        };
        return value.kind() + parts.distinct().sorted().toList().toString();
    }

    private Spelling draft(List<JsonObject> objects, String name) {
        Map<String, List<Member>> byKey = new LinkedHashMap<>();
        for (JsonObject object : objects) {
            object.members()
                    .forEach(member -> byKey.computeIfAbsent(member.name(), _ -> new ArrayList<>())
                            .add(member));
        }
        Set<String> used = new HashSet<>(byKey.keySet());
        List<ClassDraft.Field> fields = new ArrayList<>();
        List<String> omissions = new ArrayList<>();
        byKey.forEach((key, members) -> {
            Member first = members.getFirst();
            Optional<String> field = fieldName(first, used);
            Optional<Spelling> type = field.flatMap(_ -> typeOf(
                    members.stream().map(Member::value).toList(),
                    name + Names.capitalised(key),
                    first.key().summary()));
            if (type.isEmpty()) {
                omissions.add(first.key().summary() + " "
                        + objection(key).filter(_ -> field.isEmpty()).orElse("mixes types"));
                return;
            }
            fields.add(new ClassDraft.Field(key, field.get(), type.get()));
            if (members.size() < objects.size()) {
                report(
                        Severity.INFO,
                        GUESS,
                        first.key(),
                        "only " + members.size() + " of " + objects.size() + " objects have "
                                + first.key().summary() + "; a save writes it in all");
            }
        });
        drafts.add(new ClassDraft(name, fields, omissions));
        return new Spelling(name, true);
    }

    /** Only a context lets a class read a key into a field of another name. An empty key means the whole object there. */
    private Optional<String> fieldName(Member member, Set<String> used) {
        String key = member.name();
        if (objection(key).isEmpty()) {
            return Optional.of(key);
        }
        if (mechanism != Mechanism.CONTEXT || key.isEmpty() || key.chars().anyMatch(Character::isISOControl)) {
            report(
                    Severity.WARNING,
                    Cause.INVALID_KEY.rule(),
                    member.key(),
                    cannotBeField(member) + "; it is left out");
            return Optional.empty();
        }
        String name = Names.field(
                key, other -> used.contains(other) || objection(other).isPresent());
        used.add(name);
        report(
                Severity.INFO,
                Cause.INVALID_KEY.rule(),
                member.key(),
                cannotBeField(member) + "; SerializationLoad reads it into '" + name + "'");
        return Optional.of(name);
    }

    private String cannotBeField(Member member) {
        return member.key().summary() + " " + objection(member.name()).orElse("") + ", so it cannot be a field";
    }

    private Optional<String> objection(String key) {
        return FieldNames.objection(key)
                .or(() -> names.clashOf(key))
                .or(() -> Optional.of("is the name of a type").filter(_ -> classNames.contains(key)));
    }

    private void report(Severity severity, String rule, JsonValue place, String message) {
        problems.add(
                new Problem(severity, rule, message, place.offset(), place instanceof JsonScalar ? place.length() : 1));
    }

    private static <V> List<V> only(Class<V> kind, List<JsonValue> values) {
        return values.stream().map(kind::cast).toList();
    }
}
