package dev.bellows.model.tasks.value;

import java.math.BigDecimal;

/**
 * A place in metres: x east, y up, z north. It is rounded to a micrometre, so that making it relative to another place
 * and back gives an equal one.
 */
public record Location(double x, double y, double z) {
    public static final Location ORIGIN = new Location(0, 0, 0);

    /** No coordinate is further from zero than this. */
    public static final double REACH = 1e8;

    private static final double STEPS_PER_METRE = 1e6;

    public Location {
        x = rounded(x);
        y = rounded(y);
        z = rounded(z);
    }

    private static double rounded(double metres) {
        return Math.round(Math.clamp(metres, -REACH, REACH) * STEPS_PER_METRE) / STEPS_PER_METRE;
    }

    /** Reads what {@code toString} wrote. */
    public static Location valueOf(String text) {
        String[] parts = text.split(" ");
        return new Location(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
    }

    public Location plus(Location step) {
        return new Location(x + step.x, y + step.y, z + step.z);
    }

    public Location minus(Location other) {
        return new Location(x - other.x, y - other.y, z - other.z);
    }

    /** Three plain decimals, as plans, layers and scripts all write them. */
    @Override
    public String toString() {
        return plain(x) + " " + plain(y) + " " + plain(z);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
