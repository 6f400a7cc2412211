package dev.bellows.tasks.world;

import dev.bellows.resource.text.Block;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.ObjectHead;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.resource.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An entity in a prefab or a layer.
 *
 * @param group the {@code $grp} that gives it its class and prefab
 * @param siblings the block of children that it or its group stands in; empty at the top of the file
 * @param outer the frame that its {@code coords} are in
 */
record PlacedEntity(Entry entry, Optional<Entry> group, Optional<Entry> siblings, Frame outer) {
    private static final String GROUP = "$grp";

    static List<PlacedEntity> atTop(ResourceDocument document) {
        return in(document.top(), Optional.empty(), Frame.WORLD);
    }

    private static List<PlacedEntity> in(Block block, Optional<Entry> siblings, Frame outer) {
        List<PlacedEntity> entities = new ArrayList<>();
        for (Entry entry : block.objects()) {
            if (entry.key().equals(GROUP) && entry.head().size() > 1) {
                entry.body()
                        .objects()
                        .forEach(member -> entities.add(new PlacedEntity(member, Optional.of(entry), siblings, outer)));
            } else if (!entry.head().isEmpty()) {
                entities.add(new PlacedEntity(entry, Optional.empty(), siblings, outer));
            }
        }
        return entities;
    }

    static Optional<Entry> childBlockOf(Entry entity) {
        return entity.body().objects().stream()
                .filter(member -> member.head().isEmpty())
                .findFirst();
    }

    List<PlacedEntity> children() {
        Optional<Entry> block = childBlockOf(entry);
        return block.map(found -> in(found.body(), block, frame())).orElse(List.of());
    }

    Frame frame() {
        return outer.of(entry);
    }

    String className() {
        return group.map(shared -> shared.head().get(1).value()).orElse(entry.key());
    }

    /** Empty for an unnamed one. */
    String name() {
        return group.isPresent()
                ? entry.key()
                : entry.asObject().map(ObjectHead::instanceName).orElse("");
    }

    Optional<ResourceName> prefab() {
        return group.orElse(entry).parent().flatMap(Token::resourceName);
    }

    /** The head that it would have outside its group. */
    String ownHead() {
        String name = name().isEmpty() ? "" : " " + Literals.word(name());
        return className()
                + name
                + group.orElse(entry)
                        .parent()
                        .map(parent -> " : " + parent.text())
                        .orElse("");
    }
}
