package dev.bellows.diagram;

/** A colour as 0xRRGGBB, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {
    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public int red() {
        return rgb >> 16 & 0xFF;
    }

    public int green() {
        return rgb >> 8 & 0xFF;
    }

    public int blue() {
        return rgb & 0xFF;
    }

    public Colour withOpacity(double other) {
        return new Colour(rgb, other);
    }

    /** This colour with a share, from 0 to 1, of another stirred in. */
    public Colour towards(Colour other, double share) {
        return new Colour(
                mix(red(), other.red(), share) << 16
                        | mix(green(), other.green(), share) << 8
                        | mix(blue(), other.blue(), share),
                opacity);
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
