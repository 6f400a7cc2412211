package dev.bellows.script.ide.change;

import dev.bellows.api.text.Span;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.settings.Settings;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.SymbolKey;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.model.Use;
import dev.bellows.script.ide.navigation.References;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.TypeTable;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Renames a symbol wherever the user's mods name it: with its overrides, in inactive branches, resources and settings. */
public final class Rename {
    /** Ends the name of the class that the engine pairs with each entity and component. */
    private static final String COMPANION = "Class";

    private final OpenFile file;
    private final Target target;

    private Rename(OpenFile file, Target target) {
        this.file = file;
        this.target = target;
    }

    /** @throws RefusedException if no symbol is named there, or it is not the user's */
    public static Rename at(OpenFile file, int offset) throws RefusedException {
        Target target = Target.at(file, offset)
                .orElseThrow(() -> new RefusedException("Put the caret on the name of a class, function or variable."));
        List<Symbol> declarations = new ArrayList<>(List.of(target.symbol()));
        if (target.symbol() instanceof FunctionSymbol method && !target.isNamedArgument()) {
            Members.overriddenBy(method).forEach(inherited -> declarations.add(inherited.symbol()));
        }
        if (!target.isLocal() && !target.isNamedArgument()) {
            target.key()
                    .ifPresent(key ->
                            declarations.addAll(key.resolve(target.snapshot().program())));
        }
        for (Symbol declared : declarations.reversed()) {
            if (declared.unit().origin() != Unit.Origin.CHECKED) {
                String owner = declared.unit().origin() == Unit.Origin.DEPENDENCY
                        ? "the dependency " + declared.unit().mod()
                        : "the game";
                throw new RefusedException(
                        "'" + declared.qualifiedName() + "' belongs to " + owner + " and cannot be renamed.");
            }
            boolean orphan = declared instanceof ClassSymbol type
                    ? type.layers().getFirst().isModded()
                    : declared instanceof FunctionSymbol method
                            && method.has(Modifier.OVERRIDE)
                            && !target.isNamedArgument()
                            && Members.overriddenBy(method).isEmpty()
                            && method.layer() instanceof ClassLayer layer
                            && !layer.symbol().isWhollyKnownTo(method.unit());
            if (orphan) {
                throw new RefusedException("'" + declared.qualifiedName()
                        + "' comes from the game or a dependency that was not found, and cannot be renamed.");
            }
        }
        return new Rename(file, target);
    }

    public Target target() {
        return target;
    }

    /** What is wrong with a new name, as far as that can be told without a search. */
    public Optional<String> objection(String name) {
        if (name.equals(target.name())) {
            return Optional.of("Choose another name.");
        }
        return Clashes.spelling(name).or(() -> new Clashes(target, name).declared());
    }

    public Change to(String name, Progress progress) throws RefusedException {
        Optional<String> objection = objection(name);
        if (objection.isPresent()) {
            throw new RefusedException(objection.get());
        }
        Map<Path, SortedMap<Integer, TextEdit>> edits = new TreeMap<>();
        collect(References.of(file, target, SymbolKey::isOfOneFamilyWith, progress), name, edits);
        if (target.symbol() instanceof ClassSymbol
                || target.key().filter(key -> key.sort() == SymbolKey.Sort.TYPE).isPresent()) {
            renameCompanion(name, edits, progress);
            renameBindings(name, edits);
        }
        List<Change.FileChange> files = new ArrayList<>();
        for (Map.Entry<Path, SortedMap<Integer, TextEdit>> edited : edits.entrySet()) {
            OpenFile holder = file.sibling(edited.getKey());
            if (!holder.isEditable()) {
                throw new RefusedException(
                        "'" + target.name() + "' is used in " + edited.getKey() + ", which cannot be changed.");
            }
            String text = holder.text();
            if (!edited.getValue().values().stream().allMatch(edit -> text.startsWith(target.name(), edit.offset()))) {
                throw new RefusedException(edited.getKey() + " has just changed. Try again.");
            }
            files.add(new Change.FileChange(
                    edited.getKey(), false, text, List.copyOf(edited.getValue().values())));
        }
        Optional<String> captured = new Clashes(target, name).captured(file, files, progress);
        if (captured.isPresent()) {
            throw new RefusedException(captured.get());
        }
        return new Change(
                "Rename '" + target.name() + "' to '" + name + "'",
                files,
                target.isLocal() ? List.of() : new LeftOvers(file, target).after(edits, progress));
    }

    private static void collect(List<Use> uses, String name, Map<Path, SortedMap<Integer, TextEdit>> edits) {
        for (Use use : uses) {
            Place place = use.place();
            edits.computeIfAbsent(place.location(), _ -> new TreeMap<>())
                    .put(place.offset(), new TextEdit(place.offset(), place.length(), name));
        }
    }

    private void renameCompanion(String name, Map<Path, SortedMap<Integer, TextEdit>> edits, Progress progress)
            throws RefusedException {
        TypeTable types = target.snapshot().program().types();
        if (types.classNamed(target.name() + COMPANION) instanceof ClassSymbol companion
                && companion.layers().getFirst().info().base() instanceof TypeName base
                && base.name().endsWith(COMPANION)) {
            if (types.symbol(name + COMPANION) instanceof Symbol taken) {
                throw new RefusedException(Clashes.taken(taken));
            }
            collect(
                    file.uses(companion.name(), SymbolKey.ofType(companion.name())::equals, progress),
                    name + COMPANION,
                    edits);
        }
    }

    /** The settings bind JSON files to types, as in {@code "array<ref Hint> for context"}. */
    private void renameBindings(String name, Map<Path, SortedMap<Integer, TextEdit>> edits) {
        for (Mod mod : file.project().checkedMods()) {
            file.project().settingsFor(mod.location()).ifPresent(settings -> {
                Path location = settings.folder().resolve(Settings.FILE_NAME);
                String text = file.sibling(location).text();
                for (Span binding : settings.bindingsIn(text)) {
                    String type =
                            text.substring(binding.offset(), binding.end()).split(" for ")[0];
                    for (int at = Lines.find(type, target.name(), 0);
                            at >= 0;
                            at = Lines.find(type, target.name(), at + 1)) {
                        TextEdit edit = new TextEdit(
                                binding.offset() + at, target.name().length(), name);
                        edits.computeIfAbsent(location, _ -> new TreeMap<>()).put(edit.offset(), edit);
                    }
                }
            });
        }
    }
}
