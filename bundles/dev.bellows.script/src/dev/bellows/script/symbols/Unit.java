package dev.bellows.script.symbols;

import dev.bellows.script.index.FileSymbols;
import java.util.Set;

/** One file of a program. Units are compared by identity. */
public final class Unit {
    /** Where a file comes from. */
    public enum Origin {
        /** Our declarations of names that the engine knows and no script declares. */
        ENGINE,
        /** Our declarations of core types, which stand in when there is no game data. */
        STAND_IN,
        /** The game, also when it is what is checked. */
        GAME,
        /** A mod that is only depended on. */
        DEPENDENCY,
        /** A mod that the user asked to have checked. */
        CHECKED
    }

    /** A script module. It sees itself and those of lower rank. */
    public record Module(String name, int rank) {
        /** The rank of a loose file, whose module is not known. It sees everything. */
        public static final int GUESSED = Integer.MAX_VALUE;
    }

    private final String path;
    private final String mod;
    private final Module module;
    private final Origin origin;
    private final FileSymbols symbols;
    private final boolean seesAll;
    private final Set<String> strangers;

    /**
     * @param path how messages name the file
     * @param mod the name of the mod or game that holds it
     * @param seesAll whether the game and all that its mod depends on were found
     */
    public Unit(String path, String mod, Module module, Origin origin, boolean seesAll, FileSymbols symbols) {
        this(path, mod, module, origin, seesAll, symbols, Set.of());
    }

    private Unit(
            String path,
            String mod,
            Module module,
            Origin origin,
            boolean seesAll,
            FileSymbols symbols,
            Set<String> strangers) {
        this.strangers = strangers;
        this.seesAll = seesAll;
        this.path = path;
        this.mod = mod;
        this.module = module;
        this.origin = origin;
        this.symbols = symbols;
    }

    public String path() {
        return path;
    }

    public String mod() {
        return mod;
    }

    public Module module() {
        return module;
    }

    public Origin origin() {
        return origin;
    }

    public FileSymbols symbols() {
        return symbols;
    }

    /** Whether the game and all that its mod depends on were found. What is absent may declare any name. */
    public boolean seesAll() {
        return seesAll;
    }

    /** The same file with other content. */
    public Unit declaring(FileSymbols other) {
        return new Unit(path, mod, module, origin, seesAll, other, strangers);
    }

    /** The names of the mods that are compiled with it although its own mod does not depend on them. */
    public Set<String> strangers() {
        return strangers;
    }

    /** The same file with these {@link #strangers}. */
    public Unit among(Set<String> others) {
        return new Unit(path, mod, module, origin, seesAll, symbols, others);
    }

    public boolean isBuiltIn() {
        return origin == Origin.ENGINE || origin == Origin.STAND_IN;
    }

    /** Whether code in this file may use what another declares. */
    public boolean sees(Unit other) {
        return other.origin == Origin.STAND_IN || other.module.rank() <= module.rank();
    }

    @Override
    public String toString() {
        return path;
    }
}
