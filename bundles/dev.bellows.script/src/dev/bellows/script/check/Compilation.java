package dev.bellows.script.check;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.SymbolWriter;
import dev.bellows.script.plugin.PluginRules;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.typing.TypedScript;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** The scripts that are compiled together, each with its unit of their program. */
final class Compilation {
    /** A script and what it declares. */
    record Part(Source source, Unit unit) {}

    private final Dialect dialect;
    private final List<Part> parts;
    private @Nullable Program program;

    Compilation(Dialect dialect, List<Part> parts) {
        this.dialect = dialect;
        this.parts = parts;
    }

    /** In load order. */
    List<Part> parts() {
        return parts;
    }

    synchronized Program program() {
        Program known = program;
        if (known == null) {
            known = new Program(dialect, parts.stream().map(Part::unit).toList());
            program = known;
        }
        return known;
    }

    /** Types a reading of a part and runs the rules. If it is not what was indexed, it takes that one's place. */
    TypedScript analyse(Part part, ScriptFile.Reading reading) {
        Unit unit = part.unit();
        boolean unchanged =
                unit.symbols() == reading.symbols() || unit.symbols().equals(reading.symbols());
        if (unchanged || SymbolWriter.declareTheSame(unit.symbols(), reading.symbols())) {
            // Declarations that have only moved need no new program, unless a message names the line of one.
            TypedScript script = analyse(program(), unit, reading, part.source().flags());
            if (unchanged
                    || script.findings().all().stream()
                            .noneMatch(finding -> finding.problem().message().contains(unit.path() + ":"))) {
                return script;
            }
        }
        Unit edited = unit.declaring(reading.symbols());
        List<Unit> units = parts.stream()
                .map(other -> other == part ? edited : other.unit())
                .toList();
        return analyse(
                new Program(dialect, units), edited, reading, part.source().flags());
    }

    private static TypedScript analyse(Program program, Unit unit, ScriptFile.Reading reading, Set<String> flags) {
        TypedScript script =
                TypedScript.of(program, unit, reading.parsed(), reading.text().text());
        PluginRules.INSTALLED.run(script);
        VersionBranches.excuse(script, flags);
        return script;
    }

    /** Whether the same files declare the same things in both, so that unchanged files have the same findings. */
    boolean declaresTheSameAs(Compilation other) {
        if (parts.size() != other.parts.size()) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            Part one = parts.get(i);
            Part another = other.parts.get(i);
            FileSymbols symbols = one.unit().symbols();
            boolean same = one.source().location().equals(another.source().location())
                    && one.source().checked() == another.source().checked()
                    && one.unit().seesAll() == another.unit().seesAll()
                    && (symbols == another.unit().symbols()
                            || SymbolWriter.declareTheSame(
                                    symbols, another.unit().symbols()));
            if (!same) {
                return false;
            }
        }
        return true;
    }
}
