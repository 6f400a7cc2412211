package dev.bellows.ui.text;

import dev.bellows.ui.shell.Appearance;
import java.util.Locale;
import org.eclipse.swt.graphics.Color;

/** The colours of text, which the user can change in the preferences. */
public enum Ink {
    KEYWORD,
    TYPE,
    FUNCTION,
    FIELD,
    CONSTANT,
    VARIABLE,
    STRING,
    NUMBER,
    COMMENT,
    DOCUMENTATION,
    DIRECTIVE,
    INACTIVE;

    public Color colour() {
        return Appearance.colour("dev.bellows.ui." + name().toLowerCase(Locale.ROOT));
    }
}
