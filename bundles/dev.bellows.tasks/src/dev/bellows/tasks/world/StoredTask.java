package dev.bellows.tasks.world;

import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ObjectHead;
import dev.bellows.resource.text.Token;
import dev.bellows.tasks.document.TaskProperty;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the properties of one task lie.
 *
 * @param component for a Scenario Framework task, the component that describes it
 */
record StoredTask(PlacedEntity entity, Lineage lineage, Optional<Entry> component) {
    Optional<String> keyOf(TaskProperty property) {
        if (component.isPresent()) {
            return Optional.ofNullable(DiskKeys.OF_FRAMEWORK.get(property));
        }
        return Optional.ofNullable(DiskKeys.OF_ENTITY.getOrDefault(property, DiskKeys.OF_UI_INFO.get(property)));
    }

    /** The object in this file that would hold a property. */
    Optional<Entry> holderOf(TaskProperty property) {
        if (component.isPresent()) {
            return component;
        }
        return DiskKeys.OF_UI_INFO.containsKey(property)
                ? entity.entry().find(DiskKeys.UI_INFO)
                : Optional.of(entity.entry());
    }

    /** The property as this file writes it. */
    Optional<Entry> written(TaskProperty property) {
        if (property == TaskProperty.POSITION) {
            return entity.entry().find(DiskKeys.COORDS);
        }
        return keyOf(property).flatMap(key -> holderOf(property).flatMap(holder -> holder.find(key)));
    }

    /** Every place that gives a property, from the furthest prefab to this file. */
    List<Entry> sources(TaskProperty property) {
        return keyOf(property).stream()
                .flatMap(key -> holders(property).reversed().stream().flatMap(holder -> holder.find(key).stream()))
                .toList();
    }

    private List<Entry> holders(TaskProperty property) {
        if (component.isPresent()) {
            Optional<String> instance = component.flatMap(Entry::asObject).map(ObjectHead::instanceName);
            return entities()
                    .flatMap(each -> each.objects("components").stream())
                    .filter(each ->
                            each.asObject().map(ObjectHead::instanceName).equals(instance))
                    .toList();
        }
        if (!DiskKeys.OF_UI_INFO.containsKey(property)) {
            return entities().toList();
        }
        Optional<String> instance = uiInfoInstance();
        return uiInfos().takeWhile(info -> instanceOf(info).equals(instance)).toList();
    }

    /** The GUID of the nearest UI info. An object that repeats it overrides that one; any other replaces it. */
    Optional<String> uiInfoInstance() {
        return uiInfos().findFirst().flatMap(StoredTask::instanceOf);
    }

    private Stream<Entry> uiInfos() {
        return entities().flatMap(each -> each.find(DiskKeys.UI_INFO).stream());
    }

    private static Optional<String> instanceOf(Entry info) {
        return info.objectValue().flatMap(ObjectHead::name).map(Token::value);
    }

    private Stream<Entry> entities() {
        return Stream.concat(Stream.of(entity.entry()), lineage.roots().stream());
    }
}
