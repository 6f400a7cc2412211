package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.model.graph.Graph;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The order in which Workbench writes keys, so that a new one goes where it would put it. */
final class KeyOrder {
    private static final List<String> OF_PARTS = List.of(
            "id",
            "name",
            "comment",
            "version",
            "tl",
            "ctl",
            "res",
            "conns",
            "iops",
            "children",
            "parent",
            "ins",
            "pi",
            "pu");
    private static final List<String> OF_SIGNAL_NODES = List.of(Keys.OPERANDS, Keys.RESULT);
    private static final Map<GraphKind, String> SECTIONS = Map.of(
            GraphKind.PROJECT, """
            signals vars filters filter_chain sounds generators selectors switches buses mixers constants shaders
            amplitudes frequency streams playlist replacer banks_local spatialities auxOuts auxSelectors acps groups""",
            GraphKind.SIGNAL, "Inputs Ops Outputs Input_Order Output_Order groups",
            GraphKind.MIXER, "Signals filters filter_chain vars Mixers Duckers Groups bus_out bus_inout");

    private KeyOrder() {}

    static List<String> of(Item item, GraphKind kind, Catalogue catalogue) {
        List<String> order = new ArrayList<>();
        if (item instanceof Graph) {
            order.addAll(List.of(SECTIONS.get(kind).split("\\s")));
        } else if (item instanceof Part) {
            order.addAll(OF_PARTS);
            order.addAll(kind == GraphKind.SIGNAL ? OF_SIGNAL_NODES : List.of());
        }
        catalogue.type(item.getClassName()).ifPresent(type -> {
            for (AttributeType attribute : type.attributes()) {
                order.addAll(
                        attribute.formerKey().isEmpty()
                                ? List.of(attribute.key())
                                : List.of(attribute.formerKey(), attribute.key()));
            }
        });
        return order;
    }
}
