package dev.bellows.diagram.paint;

import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Diagram.PortStyle;

/** The colours of a diagram on a light or a dark ground. */
public enum Theme {
    LIGHT,
    DARK;

    public static final Colour WHITE = Colour.of(0xFFFFFF);

    private Colour pick(int light, int dark) {
        return Colour.of(this == LIGHT ? light : dark);
    }

    public Colour ground() {
        return pick(0xF3F4F6, 0x1D1F23);
    }

    public Colour grid() {
        return pick(0xE6E8EC, 0x25282D);
    }

    public Colour body() {
        return pick(0xFFFFFF, 0x32363D);
    }

    public Colour border() {
        return pick(0xB4BAC4, 0x515761);
    }

    public Colour text() {
        return pick(0x22262C, 0xE4E7EB);
    }

    public Colour faintText() {
        return pick(0x626A76, 0xA3AAB5);
    }

    public Colour selection() {
        return pick(0x1A73E8, 0x7DB7FF);
    }

    /** What is sounding now. */
    public Colour active() {
        return pick(0x12A150, 0x4ADE80);
    }

    public Colour of(PortStyle style) {
        return switch (style) {
            case STREAM -> pick(0xD9730D, 0xF2A04E);
            case VALUE -> pick(0x2A8FBD, 0x62C0E8);
            case SETTINGS -> pick(0x8A63D2, 0xB79AF0);
        };
    }

    public Colour of(Level level) {
        return switch (level) {
            case ERROR -> pick(0xD92D20, 0xF0564A);
            case WARNING -> pick(0xC98A00, 0xD9A21B);
            case STAND_IN -> pick(0x667085, 0x7C8699);
        };
    }
}
