package dev.bellows.audio.engine.signal;

import dev.bellows.api.audio.SignalNode;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.Category;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.NodeType;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** A signal node of the game that is a function of its input alone. */
public record GameFunction(NodeType type) implements SignalNodeType {
    public static List<SignalNodeType> all() {
        return Catalogue.game().nodes(GraphKind.SIGNAL).stream()
                .filter(type -> type.category() == Category.FUNCTION
                        && type.attributes().isEmpty())
                .<SignalNodeType>map(GameFunction::new)
                .toList();
    }

    @Override
    public String className() {
        return type.className();
    }

    @Override
    public String title() {
        return type.title();
    }

    @Override
    public String help() {
        return type.help();
    }

    @Override
    public SignalNode create() {
        DoubleUnaryOperator function = Objects.requireNonNull(Operations.function(className()));
        return (input, _, _) -> function.applyAsDouble(input);
    }
}
