package dev.bellows.benchmarks.scripts;

import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All declarations by bare name, whatever their class. A mutant that is wrong for every one of them is surely wrong, so
 * the choice of mutants owes nothing to the name resolution that is being measured.
 */
final class Namesakes {
    private final Map<String, List<FunctionInfo>> functions = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    Namesakes(Program program) {
        for (Unit unit : program.units()) {
            unit.symbols().functions().forEach(this::add);
            for (ClassInfo type : unit.symbols().classes()) {
                type.methods().forEach(this::add);
                type.fields().forEach(field -> names.add(field.header().name()));
            }
        }
    }

    private void add(FunctionInfo function) {
        names.add(function.header().name());
        functions
                .computeIfAbsent(function.header().name(), _ -> new ArrayList<>())
                .add(function);
    }

    List<FunctionInfo> functions(String name) {
        return functions.getOrDefault(name, List.of());
    }

    boolean isDeclared(String name) {
        return names.contains(name);
    }
}
