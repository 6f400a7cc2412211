package dev.bellows.audio.engine.signal;

import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.audio.catalogue.PluginClass;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds the operation of a signal node among those that plug-ins add. */
final class Operations {
    private Operations() {}

    /** Empty for a class that we cannot evaluate, and for Input and Variable, which are set from outside. */
    static Optional<Operation> of(String className, Operands node) {
        return PluginClass.named(className).flatMap(added -> switch (added.contributed()) {
            case SignalNodeType type -> Optional.of(new PluginOperation(added, type, node));
            case GameOperation operation -> Optional.of(operation.compile(node));
            default -> Optional.empty();
        });
    }

    static Operation unary(Operands node, DoubleUnaryOperator function) {
        int input = node.input();
        return frame -> function.applyAsDouble(frame.slots[input]);
    }
}
