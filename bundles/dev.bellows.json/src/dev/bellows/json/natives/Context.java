package dev.bellows.json.natives;

import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Peer;
import java.util.Optional;
import java.util.function.Consumer;

/** Java's part of a save or load context, and of a container. */
final class Context implements Peer {
    private boolean skipsEmptyObjects = true;
    private String typeKey = "$type";
    private boolean writesTypes;
    private Optional<Instance> given = Optional.empty();
    private Optional<Container> own = Optional.empty();

    static Context of(Instance object) {
        return object.peer(Context.class, Context::new);
    }

    /** The container that was set on an object, or else its own. */
    static Container containerOf(Instance object) {
        Context context = of(object);
        if (context.given.isPresent()) {
            return containerOf(context.given.get());
        }
        if (context.own.isEmpty()) {
            context.own = Optional.of(Container.forClassOf(object));
        }
        return context.own.get();
    }

    Optional<Instance> given() {
        return given;
    }

    void give(Optional<Instance> container) {
        container.ifPresent(Instance::retain);
        given.ifPresent(Instance::release);
        given = container;
    }

    @Override
    public void forEachRetained(Consumer<Instance> visitor) {
        given.ifPresent(visitor);
    }

    boolean skipsEmptyObjects() {
        return skipsEmptyObjects;
    }

    void setSkipsEmptyObjects(boolean skips) {
        skipsEmptyObjects = skips;
    }

    /** The key that names an object's class, while that is switched on. */
    Optional<String> discriminator() {
        return writesTypes ? Optional.of(typeKey) : Optional.empty();
    }

    void setTypeKey(String key) {
        typeKey = key;
    }

    void setWritesTypes(boolean on) {
        writesTypes = on;
    }
}
