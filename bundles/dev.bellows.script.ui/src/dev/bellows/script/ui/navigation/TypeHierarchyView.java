package dev.bellows.script.ui.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.navigation.Listed;
import dev.bellows.script.ide.navigation.TypeHierarchy;
import dev.bellows.script.ui.CaretCommand;
import java.util.List;

/** The bases of a class, its {@code modded} layers in load order with their mods, and its subclasses. */
public final class TypeHierarchyView extends HierarchyView {
    public static final String ID = "dev.bellows.script.ui.typeHierarchy";

    /** Shows the class at the caret. */
    public static final class Open extends CaretCommand {
        @Override
        protected Runnable prepare(Caret caret, OpenFile file, Progress progress) throws RefusedException {
            TypeHierarchy last = TypeHierarchy.at(file, caret.offset())
                    .orElseThrow(() -> new RefusedException("Put the caret on a class, or within one."))
                    .lastLayer();
            Branch chosen = branch(last);
            Branch top = chosen;
            for (TypeHierarchy above :
                    last.path().reversed().subList(1, last.path().size())) {
                top = branch(above).holding(List.of(top));
            }
            Branch root = top;
            return () -> open(
                    TypeHierarchyView.class,
                    ID,
                    view -> view.show(
                            caret.file(), last.listed().name() + ", with its layers in load order", root, chosen));
        }
    }

    public TypeHierarchyView() {
        super("Put the caret on a class and choose Open Type Hierarchy.");
    }

    private static Branch branch(TypeHierarchy layer) {
        Listed listed = layer.listed();
        return new Branch(
                listed,
                "",
                listed.place(),
                progress -> layer.below().stream()
                        .map(below -> progress.isCancelled() || below.below().isEmpty()
                                ? branch(below).holding(List.of())
                                : branch(below))
                        .toList());
    }
}
