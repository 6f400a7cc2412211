package dev.bellows.tasks.world;

import dev.bellows.model.tasks.value.Location;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Token;
import java.util.List;

/**
 * Where an entity stands and which way it faces. The {@code coords} of its children are relative to that.
 *
 * @param yaw degrees clockwise from north; pitch, roll and scale are left out
 */
record Frame(Location origin, double yaw) {
    static final Frame WORLD = new Frame(Location.ORIGIN, 0);

    /** The frame of an entity that is placed in this one. */
    Frame of(Entry entity) {
        double turn = entity.number("angleY").orElse(component(entity, "angles", 1));
        Location local = new Location(
                component(entity, "coords", 0), component(entity, "coords", 1), component(entity, "coords", 2));
        return new Frame(origin.plus(turned(local, yaw)), yaw + turn);
    }

    Location toLocal(Location world) {
        return turned(world.minus(origin), -yaw);
    }

    private static Location turned(Location step, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees % 360));
        double sin = Math.sin(Math.toRadians(degrees % 360));
        return new Location(step.x() * cos + step.z() * sin, step.y(), step.z() * cos - step.x() * sin);
    }

    private static double component(Entry entity, String key, int index) {
        List<Token> values = entity.find(key).map(Entry::values).orElse(List.of());
        return index < values.size() ? values.get(index).number().orElse(0) : 0;
    }
}
