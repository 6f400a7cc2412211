package dev.bellows.json.natives;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonWriter;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.symbols.Category;
import java.util.Optional;

/** DayZ's {@code JsonSerializer}, and the two ways of {@code JsonFileLoader} to read a file. */
record SerializerNatives(Session session) {
    void register() {
        Natives natives = session.natives();
        natives.define("JsonSerializer.WriteToString", this::write);
        natives.define("JsonSerializer.ReadFromString", call -> answer(call, read(Session.text(call, 1), call, 0)));
        natives.replace(
                "JsonFileLoader.LoadFile",
                call -> answer(
                        call,
                        session.read(call, 0)
                                .map(text -> read(text, call, 1).map(fault -> Session.text(call, 0) + ": " + fault))
                                .orElseGet(() -> Optional.of("there is no file " + Session.text(call, 0)))));
        natives.replace("JsonFileLoader.JsonLoadFile", call -> {
            session.read(call, 0)
                    .flatMap(text -> read(text, call, 1))
                    .ifPresent(fault -> session.machine()
                            .output()
                            .warn(new ScriptError(Session.text(call, 0) + ": " + fault)
                                    .at(session.machine().trace())));
            return null;
        });
    }

    private boolean write(NativeCall call) {
        Encoder encoder = new Encoder(
                session,
                Mechanism.SERIALIZER,
                Encoder.ALL_DECIMALS,
                (object, same) -> same.fields(object, Session.serialised(object), false, JsonObject.empty()));
        JsonValue json = encoder.encode(call.value(0));
        String text = (call.flag(1) ? JsonWriter.PRETTY : JsonWriter.COMPACT).write(json);
        call.set(2, encoder.hasFailed() ? "a value has no form in JSON" : Utf8.encode(text));
        return !encoder.hasFailed();
    }

    /** Reads into an argument, and returns what went wrong. */
    private Optional<String> read(String text, NativeCall call, int index) {
        JsonDocument document = JsonDocument.parse(text);
        if (!document.isValid()) {
            Problem error = document.errors().getFirst().problem();
            return Optional.of(
                    "line " + SourceText.of(text).position(error.offset()).line() + ": " + error.message());
        }
        Decoder decoder = new Decoder(
                session,
                Mechanism.SERIALIZER,
                (object, json, same) -> same.fields(object, Session.serialised(object), json));
        RuntimeType declared = call.routine().parameters().get(index).type();
        RuntimeType type = declared.type().category() == Category.OPEN ? call.argumentType(index) : declared;
        call.set(index, decoder.decode(document.root(), type, call.value(index)));
        return decoder.fault();
    }

    private static boolean answer(NativeCall call, Optional<String> fault) {
        fault.ifPresent(message -> call.set(2, Utf8.encode(message)));
        return fault.isEmpty();
    }
}
