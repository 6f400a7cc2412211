package dev.bellows.tasks.runtime;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Peer;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.TaskEvent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Ties an {@code SCR_Task} to its task in the simulator, and keeps its {@code m_TaskData} a true copy. */
final class TaskObject implements Peer {
    private static final String LINK = "m_bLinkDataToRelatedTasks";

    private final Mission mission;
    private final LiveTask task;
    private final Instance instance;
    private final Map<TaskEvent.Kind, Instance> invokers = new EnumMap<>(TaskEvent.Kind.class);
    private int author;

    TaskObject(Mission mission, LiveTask task, Instance instance) {
        this.mission = mission;
        this.task = task;
        this.instance = instance;
    }

    static TaskObject of(Instance object) {
        if (object.peer() instanceof TaskObject known) {
            return known;
        }
        throw new ScriptError("this " + object.type()
                + " is not in the task system; make it with CreateTask or BellowsTasks.PlaceTasks");
    }

    /** The task whose method is called. */
    static LiveTask self(NativeCall call) {
        return of(call.self()).task;
    }

    static LiveTask argument(NativeCall call, int index) {
        return of(call.object(index)).task;
    }

    LiveTask task() {
        return task;
    }

    Instance instance() {
        return instance;
    }

    /** Those that scripts have asked this task for. */
    Map<TaskEvent.Kind, Instance> invokers() {
        return invokers;
    }

    int author() {
        return author;
    }

    void setAuthor(int player) {
        author = player;
    }

    Instance data() {
        if (instance.get("m_TaskData") instanceof Instance known) {
            return known;
        }
        Machine machine = mission.machine();
        Instance data = machine.create(machine.type(task.isExtended() ? "SCR_ExtendedTaskData" : "SCR_TaskData"));
        Instance texts = machine.create(machine.type("SCR_TaskUIInfo"));
        texts.peer(LiveTask.class, () -> task);
        data.set("m_UIInfo", texts);
        instance.set("m_TaskData", data);
        if (task.isExtended()) {
            data.set(LINK, task.isLinked());
        }
        return data;
    }

    void readLink() {
        if (task.isExtended()) {
            mission.system().setLinked(task, Values.isTrue(data().get(LINK)));
        }
    }

    void refresh() {
        Instance data = data();
        data.set("m_sID", Utf8.encode(task.id()));
        data.set("m_vPosition", Boxes.vector(task.position()));
        data.set("m_iAuthorId", author);
        data.set("m_eState", task.state().getValue());
        data.set("m_eOwnership", task.ownership().getValue());
        data.set("m_eVisibility", task.visibility().getValue());
        data.set("m_eUIVisibility", task.uiVisibility().getValue());
        setList(data, "m_aOwnerFactionKeys", Boxes.strings(task.factions()));
        setList(data, "m_aOwnerGroupIDs", task.groups());
        setList(data, "m_aOwnerExecutors", mission.executors().box(task.executors()));
        setList(data, "m_aAssignees", mission.executors().box(task.assignees()));
        if (task.isExtended()) {
            data.set("m_iNodeDepth", task.depth());
            data.set("m_fProgress", (float) task.progress());
            data.set("m_bEnableProgress", task.hasProgressBar());
            data.set("m_sCustomSubtaskDescription", Utf8.encode(task.display().subtaskHeading()));
        }
    }

    private static void setList(Instance data, String field, List<?> items) {
        if (data.get(field) instanceof ArrayInstance known) {
            known.replaceAll(items);
        } else {
            data.set(
                    field,
                    Boxes.array(Objects.requireNonNull(data.type().field(field)).type(), items));
        }
    }

    @Override
    public void forEachRetained(Consumer<Instance> visitor) {
        invokers.values().forEach(visitor);
    }

    @Override
    public void close() {
        mission.forget(this);
    }
}
