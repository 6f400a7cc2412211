package dev.bellows.diagram.scene;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Diagram.Wire;
import java.util.Optional;

/** A wire with its curve. It takes the style of the port that it leaves. */
public record WireShape(Wire wire, PortStyle style, Curve curve, Box bounds) {
    static Optional<WireShape> between(Wire wire, NodeShape from, NodeShape to) {
        int output = from.indexOf(true, wire.from().port());
        int input = to.indexOf(false, wire.to().port());
        if (output < 0 || input < 0) {
            return Optional.empty();
        }
        Curve curve = Curve.between(from.anchor(true, output), to.anchor(false, input));
        return Optional.of(new WireShape(wire, from.ports(true).get(output).style(), curve, curve.bounds()));
    }
}
