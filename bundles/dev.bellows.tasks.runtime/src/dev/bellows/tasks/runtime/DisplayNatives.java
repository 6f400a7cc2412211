package dev.bellows.tasks.runtime;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.tasks.simulator.Display;
import dev.bellows.tasks.simulator.LiveTask;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The texts and the icon of a task, which scripts set on the task and can also read from its UI info. */
record DisplayNatives(Mission mission) {
    private static final String TASK = "SCR_Task.";
    private static final String INFO = "SCR_TaskUIInfo.";

    void register(Natives natives) {
        natives.define(
                TASK + "GetTaskUIInfo",
                call -> TaskObject.of(call.self()).data().get("m_UIInfo"));
        getter(natives, Display::shownName, INFO + "GetName");
        getter(natives, Display::shownDescription, INFO + "GetDescription");
        getter(natives, Display::icon, INFO + "GetIconPath", TASK + "GetTaskIconPath");
        getter(natives, Display::iconName, INFO + "GetIconSetName", TASK + "GetTaskIconSetName");
        getter(natives, Display::subtaskHeading, "SCR_ExtendedTask.GetCustomSubtaskDescription");
        for (String prefix : List.of(TASK + "GetTask", INFO + "GetUnformatted")) {
            natives.define(prefix + "Name", call -> withParameters(call, of(call).name(), of(call).nameParameters()));
            natives.define(
                    prefix + "Description",
                    call -> withParameters(call, of(call).description(), of(call).descriptionParameters()));
        }
        setter(
                natives,
                TASK + "SetTaskName",
                (old, call) -> old.withName(Boxes.text(call, 0), parameters(call, old.nameParameters())));
        setter(
                natives,
                TASK + "SetTaskDescription",
                (old, call) -> old.withDescription(Boxes.text(call, 0), parameters(call, old.descriptionParameters())));
        setter(natives, TASK + "SetTaskIconPath", (old, call) -> old.withIcon(Boxes.text(call, 0), old.iconName()));
        setter(natives, TASK + "SetTaskIconSetName", (old, call) -> old.withIcon(old.icon(), Boxes.text(call, 0)));
        setter(
                natives,
                "SCR_ExtendedTask.SetCustomSubtaskDescription",
                (old, call) -> old.withSubtaskHeading(Boxes.text(call, 0)));
    }

    private static Display of(NativeCall call) {
        return (call.self().peer() instanceof LiveTask task ? task : TaskObject.self(call)).display();
    }

    private static void getter(Natives natives, Function<Display, String> text, String... names) {
        for (String name : names) {
            natives.define(name, call -> Utf8.encode(text.apply(of(call))));
        }
    }

    private static String withParameters(NativeCall call, String text, List<String> parameters) {
        if (!parameters.isEmpty()) {
            Boxes.fill(call, 0, Boxes.strings(parameters));
        }
        return Utf8.encode(text);
    }

    /** Without any, a text keeps those that it has. */
    private static List<String> parameters(NativeCall call, List<String> old) {
        return call.value(1) instanceof ArrayInstance given
                ? given.toList().stream().map(Values::text).map(Utf8::decode).toList()
                : old;
    }

    private void setter(Natives natives, String name, BiFunction<Display, NativeCall, Display> change) {
        natives.define(
                name,
                call -> mission.change(
                        system -> system.setDisplay(TaskObject.self(call), change.apply(of(call), call))));
    }
}
