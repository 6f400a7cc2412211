package dev.bellows.audio.catalogue;

import dev.bellows.api.audio.AudioClass;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What is known of one on-disk class. */
@NonNullByDefault({})
public sealed interface ClassType extends AudioClass permits NodeType, ItemType {

    /** In the order in which the game's editor writes them, as far as that is known. */
    List<AttributeType> attributes();

    /** How the class name is known. */
    Evidence evidence();

    /** The attribute with this key, present or former. An assumed key also answers to other spellings, and to its title. */
    default Optional<AttributeType> attribute(String key) {
        for (AttributeType attribute : attributes()) {
            if (attribute.key().equals(key)
                    || !key.isEmpty() && attribute.formerKey().equals(key)) {
                return Optional.of(attribute);
            }
        }
        return attributes().stream()
                .filter(attribute -> attribute.mayBeSpelled(key))
                .findFirst();
    }
}
