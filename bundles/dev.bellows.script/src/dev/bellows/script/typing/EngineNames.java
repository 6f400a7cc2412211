package dev.bellows.script.typing;

import dev.bellows.script.index.TypeName;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Type;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The families of constants that DayZ's engine makes from its data, to which mods can add. */
final class EngineNames {
    private static final Pattern NUMBERS = Pattern.compile(
            "UA[A-Z]\\w*|EUAINPUT_DEVICE_\\w+|(DBB|DBT|DMT|DT|CT|AT)_[A-Z0-9_]+|CC[A-Z][a-z]\\w*|ObjIntersect[A-Z]\\w*"
                    + "|Voice(Level|Effect)[A-Z]\\w*");
    private static final Pattern TYPE_IDS = Pattern.compile("\\w+(Widget|Event)TypeID");

    /** The types whose constants, all in capitals, the engine adds: from {@code CfgSlots}, or from its own tables. */
    private static final Set<String> FILLED_IN = Set.of("InventorySlots", "OptionAccessType", "LinebreakOverrideMode");

    private EngineNames() {}

    /** The type of a global of the engine, or null when the name is none. */
    static @Nullable Type global(Program program, String name) {
        if (!program.isDayZ()) {
            return null;
        }
        if (TYPE_IDS.matcher(name).matches()) {
            return program.types().resolve(TypeName.of("TypeID"), null);
        }
        return NUMBERS.matcher(name).matches() ? program.core().integer() : null;
    }

    static boolean isMember(Program program, ClassSymbol owner, String name) {
        return program.isDayZ() && FILLED_IN.contains(owner.name()) && name.equals(name.toUpperCase(Locale.ROOT));
    }
}
