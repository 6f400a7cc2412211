package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Peer;
import dev.bellows.script.runtime.machine.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** The engine's part of a test or a suite: whether it is enabled, its result, and a suite's tests. */
final class Subject implements Peer {
    final Instance object;
    final List<Subject> tests = new ArrayList<>();
    boolean enabled = true;

    /** Its own, where the engine names it. */
    String name;

    @Nullable
    TestMark mark;

    /** For one of the {@link EntityTests}, its method. */
    @Nullable
    Callback method;

    /** The first that it met. */
    @Nullable
    Fault fault;

    /** The object that its script set as its result, and where that happened. */
    @Nullable
    Instance result;

    List<Location> resultTrace = List.of();

    /** Whether the result has been set since a step last looked. */
    boolean fresh;

    private Subject(Instance object) {
        this.object = object;
        this.name = object.type().name();
    }

    static Subject of(Instance object) {
        return object.peer(Subject.class, () -> new Subject(object));
    }

    void setResult(@Nullable Instance given) {
        Instance old = result;
        Values.retain(given);
        result = given;
        resultTrace = object.type().machine().trace();
        fresh = true;
        Values.release(old);
    }

    void add(Subject test) {
        if (!tests.contains(test)) {
            test.object.retain();
            tests.add(test);
        }
    }

    @Override
    public void forEachRetained(Consumer<Instance> visitor) {
        tests.forEach(test -> visitor.accept(test.object));
        Optional.ofNullable(result).ifPresent(visitor);
    }
}
