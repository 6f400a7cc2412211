package dev.bellows.tasks.ui.simulator;

import dev.bellows.model.tasks.Plan;
import dev.bellows.tasks.scenario.PlayedStep;
import dev.bellows.tasks.scenario.Playthrough;
import dev.bellows.tasks.simulator.PlayerView;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.Picker;
import dev.bellows.ui.shell.ScrolledForm;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.text.Ink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The Task Simulator view: one player's task list and map, what can be done to a task, and the steps so far. */
public final class SimulatorView extends SessionView {
    public static final String ID = "dev.bellows.tasks.ui.simulator";

    private record Parts(TaskControls controls, TaskList list, MapSketch map, StepList steps, Label message) {}

    private final Map<Action, Predicate<Session>> actions = new LinkedHashMap<>();
    private @Nullable Parts parts;
    private List<PlayedStep> told = List.of();
    private String about = "";

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    @Override
    protected void createContent(Composite content) {
        GridLayoutFactory.swtDefaults().margins(4, 2).spacing(4, 3).applyTo(content);
        TaskControls controls = new TaskControls(content, this::with);
        SashForm panes = new SashForm(content, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
        TaskList list = new TaskList(panes, this::with);
        MapSketch map = new MapSketch(panes, this::with);
        StepList steps = new StepList(panes, this::with, this::complain);
        panes.setWeights(48, 23, 29);
        Label message = new Label(content, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(100, 36).applyTo(message);
        parts = new Parts(controls, list, map, steps, message);
        TaskMenu menu = new TaskMenu(this::with);
        menu.attachTo(list.control());
        menu.attachTo(map);
        fillToolBar(getViewSite().getActionBars().getToolBarManager());
    }

    private void fillToolBar(IToolBarManager toolBar) {
        Predicate<Session> behind = session -> !session.playthrough().history().isEmpty();
        Predicate<Session> ahead = session -> !session.playthrough().ahead().isEmpty();
        add(
                "Load a Scenario",
                "scenario",
                session ->
                        !session.playthrough().document().plan().getScenarios().isEmpty(),
                this::offerScenarios);
        add("Start Again", "restart", behind.or(ahead), session -> session.change(Playthrough::clear));
        add("Step Back", "back", behind, session -> session.change(Playthrough::back));
        add("Step Forward", "forward", ahead, session -> session.change(Playthrough::forward));
        add(
                "Play to the End",
                "simulate",
                ahead,
                session -> session.change(mission -> mission.goTo(Integer.MAX_VALUE)));
        add("Save as Scenario", "save", Session::canSave, this::save);
        actions.keySet().forEach(toolBar::add);
    }

    private void add(String name, String icon, Predicate<Session> possible, Consumer<Session> work) {
        Action action = new Action(name, Icons.of(getClass(), icon)) {
            @Override
            public void run() {
                with(work);
            }
        };
        action.setId(icon);
        actions.put(action, possible);
    }

    private void offerScenarios(Session session) {
        Plan plan = session.playthrough().document().plan();
        Picker.open(
                parts().map(),
                new org.eclipse.swt.graphics.Point(0, 0),
                "Load a scenario",
                plan.getScenarios().stream()
                        .map(scenario -> new Picker.Choice(
                                Texts.oneLine(scenario.getName()),
                                scenario.getSteps().size() + " steps",
                                "",
                                () -> session.change(mission -> mission.load(scenario))))
                        .toList());
    }

    private void save(Session session) {
        int count = session.playthrough().document().plan().getScenarios().size();
        Texts.ask(parts().map(), "Save as Scenario", "Name of the scenario:", "Scenario " + (count + 1))
                .flatMap(session::save)
                .ifPresent(this::complain);
    }

    @Override
    protected void show(Session session) {
        Optional<PlayerView> view = session.player().map(player -> PlayerView.of(session.system(), player));
        parts().controls().show(session);
        parts().list().show(session, view);
        parts().map().show(session, view.map(PlayerView::markers).orElse(List.of()));
        parts().steps().show(session.playthrough());
        actions.forEach((action, possible) -> action.setEnabled(possible.test(session)));
        tell(session);
    }

    /** Says what went wrong with the last step for as long as that is news, and else what the chosen task is about. */
    private void tell(Session session) {
        List<PlayedStep> history = session.playthrough().history();
        String description = describe(session);
        if (history.equals(told) && description.equals(about)) {
            return;
        }
        String remarks = history.equals(told) ? "" : lastRemarks(history);
        told = history;
        about = description;
        if (remarks.isEmpty()) {
            say(description, parts().list().control().getForeground());
        } else {
            complain(remarks);
        }
    }

    private static String lastRemarks(List<PlayedStep> history) {
        List<String> remarks = new ArrayList<>();
        for (PlayedStep played : history.reversed()) {
            remarks.addAll(0, StepList.remarks(played));
            if (!played.instruction().form().isExpectation()) {
                break;
            }
        }
        return String.join(" ", remarks);
    }

    private static String describe(Session session) {
        if (session.player().isEmpty()) {
            return "The cast has no players. Add one in the Properties view, with no task selected.";
        }
        String hint = session.playthrough().hasStandInCast()
                ? "This file has no cast, so the players are stand-ins."
                : "Select a task in the list or on the map.";
        return session.task()
                .map(task -> Texts.oneLine(task.title()) + ". "
                        + Texts.oneLine(task.display().shownDescription()))
                .orElse(hint);
    }

    private void complain(String text) {
        say(text, Ink.DIRECTIVE.colour());
    }

    private void say(String text, Color colour) {
        Label message = parts().message();
        message.setText(Texts.literal(text));
        message.setToolTipText(message.getText());
        ScrolledForm.tint(message, colour);
    }

    @Override
    public void setFocus() {
        parts().list().control().setFocus();
    }
}
