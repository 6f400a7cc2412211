package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.Natives;
import java.util.List;

/** What Reforger's Autotest classes, which are scripts, need in order to run without a world. */
final class Autotest {
    private Autotest() {}

    static void register(Natives natives) {
        natives.replace("SCR_AutotestSuiteBase.Setup_OpenWorld", call -> {
            String world = Values.text(call.machine().call(call.self(), "GetWorldFile"));
            if (!world.isEmpty()) {
                call.machine().print("There is no engine to load the world " + world + "; the tests run without it.");
            }
            return null;
        });
        natives.replace("SCR_AutotestSuiteBase.Setup_AwaitWorld", _ -> true);
        natives.replace("SCR_AutotestSuiteBase.Setup_CloseMenus", _ -> null);
    }

    /** Does what the game's own harness does before it starts a suite of this kind. */
    static void prepare(Machine machine, Instance suite) {
        RuntimeType harness = machine.findType("SCR_AutotestHarness");
        if (harness == null || !suite.type().isInherited(machine.type("SCR_AutotestSuiteBase"))) {
            return;
        }
        for (String name : List.of("s_Logger", "s_aCurrentSuites")) {
            if (harness.field(name) instanceof Field field
                    && machine.global(field).get() == null) {
                machine.global(field).set(machine.create(field.type()));
            }
        }
    }
}
