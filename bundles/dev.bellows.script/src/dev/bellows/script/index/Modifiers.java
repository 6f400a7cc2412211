package dev.bellows.script.index;

import dev.bellows.script.tree.Modifier;
import java.util.List;
import java.util.Locale;

/** A set of modifiers, with one bit for the value of each. */
public record Modifiers(int bits) {
    public static final Modifiers NONE = new Modifiers(0);

    public static Modifiers of(List<Modifier> written) {
        int bits = 0;
        for (int i = 0; i < written.size(); i++) {
            bits |= 1 << written.get(i).getValue();
        }
        return bits == 0 ? NONE : new Modifiers(bits);
    }

    public boolean has(Modifier modifier) {
        return (bits & 1 << modifier.getValue()) != 0;
    }

    /** Whether a variable so declared keeps its object alive. */
    public boolean isStrong() {
        return has(Modifier.REF) || has(Modifier.AUTOPTR);
    }

    /** Whether a parameter so declared hands a value back. */
    public boolean isOutput() {
        return has(Modifier.OUT) || has(Modifier.INOUT);
    }

    /** Those of the given modifiers that are present, each followed by a space. */
    public String spelled(Modifier... shown) {
        StringBuilder text = new StringBuilder();
        for (Modifier modifier : shown) {
            if (has(modifier)) {
                text.append(modifier.getName().toLowerCase(Locale.ROOT)).append(' ');
            }
        }
        return text.toString();
    }
}
