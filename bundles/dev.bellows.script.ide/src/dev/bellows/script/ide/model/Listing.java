package dev.bellows.script.ide.model;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.script.check.CompiledScripts;
import dev.bellows.script.check.CompiledScripts.Member;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ScriptParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The files of one compilation as they are saved. It makes a new program only when an edit changes a declaration. */
final class Listing {
    /** A program in which some files declare other things than were indexed. */
    record Variant(Program program, Map<Path, Unit> replaced) {}

    private static final int KEPT = 2;

    private final Project project;
    private final CompiledScripts compiled;
    private final ScriptParser parser;
    private final Map<Path, Member> members = new LinkedHashMap<>();
    private final Map<Unit, Path> locations = new HashMap<>();
    private final Map<Path, Member> strays = new ConcurrentHashMap<>();
    private volatile List<Variant> variants = List.of();
    private volatile @Nullable Snapshot latest;

    Listing(Project project, CompiledScripts compiled) {
        this.project = project;
        this.compiled = compiled;
        this.parser = new ScriptParser(project.dialect());
        for (Member member : compiled.members()) {
            members.merge(member.file().location(), member, (first, later) -> first.checked() ? first : later);
            locations.put(member.unit(), member.file().location());
        }
    }

    Project project() {
        return project;
    }

    ScriptParser parser() {
        return parser;
    }

    Collection<Member> members() {
        return members.values();
    }

    boolean holds(Path location) {
        return members.containsKey(location);
    }

    boolean checks(Path location) {
        return holds(location) && member(location).checked();
    }

    /** A script that is in no module is taken as one that sees everything. */
    Member member(Path location) {
        Member member = members.get(location);
        return member != null ? member : strays.computeIfAbsent(location, this::stray);
    }

    private Member stray(Path location) {
        ResourceFile file = project.file(location);
        String mod = project.modOf(location).map(Mod::name).orElse(file.name());
        Unit.Module module = new Unit.Module("game", Unit.Module.GUESSED);
        Unit unit = new Unit(file.path(), mod, module, Unit.Origin.CHECKED, false, FileSymbols.EMPTY);
        return new Member(file, ScriptChecker.flagsOf(project, location), unit, true);
    }

    Optional<Path> locationOf(Unit unit) {
        return Optional.ofNullable(locations.get(unit));
    }

    /** The snapshot of the open texts, which is the last one while none of them has changed. */
    Snapshot snapshot(Map<Path, Reading> readings) {
        Snapshot known = latest;
        if (known == null || !known.readings().equals(readings)) {
            known = new Snapshot(this, variant(readings, true), readings);
            latest = known;
        }
        return known;
    }

    Variant variant(Map<Path, Reading> readings, boolean worthKeeping) {
        Map<Path, Reading> changed = new HashMap<>(readings);
        changed.entrySet()
                .removeIf(open -> holds(open.getKey())
                        && open.getValue().fits(member(open.getKey()).unit()));
        if (changed.isEmpty()) {
            return new Variant(compiled.program(), Map.of());
        }
        List<Variant> known = variants;
        for (Variant variant : known) {
            if (variant.replaced().keySet().equals(changed.keySet())
                    && variant.replaced().entrySet().stream()
                            .allMatch(unit -> changed.get(unit.getKey()).fits(unit.getValue()))) {
                return variant;
            }
        }
        Variant fresh = rebuild(changed);
        if (worthKeeping) {
            variants =
                    Stream.concat(Stream.of(fresh), known.stream()).limit(KEPT).toList();
        }
        return fresh;
    }

    private Variant rebuild(Map<Path, Reading> changed) {
        Map<Path, Unit> replaced = new HashMap<>();
        Map<Unit, Unit> successors = new HashMap<>();
        changed.forEach((location, reading) -> {
            Unit saved = member(location).unit();
            Unit edited = saved.declaring(reading.symbols());
            replaced.put(location, edited);
            successors.put(saved, edited);
        });
        List<Unit> units = new ArrayList<>();
        for (Unit unit : compiled.program().units()) {
            if (!unit.isBuiltIn()) {
                units.add(Objects.requireNonNullElse(successors.remove(unit), unit));
            }
        }
        units.addAll(successors.values());
        return new Variant(new Program(project.dialect(), units), replaced);
    }
}
