package dev.bellows.tasks.world;

import dev.bellows.model.tasks.value.Location;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceEdits;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.tasks.document.Splices;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds, removes and moves whole entities. Everything inside one that is moved stays as it was written. */
final class EntityMoves {
    private final ResourceDocument document;
    private final ResourceEdits edits;

    EntityMoves(ResourceDocument document) {
        this.document = document;
        this.edits = new ResourceEdits(document);
    }

    TextEdit insertion(List<String> entities, Optional<PlacedEntity> parent) {
        if (parent.isEmpty()) {
            return edits.addToTop(String.join("\n", entities));
        }
        Entry holder = parent.get().entry();
        return PlacedEntity.childBlockOf(holder)
                .map(block -> edits.insert(block, block.body().entries().size(), String.join("\n", entities)))
                .orElseGet(() -> edits.insert(holder, holder.body().entries().size(), DiskValues.block("", entities)));
    }

    /** A group or a block of children goes with its last member, unless it is about to get another. */
    List<TextEdit> removals(List<PlacedEntity> entities, Optional<PlacedEntity> receiver) {
        Set<Entry> going = entities.stream().map(PlacedEntity::entry).collect(Collectors.toCollection(HashSet::new));
        Optional<Entry> kept = receiver.flatMap(entity -> PlacedEntity.childBlockOf(entity.entry()));
        entities.forEach(entity -> entity.group().ifPresent(group -> takeIfEmptied(group, going)));
        entities.forEach(entity -> entity.siblings()
                .filter(block -> !kept.equals(Optional.of(block)))
                .ifPresent(block -> takeIfEmptied(block, going)));
        return going.stream().map(edits::remove).toList();
    }

    private static void takeIfEmptied(Entry container, Set<Entry> going) {
        if (going.containsAll(container.body().entries())) {
            container.body().entries().forEach(going::remove);
            going.add(container);
        }
    }

    /** The text of an entity as it must be to keep its place in the world inside another frame. */
    String lifted(PlacedEntity entity, Frame target) {
        Entry entry = entity.entry();
        int open = entry.body().open().orElseThrow().offset();
        String body = document.source().text().substring(open, entry.end());
        Location place = entity.frame().origin();
        if (!target.toLocal(place).equals(entity.outer().toLocal(place))) {
            TextEdit coords =
                    edits.set(entry, DiskKeys.COORDS, target.toLocal(place).toString());
            body = Splices.apply(
                    body, List.of(new TextEdit(coords.offset() - open, coords.length(), coords.replacement())));
        }
        return entity.ownHead() + " " + outdented(body, entry);
    }

    /** An entry as {@link ResourceEdits} takes it: from the first column, with one space for each level. */
    String lifted(Entry entry) {
        return outdented(entry.toString(), entry);
    }

    private String outdented(String text, Entry entry) {
        int base = indentOf(entry);
        int step = entry.body().entries().stream()
                .findFirst()
                .map(first -> Math.max(1, indentOf(first) - base))
                .orElse(1);
        return text.lines()
                .map(line -> " "
                                .repeat(Math.max(
                                        0, (line.length() - line.stripLeading().length() - base) / step))
                        + line.stripLeading())
                .collect(Collectors.joining("\n"));
    }

    private int indentOf(Entry entry) {
        String line = document.source()
                .line(document.source().position(entry.offset()).line());
        return line.length() - line.stripLeading().length();
    }
}
