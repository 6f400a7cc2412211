package dev.bellows.audio.catalogue;

/** The families of nodes: the sections of the palette, and the colours of a diagram. */
public enum Category {
    SOURCE("Sources"),
    ROUTING("Routing"),
    SPACE("Space"),
    EFFECT("Effects"),
    CONTROL("Control"),
    OUTPUT("Outputs"),
    MATH("Arithmetic"),
    SHAPING("Shaping"),
    FUNCTION("Functions"),
    UNKNOWN("Unknown");

    private final String title;

    Category(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
