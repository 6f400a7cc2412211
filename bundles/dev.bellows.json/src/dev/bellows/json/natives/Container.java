package dev.bellows.json.natives;

import dev.bellows.json.classes.Lineage;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonWriter;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.symbols.ClassSymbol;
import java.util.Optional;
import java.util.stream.Stream;

/** The data of a save or load container, or of a context that is its own container. */
final class Container {
    /** The binary format is the engine's secret. Ours is JSON under this key, which also gives its version. */
    private static final String BINARY_KEY = "bellowsBinary1";

    private final boolean binary;
    private TreeBuilder written = new TreeBuilder();
    private Optional<TreeCursor> loaded = Optional.empty();
    private JsonWriter layout;
    private int decimals = Encoder.ALL_DECIMALS;

    private Container(ClassSymbol type) {
        this.binary = ContainerNatives.BINARY.stream().anyMatch(name -> Lineage.descendsFrom(type, name));
        boolean pretty = ContainerNatives.PRETTY.stream().anyMatch(name -> Lineage.descendsFrom(type, name));
        this.layout = pretty ? JsonWriter.PRETTY : JsonWriter.COMPACT;
    }

    static Container forClassOf(Instance object) {
        ClassSymbol type = object.type().symbol();
        if (type == null || Stream.of(ContainerNatives.classes()).noneMatch(name -> Lineage.descendsFrom(type, name))) {
            throw new ScriptError(
                    ScriptError.Cause.MISSING_NATIVE,
                    object.type() + " has no JSON or binary container, and Bellows has no other kind");
        }
        return new Container(type);
    }

    boolean isBinary() {
        return binary;
    }

    TreeBuilder written() {
        return written;
    }

    Optional<TreeCursor> loaded() {
        return loaded;
    }

    void reset() {
        written = new TreeBuilder();
        loaded = Optional.empty();
    }

    boolean load(String text) {
        JsonDocument document = JsonDocument.parse(text);
        Optional<JsonValue> root = Optional.of(document.root()).filter(_ -> document.isValid());
        if (binary) {
            root = root.flatMap(
                    whole -> whole instanceof JsonObject object ? object.get(BINARY_KEY) : Optional.empty());
        }
        loaded = root.map(value -> new TreeCursor(value, binary));
        return loaded.isPresent();
    }

    String text() {
        if (!binary) {
            return layout.write(written.root());
        }
        JsonObject whole = JsonObject.empty();
        whole.add(BINARY_KEY, written.root());
        return layout.write(whole);
    }

    JsonWriter layout() {
        return layout;
    }

    void setLayout(JsonWriter other) {
        layout = other;
    }

    int decimals() {
        return decimals;
    }

    void setDecimals(int most) {
        decimals = most;
    }
}
