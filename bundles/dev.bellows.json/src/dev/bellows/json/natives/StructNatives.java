package dev.bellows.json.natives;

import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.json.syntax.JsonWriter;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.symbols.ClassSymbol;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code JsonApiStruct}, of both games. */
record StructNatives(Session session) {
    private static final List<String> OWNER = List.of(Lineage.STRUCT);
    private static final List<String> VALUE_KINDS =
            List.of("String", "Integer", "Float", "Boolean", "Vector", "Object");
    private static final List<String> DOING_NOTHING = List.of(
            "OnExpand",
            "OnPack",
            "OnSuccess",
            "OnError",
            "OnObject",
            "OnStartArray",
            "OnEndArray",
            "OnItemObject",
            "SetDone",
            "SetFail");

    void register() {
        procedure("RegV", call -> field(call).ifPresent(Struct.of(call.self()).registered()::add));
        procedure("UnregV", call -> field(call).ifPresent(Struct.of(call.self()).registered()::remove));
        procedure(
                "RegAll",
                call -> call.self().type().fields().stream()
                        .filter(field -> !field.isStatic())
                        .forEach(Struct.of(call.self()).registered()::add));
        for (String kind : VALUE_KINDS) {
            procedure(
                    "Store" + kind,
                    call -> stored(call).put(Session.text(call, 0), encoder().encode(call.value(1))));
            procedure("Item" + kind, call -> stored(call).put("", encoder().encode(call.value(0))));
        }
        procedure("StartObject", call -> stored(call).startObject(Session.text(call, 0)));
        procedure("EndObject", call -> stored(call).end(Kind.OBJECT, false));
        procedure("StartArray", call -> stored(call).startArray(Session.text(call, 0)));
        procedure("ItemArray", call -> stored(call).startArray(""));
        procedure("EndArray", call -> stored(call).end(Kind.ARRAY, false));
        procedure("Pack", this::pack);
        procedure("InstantPack", this::pack);
        procedure("Push", call -> Struct.of(call.self()).push(call.object(0)));
        procedure("ExpandFromRAW", call -> expand(call.self(), Session.text(call, 0)));
        DOING_NOTHING.forEach(method -> procedure(method, _ -> {}));
        session.define(
                OWNER,
                "AsString",
                call -> Utf8.encode(Struct.of(call.self()).data().orElse("{}")));
        session.define(OWNER, "HasData", call -> Struct.of(call.self()).data().isPresent());
        session.define(OWNER, "SaveToFile", this::save);
        session.define(OWNER, "PackToFile", call -> {
            pack(call);
            return save(call);
        });
        session.define(
                OWNER,
                "LoadFromFile",
                call -> session.read(call, 0)
                        .map(text -> expand(call.self(), text))
                        .orElseGet(() -> failed(call.self(), "FAILFILELOAD")));
    }

    private void procedure(String method, Consumer<NativeCall> code) {
        session.procedure(OWNER, method, code);
    }

    private static Optional<Field> field(NativeCall call) {
        return call.self().type().field(call.text(0)) instanceof Field field && !field.isStatic()
                ? Optional.of(field)
                : Optional.empty();
    }

    private static TreeBuilder stored(NativeCall call) {
        return Struct.of(call.self()).stored();
    }

    private void pack(NativeCall call) {
        Struct.of(call.self()).hold(JsonWriter.COMPACT.write(encoder().encode(call.self())));
        if (session.machine().program().isDayZ()) {
            Struct.tell(call.self(), "OnBufferReady");
        }
    }

    /** {@code OnPack} comes first, since the game's own classes unregister fields in it. */
    private Encoder encoder() {
        return new Encoder(session, Mechanism.STRUCT, Encoder.ALL_DECIMALS, (object, encoder) -> {
            if (!isStruct(object)) {
                return JsonObject.empty();
            }
            Struct.tell(object, "OnPack");
            Struct struct = Struct.of(object);
            return encoder.fields(object, List.copyOf(struct.registered()), false, struct.takeStored());
        });
    }

    private boolean save(NativeCall call) {
        Optional<String> data = Struct.of(call.self()).data();
        return data.isPresent() && session.write(call, 0, data.get()) || failed(call.self(), "FAILFILESAVE");
    }

    private boolean expand(Instance object, String text) {
        JsonDocument document = JsonDocument.parse(text);
        if (!document.isValid() || !(document.root() instanceof JsonObject root)) {
            return failed(object, "PARSERERROR");
        }
        Struct.of(object).hold(text);
        Expansion expansion = new Expansion(session);
        expansion.fill(object, root, new Decoder(session, Mechanism.STRUCT, expansion));
        Struct.tell(object, "OnSuccess", code("OK"));
        return true;
    }

    /** Always false. */
    private boolean failed(Instance object, String error) {
        Struct.tell(object, "OnError", code(error));
        return false;
    }

    private int code(String error) {
        Machine machine = session.machine();
        return machine.findType("EJsonApiError") instanceof RuntimeType codes
                        && codes.field("ETJSON_" + error) instanceof Field item
                ? Values.toInt(machine.global(item).get())
                : 0;
    }

    static boolean isStruct(Instance object) {
        return object.type().symbol() instanceof ClassSymbol type && Lineage.isStruct(type);
    }
}
