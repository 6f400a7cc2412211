package dev.bellows.tasks.ui.simulator;

import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.scenario.StepForm;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Percent;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.ui.shell.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;

/** The choice of player, and the commonest things to do to the chosen task. What the system refuses can still be tried. */
final class TaskControls {
    private static final double STEP = 25;

    private final Composite bar;
    private final Combo players;
    private final Button take;
    private final List<Button> progress = new ArrayList<>();
    private final List<Button> states = new ArrayList<>();
    private List<Executor> listed = List.of();

    TaskControls(Composite parent, SessionAccess access) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        new Label(bar, SWT.NONE).setText("Player:");
        players = new Combo(bar, SWT.READ_ONLY);
        players.setData("path", "player");
        players.addListener(
                SWT.Selection, _ -> access.with(session -> session.choose(listed.get(players.getSelectionIndex()))));
        GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(players);
        take = button("Unassign", access::takeOrLeave);
        GridDataFactory.swtDefaults()
                .indent(10, 0)
                .hint(take.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(take);
        progress.add(button(
                "−" + Percent.of(STEP), () -> access.play(task -> StepForm.REMOVE_PROGRESS.with(STEP, task.id()))));
        progress.add(button(
                "+" + Percent.of(STEP), () -> access.play(task -> StepForm.ADD_PROGRESS.with(STEP, task.id()))));
        states.add(stateButton("Complete", TaskState.COMPLETED, access));
        states.add(stateButton("Fail", TaskState.FAILED, access));
        Menu menu = new TaskMenu(access).create(bar);
        button("More...", () -> menu.setVisible(true));
        GridLayoutFactory.fillDefaults()
                .numColumns(bar.getChildren().length)
                .spacing(4, 0)
                .applyTo(bar);
    }

    private Button stateButton(String label, TaskState state, SessionAccess access) {
        return button(label, () -> access.play(task -> StepForm.SET_STATE.with(task.id(), state)));
    }

    private Button button(String label, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, _ -> action.run());
        return button;
    }

    void show(Session session) {
        Roster roster = session.system().roster();
        listed = roster.players();
        String[] labels = listed.stream()
                .map(player -> Texts.oneLine(roster.describe(player)
                        + affiliation(roster, player)
                                .map(text -> " (" + text + ")")
                                .orElse("")))
                .toArray(String[]::new);
        if (!Arrays.equals(labels, players.getItems())) {
            players.setItems(labels);
        }
        Optional<Executor> player = session.player();
        player.ifPresent(chosen -> players.select(listed.indexOf(chosen)));
        Optional<LiveTask> task = session.task();
        boolean both = task.isPresent() && player.isPresent();
        take.setEnabled(both);
        take.setText(both && session.system().access().has(player.get(), task.get()) ? "Unassign" : "Assign");
        progress.forEach(
                button -> button.setEnabled(task.filter(LiveTask::isExtended).isPresent()));
        states.forEach(button -> button.setEnabled(task.isPresent()));
    }

    /** Such as {@code US, leads Alpha}; empty for one who has neither faction nor group. */
    static Optional<String> affiliation(Roster roster, Executor member) {
        int group = roster.groupOf(member);
        String within = group == Roster.NONE
                ? ""
                : (roster.leads(member, group) ? "leads " : "") + roster.nameOf(Executor.group(group));
        return Stream.of(roster.factionOf(member), within)
                .filter(part -> !part.isEmpty())
                .reduce((one, other) -> one + ", " + other);
    }
}
