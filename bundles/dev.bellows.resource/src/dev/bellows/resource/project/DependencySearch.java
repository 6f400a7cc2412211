package dev.bellows.resource.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Looks for dependencies: where the user said, then among and beside the checked mods, then in the downloads. */
record DependencySearch(Selection selection, Dialect dialect, ProjectOptions options) {
    /** How deep mods lie in a folder of downloads, or beside a DayZ mod that needs them. */
    private static final int NEARBY = 2;

    /** The mods in each folder that was given for dependencies. Settings may name folders of another computer. */
    static List<List<Mod>> offers(Selection selection, ProjectOptions options) throws ProjectException {
        List<List<Mod>> offers = new ArrayList<>();
        for (Path folder : options.with()) {
            offers.add(offered(ProjectException.requireExisting(folder, "--with ")));
        }
        selection.allSettings().stream()
                .flatMap(settings -> settings.with().stream())
                .filter(Files::exists)
                .forEach(folder -> offers.add(offered(folder)));
        return offers;
    }

    private static List<Mod> offered(Path path) {
        List<Mod> mods = new ModFinder().at(path);
        return mods.isEmpty() && Files.isDirectory(path) ? List.of(LooseFiles.at(path, Dialect.REFORGER)) : mods;
    }

    Dependencies load(List<List<Mod>> offers) {
        Dependencies dependencies = new Dependencies();
        selection.checked().stream().filter(mod -> !mod.isGame()).forEach(dependencies::add);
        List<Supplier<List<Mod>>> places = new ArrayList<>();
        for (List<Mod> offer : offers) {
            List<Mod> usable = usable(offer);
            if (isWantedWhole(usable)) {
                usable.forEach(dependencies::addUnlessKnown);
            }
            places.add(() -> usable);
        }
        places.add(() -> usable(selection.bystanders()));
        for (Path folder : neighbourhoods()) {
            places.add(() -> usable(ModFinder.below(folder, dialect == Dialect.DAYZ ? NEARBY : 1)));
        }
        places.add(() -> usable(Installations.downloads(dialect, options.computer()).stream()
                .flatMap(folder -> ModFinder.below(folder, NEARBY).stream())
                .toList()));
        dependencies.complete(places);
        return dependencies;
    }

    /** A folder that is one mod is wanted for its own sake. From a collection, only what is asked for is taken. */
    private boolean isWantedWhole(List<Mod> offer) {
        boolean nothingAsks = selection.checked().stream().noneMatch(Mod::hasProjectFile);
        boolean dayzSource = dialect == Dialect.DAYZ && offer.stream().allMatch(Mod::isSource);
        boolean one = offer.stream()
                .allMatch(mod -> mod == offer.getFirst() || Dependencies.shipTogether(mod, offer.getFirst()));
        return nothingAsks || dayzSource || one;
    }

    private List<Mod> usable(List<Mod> mods) {
        return mods.stream()
                .filter(mod -> !mod.isGame() && (mod.dialect() == dialect || mod.isLoose()))
                .toList();
    }

    /** The folders around the checked mods: the addons of one repository, or of one server, lie side by side. */
    private Set<Path> neighbourhoods() {
        Set<Path> folders = new LinkedHashSet<>();
        for (Mod mod : selection.checked()) {
            Path folder = mod.location();
            for (int level = levelsToNeighbours(mod); level > 0 && folder.getParent() != null; level--) {
                folder = folder.getParent();
            }
            if (mod.hasProjectFile() && selection.paths().stream().noneMatch(folder::startsWith)) {
                folders.add(folder);
            }
        }
        return folders;
    }

    private static int levelsToNeighbours(Mod mod) {
        if (mod.dialect() == Dialect.DAYZ && mod.kind() == Mod.Kind.PACKED) {
            return ModFinder.nameOf(mod.location().getParent()).equalsIgnoreCase("addons") ? 3 : 1;
        }
        return ModFinder.nameOf(mod.location()).equalsIgnoreCase(ModuleKind.SCRIPTS) ? 2 : 1;
    }
}
