package dev.bellows.script.ide.change;

import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptFolders;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** "Mod this class" and "Override this method", from any source into a mod that the user works on. */
public final class Modding {
    private Modding() {}

    /** One change for each mod that could take it; the method's come first. */
    public static List<Change> at(OpenFile file, int offset) {
        List<Change> changes = new ArrayList<>(overrides(file, offset));
        changes.addAll(layers(file, offset));
        return changes;
    }

    /** For the class that is named at an offset or, in a file that is not the user's, the one around it. */
    public static List<Change> layers(OpenFile file, int offset) {
        List<Change> changes = new ArrayList<>();
        subject(file, offset, ClassSymbol.class, ClassDeclaration.class).ifPresent(type -> {
            for (Mod mod : modsFor(file, type)) {
                if (layerIn(mod, type).isEmpty()) {
                    newLayer(file, mod, type, "", "Mod " + type.name()).ifPresent(changes::add);
                }
            }
        });
        return changes;
    }

    public static List<Change> overrides(OpenFile file, int offset) {
        List<Change> changes = new ArrayList<>();
        subject(file, offset, FunctionSymbol.class, Function.class)
                .filter(Stubs::canBeOverridden)
                .ifPresent(method -> {
                    ClassSymbol type = Objects.requireNonNull(method.layer()).symbol();
                    String stub = Stubs.whole(new Overload(method, null));
                    String label = "Override " + method.qualifiedName();
                    for (Mod mod : modsFor(file, type)) {
                        Optional<ClassLayer> layer = layerIn(mod, type);
                        if (layer.isEmpty()) {
                            newLayer(file, mod, type, stub, label).ifPresent(changes::add);
                        } else if (layer.get().methods().stream()
                                .noneMatch(own -> own.name().equals(method.name())
                                        && new Overload(own, null).takesTheSameAs(new Overload(method, null)))) {
                            addMember(file, layer.get(), stub, label + " in " + mod.name())
                                    .ifPresent(changes::add);
                        }
                    }
                });
        return changes;
    }

    private static <S extends Symbol> Optional<S> subject(
            OpenFile file, int offset, Class<S> kind, Class<? extends Node> declaration) {
        Optional<S> named = Target.at(file, offset)
                .map(Target::symbol)
                .filter(kind::isInstance)
                .map(kind::cast);
        if (named.isPresent() || file.isEditable() || !file.isScript()) {
            return named;
        }
        OpenScript script = file.scriptAt(offset);
        return script.around(offset, declaration)
                .flatMap(script::symbolOf)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** From a file of a mod, that mod; from elsewhere, each mod that sees the class. The core module cannot be modded. */
    private static List<Mod> modsFor(OpenFile file, ClassSymbol type) {
        Project project = file.project();
        Optional<Mod> own = project.modOf(file.location()).filter(_ -> file.isEditable());
        boolean moddable = !type.unit().isBuiltIn()
                && !type.has(Modifier.SEALED)
                && type.unit().module().rank() > 0;
        return project.checkedMods().stream()
                .filter(mod -> moddable
                        && !mod.isGame()
                        && !mod.isLoose()
                        && Files.isDirectory(mod.location())
                        && own.orElse(mod) == mod)
                .filter(mod -> !mod.name().equals(type.unit().mod())
                        && project.visibleFrom(mod).stream()
                                .anyMatch(seen -> seen.name().equals(type.unit().mod())))
                .toList();
    }

    private static Optional<ClassLayer> layerIn(Mod mod, ClassSymbol type) {
        return type.layers().reversed().stream()
                .filter(layer -> layer.unit().mod().equals(mod.name()))
                .findFirst();
    }

    private static Optional<Change> newLayer(OpenFile file, Mod mod, ClassSymbol type, String member, String label) {
        String body = member.isEmpty() ? "" : "\t" + member.replace("\n", "\n\t") + "\n";
        String text = "modded " + (type.isEnum() ? "enum " : "class ") + type.name() + "\n{\n" + body + "}\n";
        // A script at the path of one of the game's would replace it, so the new one gets a folder of its own.
        return ScriptFolders.of(mod, type.unit().module().name()).map(folder -> {
            Path location = folder.resolve("Modded", type.name() + ".c");
            for (int number = 2; Files.exists(location) || file.texts().containsKey(location); number++) {
                location = location.resolveSibling(type.name() + "_" + number + ".c");
            }
            return new Change(label + " in " + mod.name(), List.of(Change.creating(location, text)), List.of());
        });
    }

    /** Empty when the layer is not in a file of the user's. */
    static Optional<Change> addMember(OpenFile from, ClassLayer layer, String member, String label) {
        Snapshot snapshot = from.snapshot();
        return snapshot.locationOf(layer.unit())
                .map(from::sibling)
                .filter(OpenFile::isEditable)
                .flatMap(file -> {
                    OpenScript script = file.script();
                    return script.typed().parsed().tree().getDeclarations().stream()
                            .filter(declared -> declared instanceof ClassDeclaration type
                                    && type.getName()
                                            .equals(layer.info().header().name())
                                    && script.text().startsWith("}", type.getEnd() - 1))
                            .map(ClassDeclaration.class::cast)
                            .findFirst()
                            .map(type -> Change.of(
                                    label,
                                    file.location(),
                                    script.text(),
                                    Stubs.append(
                                            script.text(),
                                            type,
                                            type.getMembers().isEmpty(),
                                            member)));
                });
    }
}
