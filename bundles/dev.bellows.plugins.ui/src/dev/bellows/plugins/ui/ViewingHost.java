package dev.bellows.plugins.ui;

import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Port;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.ui.DiagramHost;
import dev.bellows.diagram.ui.Selection;
import dev.bellows.ui.shell.Picker.Choice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Behind a canvas on which boxes can be moved and opened, but the file cannot be changed. */
record ViewingHost(Consumer<Map<String, Point>> mover, Consumer<String> opener) implements DiagramHost {
    @Override
    public void move(Map<String, Point> corners) {
        mover.accept(corners);
    }

    @Override
    public void open(String node) {
        opener.accept(node);
    }

    @Override
    public Optional<String> refusal(Wire wire) {
        return Optional.of("This diagram follows the file. Make changes in its editor.");
    }

    @Override
    public void connect(Wire wire, Optional<Wire> replaced) {}

    @Override
    public void delete(Selection selection) {}

    @Override
    public List<Choice> palette(Point at, Optional<Loose> wire) {
        return List.of();
    }

    @Override
    public List<Port> hiddenInputs(String node) {
        return List.of();
    }

    @Override
    public void showInput(End input) {}

    @Override
    public void play(Optional<String> node) {}

    @Override
    public String help(Loose port) {
        return "";
    }
}
