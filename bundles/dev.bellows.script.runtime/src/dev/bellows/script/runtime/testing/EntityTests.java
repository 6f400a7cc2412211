package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Scheduler;
import dev.bellows.script.runtime.natives.Natives;
import java.util.ArrayList;
import java.util.List;

/**
 * DayZ's other framework, {@code TestFramework}: an entity whose constructor names its tests, each a method that gives
 * a {@code TFResult}. There is no world for the entity to live in, so its own bookkeeping is replaced.
 */
final class EntityTests {
    static final String BASE = "TestFramework";

    /** The names that an entity has registered. */
    private record Names(List<String> all) {}

    private EntityTests() {}

    static void register(Natives natives) {
        natives.replace(BASE + ".AddInitTest", call -> namesOf(call.self()).add(call.text(0)));
        natives.replace(BASE + ".AddFrameTest", call -> namesOf(call.self()).add(call.text(0)));
    }

    /** Only the code of the classes below the framework's runs. It is never destroyed, which would need the engine. */
    static Instance create(RuntimeType type) {
        Machine machine = type.machine();
        Instance entity = machine.blank(type);
        entity.retain();
        List<Routine> code = new ArrayList<>(Machine.initialisers(type));
        code.addAll(Machine.constructors(type));
        code.removeAll(Machine.initialisers(machine.type(BASE)));
        code.removeAll(Machine.constructors(machine.type(BASE)));
        code.forEach(routine -> machine.invoke(routine, entity));
        return entity;
    }

    static List<String> namesOf(Instance entity) {
        return entity.peer(Names.class, () -> new Names(new ArrayList<>())).all();
    }

    /** Runs a test once, and returns whether it has come to an end. */
    static boolean poll(Subject test, Callback method) {
        Machine machine = method.routine().machine();
        Object given = method.call(Scheduler.FRAME / 1000f);
        Object verdict = given instanceof Instance result ? result.get("Result") : null;
        Object name = verdict == null
                ? "no result"
                : machine.call(machine.type("typename"), "EnumToString", machine.type("TFR"), verdict);
        if (!"SUCCESS".equals(name) && !"PENDING".equals(name)) {
            test.fault = new Fault(TestResult.Outcome.FAILED, "the test gave " + name, List.of());
        }
        return !"PENDING".equals(name);
    }
}
