package dev.bellows.benchmarks.runtime;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.code.Transfer;
import dev.bellows.script.runtime.compile.Linker;
import dev.bellows.script.runtime.library.CoreLibrary;
import dev.bellows.script.runtime.load.Scripts;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.runtime.natives.ScratchFolder;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import java.io.IOException;
import java.lang.reflect.AccessFlag;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Translates every function of a game, and counts those with a part that could not run, by its cause. */
public final class Translation implements Output {
    private static final int SHOWN = 25;

    private final Map<String, List<String>> faults = new TreeMap<>();
    private int functions;
    private int whole;

    private Translation() {}

    /** Takes the games' scripts. */
    public static void main(String[] arguments) throws IOException {
        for (String folder : arguments) {
            Translation count = new Translation();
            Project project = Project.open(Path.of(folder), ProjectOptions.ISOLATED);
            Scripts scripts = new Scripts(project, new ScriptChecker(), List.of(), Progress.NONE);
            Machine machine = new Machine(scripts.program(), count);
            Natives natives = new Natives(machine, new ScratchFolder(Optional.empty()), project, 0);
            machine.link(new Linker(scripts, natives, List.of()), () -> {});
            new CoreLibrary().register(natives);
            scripts.own()
                    .forEach(unit -> count.translate(machine, scripts.program().declaredIn(unit)));
            natives.end();
            System.out.printf("%s: %d of %d functions are translated in full%n", folder, count.whole, count.functions);
            count.faults.entrySet().stream()
                    .sorted(Comparator.comparingInt(fault -> -fault.getValue().size()))
                    .limit(SHOWN)
                    .forEach(fault -> System.out.printf(
                            "%7d  %s (%s)%n",
                            fault.getValue().size(),
                            fault.getKey(),
                            fault.getValue().getFirst()));
        }
    }

    private void translate(Machine machine, Declared declared) {
        declared.functions().forEach(function -> translate(machine, new Overload(function, null)));
        for (ClassLayer layer : declared.classes()) {
            ClassSymbol type = layer.symbol();
            List<ClassType> owners = type.typeParameters().isEmpty()
                    ? List.of(type.type())
                    : machine.program().instancesOf(type);
            owners.stream()
                    .filter(owner -> !owner.arguments().contains(Type.Special.UNKNOWN))
                    .distinct()
                    .forEach(owner ->
                            layer.methods().forEach(method -> translate(machine, new Overload(method, owner))));
        }
    }

    private void translate(Machine machine, Overload function) {
        if (function.symbol().info().acts()) {
            Set<String> causes = new TreeSet<>();
            machine.attempt(() -> search(machine.routine(function).body().action(), causes))
                    .ifPresent(error -> causes.add(error.getMessage()));
            functions++;
            whole += causes.isEmpty() ? 1 : 0;
            causes.forEach(cause -> faults.computeIfAbsent(cause, _ -> new ArrayList<>())
                    .add(function.symbol().place()));
        }
    }

    private static void search(Object node, Set<String> causes) {
        if (node instanceof Loads.Failure failure) {
            causes.add(
                    failure.cause() == ScriptError.Cause.MISSING_NATIVE
                            ? "a constant that only the engine declares"
                            : failure.message());
        } else if (node instanceof Action || node instanceof Term || node instanceof Transfer) {
            for (java.lang.reflect.Field part : node.getClass().getDeclaredFields()) {
                try {
                    if (!part.accessFlags().contains(AccessFlag.STATIC) && part.trySetAccessible()) {
                        search(part.get(node), causes);
                    }
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
    }

    @Override
    public void print(String line) {}

    @Override
    public void warn(ScriptError fault) {}
}
