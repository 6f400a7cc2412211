package dev.bellows.json.natives;

import dev.bellows.json.classes.Lineage;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.symbols.ClassSymbol;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Java's part of a {@code JsonApiStruct}. */
final class Struct {
    private final Set<Field> registered = new LinkedHashSet<>();
    private TreeBuilder stored = new TreeBuilder();
    private Optional<String> data = Optional.empty();
    private Optional<Instance> pushed = Optional.empty();

    static Struct of(Instance object) {
        return object.peer(Struct.class, Struct::new);
    }

    /** Calls an event if a script overrides it. DayZ's own bodies for the events only print their names. */
    static void tell(Instance object, String event, Object... arguments) {
        if (object.type().symbol() instanceof ClassSymbol type && Lineage.declares(type, event)) {
            object.type().machine().call(object, event, arguments);
        }
    }

    /** In the order of registration. */
    Set<Field> registered() {
        return registered;
    }

    /** What the script has stored by hand for the next packing. */
    TreeBuilder stored() {
        return stored;
    }

    /** The same as an object, after which nothing is stored. */
    JsonObject takeStored() {
        JsonValue root = stored.root();
        stored = new TreeBuilder();
        return root instanceof JsonObject object ? object : JsonObject.empty();
    }

    /** The JSON that was last packed or loaded. */
    Optional<String> data() {
        return data;
    }

    void hold(String json) {
        data = Optional.of(json);
    }

    /** In DayZ an event can name the object that takes the part being read. */
    void push(Instance object) {
        pushed = Optional.of(object);
    }

    Optional<Instance> takePushed() {
        Optional<Instance> taken = pushed.filter(object -> !object.isDead());
        pushed = Optional.empty();
        return taken;
    }
}
