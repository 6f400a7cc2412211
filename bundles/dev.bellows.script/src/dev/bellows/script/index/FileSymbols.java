package dev.bellows.script.index;

import java.util.List;

/**
 * What one file declares under one set of flags.
 *
 * @param instances the instances of templates that it mentions anywhere, apart from arrays, sets and maps
 * @param flags how it depends on the flags, and which it sets
 * @param includes the paths that it includes at its top level
 * @param doubtfulNames when syntax errors leave its declarations unsure, all its words; otherwise empty
 */
public record FileSymbols(
        List<ClassInfo> classes,
        List<VariableInfo> typedefs,
        List<FunctionInfo> functions,
        List<VariableInfo> variables,
        List<TypeName> instances,
        FlagUse flags,
        List<String> includes,
        List<String> doubtfulNames) {
    public static final FileSymbols EMPTY =
            new FileSymbols(List.of(), List.of(), List.of(), List.of(), List.of(), FlagUse.NONE, List.of(), List.of());

    public boolean isSound() {
        return doubtfulNames.isEmpty();
    }
}
