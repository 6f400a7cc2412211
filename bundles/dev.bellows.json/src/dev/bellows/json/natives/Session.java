package dev.bellows.json.natives;

import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.Shape;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.Native;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** What the JSON natives of one run share: their files, and the objects that they keep alive. */
final class Session {
    /** What may stand before a path within a mod: a GUID, or the name of an addon. */
    private static final Pattern MOD_PREFIX =
            Pattern.compile("^(\\{\\p{XDigit}+})?(\\$(?!(?i:profile|saves|logs|mission|storage):)\\w+:)?");

    private final Natives natives;
    private final List<Instance> kept = new ArrayList<>();
    private final Map<RuntimeType, Shape> shapes = new IdentityHashMap<>();

    private int depth;

    Session(Natives natives) {
        this.natives = natives;
        natives.atQuit(() -> kept.forEach(Instance::release));
    }

    Natives natives() {
        return natives;
    }

    Machine machine() {
        return natives.machine();
    }

    /** Gives a method of each of some classes the same native, since the games have renamed them. */
    void define(List<String> classes, String method, Native code) {
        classes.forEach(owner -> natives.define(owner + "." + method, code));
    }

    void procedure(List<String> classes, String method, Consumer<NativeCall> code) {
        classes.forEach(owner -> natives.procedure(owner + "." + method, code));
    }

    Shape shapeOf(RuntimeType type) {
        return shapes.computeIfAbsent(type, _ -> Shape.of(type.type()));
    }

    /** Keeps an object until the run ends. The games' own classes count on that for fields without {@code ref}. */
    void keep(@Nullable Object value) {
        if (value instanceof Instance object) {
            object.retain();
            kept.add(object);
        }
    }

    /** Writes an object within those that are being written, and ends the script where that would never end. */
    JsonValue nested(Instance object, Supplier<JsonValue> writing) {
        if (depth >= Limits.NESTING) {
            throw new ScriptError(object.type()
                    + " cannot be written as JSON: its objects refer to each other in a circle, or nest more than "
                    + Limits.NESTING + " deep");
        }
        depth++;
        try {
            return writing.get();
        } finally {
            depth--;
        }
    }

    /** The fields that a context or the serializer reads and writes. */
    static List<Field> serialised(Instance object) {
        return object.type().fields().stream()
                .filter(field -> !field.isStatic() && !field.hasAttribute(JsonClass.NON_SERIALIZED))
                .toList();
    }

    static String text(NativeCall call, int index) {
        return Utf8.decode(call.text(index));
    }

    /** A file of the scratch folder, or else a JSON file of the mods; empty when there is none that can be read. */
    Optional<String> read(NativeCall call, int index) {
        Path scratch = natives.scratch().resolve(call.text(index));
        Project project = natives.project();
        Optional<ResourceFile> file = Files.exists(scratch)
                ? Optional.of(ResourceFile.onDisk(scratch))
                : project.resources(project.checkedMods().getFirst())
                        .find(MOD_PREFIX.matcher(text(call, index)).replaceFirst(""))
                        .filter(found -> found.extension().equals("json"));
        try {
            return file.isEmpty()
                    ? Optional.empty()
                    : Optional.of(file.get().text().text());
        } catch (UnreadableFileException _) {
            return Optional.empty();
        }
    }

    /** Writes a file of the scratch folder, and returns whether that worked. */
    boolean write(NativeCall call, int index, String text) {
        try {
            Files.write(natives.scratch().resolve(call.text(index)), text.getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (IOException _) {
            return false;
        }
    }
}
