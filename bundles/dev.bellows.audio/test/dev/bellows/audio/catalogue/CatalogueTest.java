package dev.bellows.audio.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private final Catalogue catalogue = Catalogue.standard();

    private Stream<NodeType> nodes() {
        return Arrays.stream(GraphKind.values()).flatMap(kind -> catalogue.nodes(kind).stream());
    }

    @ParameterizedTest
    @CsvSource({
        "s1, 4304",
        "DJ, 2590",
        "port, 5829429",
        "Music, 150398217",
        "Player, 1460041493",
        "NotPlayer, 2048740186"
    })
    void theIdOfABranchIsAsInRealFiles(String name, int id) {
        assertEquals(id, Port.idOfBranch(name));
    }

    @Test
    void keysAndPortsAreUniqueAndDefaultsInRange() {
        Stream.<ClassType>concat(nodes(), catalogue.effects().stream()).forEach(type -> {
            assertEquals(
                    type.attributes().size(),
                    type.attributes().stream()
                            .map(AttributeType::key)
                            .distinct()
                            .count(),
                    type.title());
            for (AttributeType attribute : type.attributes()) {
                if (attribute.hasRange()) {
                    double value = Double.parseDouble(attribute.defaultValue());
                    assertTrue(attribute.min() <= value && value <= attribute.max(), attribute.key());
                }
            }
        });
        nodes().forEach(type -> assertEquals(
                type.ports().size(),
                type.ports().stream()
                        .map(port -> port.id() + " " + port.output())
                        .distinct()
                        .count(),
                type.title()));
    }
}
