package dev.bellows.resource.project;

import dev.bellows.resource.files.ResourceFile;
import java.util.List;

/**
 * Scripts that the game compiles together. A module sees itself and the modules before it. One file can be in several.
 *
 * @param name {@code core}, {@code gameLib}, {@code game}, {@code world}, {@code mission}, {@code workbench}, {@code
 *     workbenchGame} or {@link #INIT}
 * @param layers in load order: the game, then each mod after its dependencies
 */
public record ScriptModule(String name, List<Layer> layers) {
    /** The name of the module of one DayZ mission's {@code init.c}. There can be several, and no module sees them. */
    public static final String INIT = "init";

    /** What one mod, or the game, adds to a module, in load order. */
    public record Layer(Mod mod, List<ResourceFile> files) {}

    public List<ResourceFile> files() {
        return layers.stream().flatMap(layer -> layer.files().stream()).toList();
    }
}
