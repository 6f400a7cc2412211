package dev.bellows.script.ui.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.navigation.CallHierarchy;
import dev.bellows.script.ide.navigation.Listed;
import dev.bellows.script.ui.CaretCommand;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.mods.ModFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;

/** The callers of a function, or what it calls. */
public final class CallHierarchyView extends HierarchyView {
    public static final String ID = "dev.bellows.script.ui.callHierarchy";

    private final Action callees = new Action("Show Callees", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
            shown.run();
        }
    };
    private Runnable shown = () -> {};

    /** Shows the function at the caret. */
    public static final class Open extends CaretCommand {
        @Override
        protected Runnable prepare(Caret caret, OpenFile file, Progress progress) throws RefusedException {
            Listed function = CallHierarchy.at(file, caret.offset())
                    .orElseThrow(() -> new RefusedException("Put the caret on a function, or within one."));
            return () -> open(CallHierarchyView.class, ID, view -> view.show(caret.file(), file, function));
        }
    }

    public CallHierarchyView() {
        super("Put the caret on a function and choose Open Call Hierarchy.");
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        callees.setToolTipText("Show what the function calls, instead of its callers");
        getViewSite().getActionBars().getToolBarManager().add(callees);
    }

    private void show(ModFile from, OpenFile file, Listed function) {
        shown = () -> {
            boolean outgoing = callees.isChecked();
            Branch root = branch(from, file, new CallHierarchy.Calls(function, List.of()), outgoing);
            show(from, (outgoing ? "Calls in " : "Callers of ") + function.name(), root, root);
        };
        shown.run();
    }

    /** A caller opens at its call, and a callee at its declaration. */
    private static Branch branch(ModFile from, OpenFile asked, CallHierarchy.Calls calls, boolean outgoing) {
        Listed function = calls.function();
        List<Place> sites = calls.sites();
        Supplier<Optional<Place>> place =
                outgoing || sites.isEmpty() ? function.place() : () -> Optional.of(sites.getFirst());
        return new Branch(function, sites.size() > 1 ? " (" + sites.size() + " times)" : "", place, progress -> {
            OpenFile file = OpenFiles.ifReady(from).orElse(asked);
            List<CallHierarchy.Calls> next = outgoing
                    ? function.place()
                            .get()
                            .map(declared -> CallHierarchy.callees(file, declared))
                            .orElse(List.of())
                    : CallHierarchy.callers(file, function.key(), progress);
            return next.stream()
                    .map(further -> branch(from, asked, further, outgoing))
                    .toList();
        });
    }
}
