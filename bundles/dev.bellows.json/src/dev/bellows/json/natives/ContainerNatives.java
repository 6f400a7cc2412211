package dev.bellows.json.natives;

import dev.bellows.core.io.Limits;
import dev.bellows.json.syntax.JsonWriter;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Getting text into and out of containers. From Reforger 1.7 on, some contexts have the same methods. */
record ContainerNatives(Session session) {
    static final List<String> PRETTY = List.of("PrettyJsonSaveContext", "PrettyJsonSaveContainer");
    static final List<String> BINARY = List.of(
            "BinarySaveContext",
            "BinaryLoadContext",
            "BinarySaveContainer",
            "BinaryLoadContainer",
            "BinSerializationSaveContainer",
            "BinSerializationLoadContainer",
            "BinSaveContainer",
            "BinLoadContainer");
    private static final List<String> JSON = List.of(
            "JsonSaveContext",
            "JsonLoadContext",
            "BaseJsonSaveContainer",
            "BaseJsonSerializationSaveContainer",
            "JsonLoadContainer");

    static String[] classes() {
        return Stream.of(JSON, PRETTY, BINARY).flatMap(List::stream).toArray(String[]::new);
    }

    void register() {
        List<String> all = List.of(classes());
        session.define(all, "SaveToFile", call -> session.write(call, 0, of(call).text()));
        session.define(
                all, "LoadFromFile", call -> of(call).load(session.read(call, 0).orElse("")));
        for (String name : List.of("SaveToString", "ExportToString")) {
            session.define(JSON, name, call -> Utf8.encode(of(call).text()));
        }
        for (String name : List.of("LoadFromString", "ImportFromString")) {
            session.define(JSON, name, call -> of(call).load(Session.text(call, 0)));
        }
        session.define(BINARY, "SaveToContainer", call -> {
            Instance data = call.machine().blank(call.routine().result());
            data.peer(String.class, of(call)::text);
            return data;
        });
        session.define(
                BINARY,
                "LoadFromContainer",
                call -> of(call).load(call.object(0).peer(String.class, () -> "")));
        session.procedure(BINARY, "ConfigureCompression", _ -> {});
        session.procedure(JSON, "SetMaxDecimalPlaces", call -> of(call).setDecimals(call.integer(0)));
        session.define(JSON, "GetMaxDecimalPlaces", call -> of(call).decimals());
        session.procedure(
                PRETTY,
                "SetFormatOptions",
                call -> of(call).setLayout(new JsonWriter(of(call).layout().indent(), call.integer(0) == 1)));
        session.define(PRETTY, "SetIndent", ContainerNatives::setIndent);
    }

    private static boolean setIndent(NativeCall call) {
        boolean valid =
                call.text(0).matches("[ \\t\\n\\r]") && call.integer(1) >= 0 && call.integer(1) <= Limits.NESTING;
        if (valid) {
            of(call).setLayout(new JsonWriter(
                    Optional.of(call.text(0).repeat(call.integer(1))),
                    of(call).layout().arraysOnOneLine()));
        }
        return valid;
    }

    private static Container of(NativeCall call) {
        return Context.containerOf(call.self());
    }
}
