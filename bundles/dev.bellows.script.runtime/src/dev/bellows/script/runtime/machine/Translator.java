package dev.bellows.script.runtime.machine;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** What a machine needs of the scripts' texts. */
public interface Translator {
    /** Null for the scripts that Bellows brings. */
    @Nullable
    Path fileOf(Unit unit);

    Body body(Routine function);

    /** Whether Java code stands behind a function. */
    boolean isNative(Routine function);

    /** Code that gives the fields of one layer of a class their first values, if any has one. */
    Optional<Routine> initialiser(RuntimeType type, ClassLayer layer);

    /** The boxed first value of a global or static field. An object is held by the current frame. */
    @Nullable
    Object firstValue(VariableSymbol variable, @Nullable RuntimeType owner);

    /** The boxed value of a parameter that a call leaves out; null when it has none. */
    @Nullable
    Object defaultValue(Routine function, int parameter);

    /** The attributes of a class, field or function whose class passes a test. They are made once, and kept. */
    List<Instance> attributes(Symbol symbol, Predicate<ClassSymbol> wanted);
}
