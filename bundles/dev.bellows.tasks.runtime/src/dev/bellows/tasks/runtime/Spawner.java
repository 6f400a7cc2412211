package dev.bellows.tasks.runtime;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.TaskEvent;
import dev.bellows.tasks.world.TaskKind;
import dev.bellows.tasks.world.TaskLibrary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Brings tasks into a run from prefabs, layers and plans, each as an object of its own class. */
final class Spawner {
    private final Mission mission;
    private final Project project;
    private final Map<Mod, TaskLibrary> libraries = new HashMap<>();

    Spawner(Mission mission, Project project) {
        this.mission = mission;
        this.project = project;
    }

    private TaskLibrary libraryOf(Mod mod) {
        return libraries.computeIfAbsent(mod, _ -> TaskLibrary.of(project, mod));
    }

    /** {@code CreateTask}. As in the game, the task is registered and initialised before it gets its id and texts. */
    @Nullable
    Instance create(NativeCall call) {
        String prefab = call.text(0).isEmpty() ? TaskKind.BASE.prefab() : Boxes.text(call, 0);
        String id = Boxes.text(call, 1);
        Optional<Task> template = template(prefab);
        if (template.isEmpty() || mission.system().find(id).isPresent()) {
            mission.change(_ -> Outcome.refused(
                    template.isEmpty()
                            ? "the prefab " + prefab + " is not there, or is no task"
                            : "there is already a task with the id '" + id + "'"));
            return null;
        }
        Location step = Boxes.location(call.vector(4)).minus(template.get().getPosition());
        TaskTree.all(List.of(template.get()))
                .forEach(task -> task.setPosition(task.getPosition().plus(step)));
        TaskObject made = place(List.of(template.get())).getFirst();
        made.setAuthor(Math.max(0, call.integer(5)));
        Machine machine = mission.machine();
        machine.call(made.instance(), "SetTaskID", call.text(1));
        if (!call.text(2).isBlank()) {
            machine.call(made.instance(), "SetTaskName", call.text(2));
        }
        if (!call.text(3).isBlank()) {
            machine.call(made.instance(), "SetTaskDescription", call.text(3));
        }
        mission.events().fire(new TaskEvent(TaskEvent.Kind.CREATED, made.task(), made.task()));
        return made.instance();
    }

    private Optional<Task> template(String prefab) {
        return ResourceName.parse(prefab)
                .flatMap(name -> project.checkedMods().stream()
                        .flatMap(mod -> libraryOf(mod).spawn(name).stream())
                        .findFirst()
                        .or(() -> TaskLibrary.empty().spawn(name)))
                .map(EcoreUtil::copy);
    }

    /** Places tasks as a world does, and returns their objects, each before its children. */
    List<TaskObject> place(List<Task> roots) {
        List<Task> tasks = TaskTree.all(roots);
        List<RuntimeType> types = tasks.stream().map(this::typeOf).toList();
        Outcome placed = mission.apply(system -> system.place(roots));
        List<TaskObject> objects = IntStream.range(0, tasks.size())
                .mapToObj(i -> mission.adopt(mission.system().of(tasks.get(i)), types.get(i)))
                .toList();
        mission.events().deliver(placed.events(), Optional.empty());
        objects.forEach(object -> mission.machine().call(object.instance(), "EOnInit", object.instance()));
        return objects;
    }

    private RuntimeType typeOf(Task task) {
        RuntimeType stock = mission.machine().type(TaskKind.of(task).className());
        String name = task.getClassName().isEmpty()
                ? template(task.getPrefab()).map(Task::getClassName).orElse("")
                : task.getClassName();
        RuntimeType own = name.isEmpty() ? stock : mission.machine().findType(name);
        if (own == null || !own.isInherited(stock)) {
            throw new ScriptError(
                    "a task has the class " + name + ", which is not among the scripts or is no " + stock);
        }
        return own;
    }

    /** @param path of a plan, a layer or a prefab, from the folder of a mod that is being run */
    TaskDocument read(String path) {
        for (Mod mod : project.checkedMods()) {
            Optional<ResourceFile> file = project.resources(mod)
                    .find(new ResourceName(Optional.empty(), path))
                    .filter(TaskLibrary::reads);
            if (file.isPresent()) {
                return read(file.get(), mod);
            }
        }
        throw new ScriptError("the mod has no plan, layer or prefab " + path + "; give its path from the mod's folder");
    }

    private TaskDocument read(ResourceFile file, Mod mod) {
        TaskDocument document;
        try {
            document = libraryOf(mod).parse(file, file.text());
        } catch (UnreadableFileException unreadable) {
            throw new ScriptError(file.path() + ": " + unreadable.getMessage());
        }
        if (!document.faults().isEmpty()) {
            Problem fault = document.faults().getFirst();
            throw new ScriptError(file.path() + ":"
                    + document.source().position(fault.offset()).line() + ": " + fault.message());
        }
        return document;
    }
}
