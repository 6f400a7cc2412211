package dev.bellows.benchmarks.scripts;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.index.IndexCache;
import dev.bellows.script.index.VariableInfo;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Times {@code bellows check} on a Reforger mod whose scripts and text resources are repeated, each copy under names of its own. */
public final class Growth {
    private static final List<Integer> SIZES = List.of(1, 2, 5, 10);
    private static final Set<String> COPIED = Set.of("c", "et", "conf", "layer", "layout");
    private static final Pattern WORD = Pattern.compile("\\w+");

    private Growth() {}

    /** Takes the launcher, a scratch folder, the mod and the game's scripts. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[1]);
        TimedCommand bellows = new TimedCommand(Path.of(arguments[0]), scratch);
        Project project = Project.open(Path.of(arguments[2]), ProjectOptions.ISOLATED.withGame(Path.of(arguments[3])));
        ScriptChecker checker = new ScriptChecker(new IndexCache(scratch));
        Program program = checker.program(project, Progress.NONE);
        Set<String> own = declaredNames(program, true);
        own.removeAll(declaredNames(program, false));
        Path grown = scratch.resolve("grown");
        int copies = 0;
        for (int size : SIZES) {
            for (; copies < size; copies++) {
                for (ResourceFile file : project.checkedFiles()) {
                    if (COPIED.contains(file.extension())) {
                        copy(file, grown, own, "_" + copies);
                    }
                }
            }
            bellows.report(size + " times the mod", true, "check", grown.toString(), "--game", arguments[3]);
        }
    }

    private static void copy(ResourceFile original, Path mod, Set<String> renamed, String suffix) throws IOException {
        Path file = mod.resolve(original.path().replaceFirst("\\.\\w+$", suffix + "$0"));
        Files.createDirectories(file.getParent());
        String text = original.text().text();
        Files.writeString(
                file, WORD.matcher(text).replaceAll(word -> renamed.contains(word.group()) ? "$0" + suffix : "$0"));
    }

    private static Set<String> declaredNames(Program program, boolean ofMod) {
        Set<String> names = new HashSet<>();
        for (Unit unit : program.units()) {
            if (unit.origin() == Unit.Origin.CHECKED == ofMod) {
                FileSymbols symbols = unit.symbols();
                add(symbols.typedefs(), List.of(), names);
                add(symbols.variables(), symbols.functions(), names);
                for (ClassInfo type : symbols.classes()) {
                    names.add(type.header().name());
                    add(type.fields(), type.methods(), names);
                }
            }
        }
        return names;
    }

    private static void add(List<VariableInfo> variables, List<FunctionInfo> functions, Set<String> names) {
        variables.forEach(variable -> names.add(variable.header().name()));
        for (FunctionInfo function : functions) {
            names.add(function.header().name());
            function.parameters().forEach(parameter -> names.add(parameter.name()));
        }
    }
}
