package dev.bellows.audio.catalogue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;

/** A class that is no node: a DSP effect, an item of a list, a group or the root of a file. */
public record ItemType(
        @NonNull String className,
        @NonNull String title,
        @NonNull String help,
        List<AttributeType> attributes,
        Evidence evidence)
        implements ClassType {

    public static ItemType of(String className, String title, String help, AttributeType.Builder... attributes) {
        return new ItemType(
                className,
                title,
                help,
                Arrays.stream(attributes).map(AttributeType.Builder::build).toList(),
                Evidence.SEEN);
    }

    /** The same, as a class that no real file that we know of has. */
    public ItemType assumed() {
        return new ItemType(className, title, help, attributes, Evidence.ASSUMED);
    }
}
