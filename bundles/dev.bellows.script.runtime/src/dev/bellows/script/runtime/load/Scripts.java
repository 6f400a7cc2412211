package dev.bellows.script.runtime.load;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.script.check.ProgramScript;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.index.Header;
import dev.bellows.script.index.Indexer;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.EnumItem;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.TypedScript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** The program of a run, and the way from its symbols to their trees. For one thread at a time. */
public final class Scripts {
    private record Typing(Unit unit, @Nullable Type instance) {}

    private final Program program;
    private final Map<Unit, ProgramScript> files = new LinkedHashMap<>();
    private final List<Unit> own = new ArrayList<>();
    private final Map<Unit, SourceUnit> sources = new HashMap<>();
    private final Map<Unit, Map<Integer, Named>> declarations = new HashMap<>();
    private final Map<Typing, TypedScript> typings = new HashMap<>();

    public Scripts(Project project, ScriptChecker checker, List<LibraryScript> libraries, Progress progress) {
        List<ProgramScript> all = checker.scripts(project, progress);
        List<Unit> shadows = new ArrayList<>();
        List<Unit> standIns = new ArrayList<>();
        for (LibraryScript library : libraries) {
            (library.shadows() ? shadows : standIns).add(read(library, project.dialect()));
        }
        List<Unit> units = new ArrayList<>(shadows);
        for (ProgramScript script : Selection.of(project, all, shadows)) {
            files.put(script.unit(), script);
            units.add(script.unit());
            if (Selection.isOwn(project, script)) {
                own.add(script.unit());
            }
        }
        units.addAll(standIns);
        program = new Program(project.dialect(), units);
    }

    private Unit read(LibraryScript library, Dialect dialect) {
        Set<String> flags = Set.of(dialect.name());
        ParsedScript parsed = new ScriptParser(dialect).parse(library.text(), flags);
        Unit unit = new Unit(
                library.name(),
                "the engine",
                new Unit.Module("engine", library.shadows() ? Unit.Module.GUESSED : -1),
                Unit.Origin.STAND_IN,
                true,
                Indexer.index(parsed, library.text(), flags));
        sources.put(unit, new SourceUnit(unit, null, SourceText.of(library.text()), parsed));
        return unit;
    }

    public Program program() {
        return program;
    }

    /** The files that the user pointed at, in load order. */
    public List<Unit> own() {
        return own;
    }

    /** What keeps the user's files from being read: those that cannot be, and syntax errors. */
    public List<Diagnostic> syntaxErrors() {
        List<Diagnostic> errors = new ArrayList<>();
        for (Unit unit : own) {
            SourceUnit source = source(unit);
            Optional.ofNullable(files.get(unit)).map(ProgramScript::refusal).ifPresent(errors::add);
            source.parsed().problems().stream()
                    .filter(Problem::isError)
                    .map(source::locate)
                    .forEach(errors::add);
        }
        return errors;
    }

    /** The errors of names and types in a file. */
    public List<Diagnostic> errorsIn(Unit unit) {
        return typed(unit, null).findings().all().stream()
                .map(Finding::problem)
                .filter(Problem::isError)
                .map(source(unit)::locate)
                .toList();
    }

    public @Nullable Path fileOf(Unit unit) {
        ProgramScript script = files.get(unit);
        return script == null ? null : script.file().location();
    }

    /** The unit of a file on disk or in an archive. */
    public Optional<Unit> unitAt(Path location) {
        return files.entrySet().stream()
                .filter(entry -> entry.getValue().file().location().equals(location))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** False for the checker's own declarations, which have neither bodies nor first values. */
    public boolean hasSource(Unit unit) {
        return files.containsKey(unit) || sources.containsKey(unit);
    }

    public SourceUnit source(Unit unit) {
        SourceUnit known = sources.get(unit);
        if (known == null) {
            ProgramScript script = Objects.requireNonNull(files.get(unit), unit.path());
            ProgramScript.Content content = script.read();
            if (content.unit() != unit) {
                throw new ScriptError(unit.path() + " has changed since the run began; start it again");
            }
            known = new SourceUnit(unit, script.file().location(), content.text(), content.parsed());
            sources.put(unit, known);
        }
        return known;
    }

    /** @param owner the class whose code is wanted; an instance of a template gets a typing of its own */
    public TypedScript typed(Unit unit, @Nullable RuntimeType owner) {
        ClassType instance = owner != null
                        && owner.type() instanceof ClassType type
                        && !type.arguments().isEmpty()
                ? type
                : null;
        SourceUnit source = source(unit);
        String text = source.text().text();
        return typings.computeIfAbsent(
                new Typing(unit, instance),
                _ -> instance == null
                        ? TypedScript.of(program, unit, source.parsed(), text)
                        : TypedScript.ofInstance(program, unit, source.parsed(), text, instance));
    }

    /** The node that declares a symbol. */
    public Named declaration(Symbol symbol) {
        return declaration(symbol.unit(), symbol.header());
    }

    public Named declaration(Unit unit, Header header) {
        Map<Integer, Named> known = declarations.get(unit);
        if (known == null) {
            known = new HashMap<>();
            for (Node node : source(unit).parsed().nodes()) {
                if (node instanceof Named named
                        && (node instanceof Declaration || node instanceof Variable || node instanceof EnumItem)) {
                    known.put(named.getNameOffset(), named);
                }
            }
            declarations.put(unit, known);
        }
        return Objects.requireNonNull(known.get(header.offset()), header.name());
    }
}
