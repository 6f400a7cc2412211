package dev.bellows.tasks.ui.simulator;

import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.scenario.StepForm;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Percent;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.ui.shell.Texts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** All that can be done to the chosen task and player by clicking. */
record TaskMenu(SessionAccess access) {
    void attachTo(Control control) {
        control.setMenu(create(control));
    }

    Menu create(Control owner) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> access.with(session -> {
            session.task().ifPresent(task -> fill(menu, session, task));
            menu.add(new Separator());
            if (session.player().orElse(null) instanceof Executor.OfPlayer player) {
                fill(menu, session.system().roster(), player);
            }
        }));
        owner.addDisposeListener(_ -> manager.dispose());
        return manager.createContextMenu(owner);
    }

    private void fill(IMenuManager menu, Session session, LiveTask task) {
        String id = task.id();
        Roster roster = session.system().roster();
        session.player().ifPresent(player -> {
            String name = roster.describe(player);
            if (session.system().access().has(player, task)) {
                menu.add(item("Unassign " + name, StepForm.UNASSIGN.with(player, id)));
            } else {
                menu.add(item("Assign to " + name, StepForm.ASSIGN.with(id, player)));
                menu.add(item("Assign to " + name + " by Force", StepForm.FORCE.with(id, player)));
            }
        });
        menu.add(choice("State", TaskState.VALUES, task.state(), state -> StepForm.SET_STATE.with(id, state)));
        if (task.isExtended()) {
            MenuManager progress = new MenuManager("Progress");
            for (double percent = 0; percent <= 100; percent += 10) {
                progress.add(item(Percent.of(percent), StepForm.SET_PROGRESS.with(id, percent)));
            }
            progress.add(check(
                    "Show the Bar", task.hasProgressBar(), StepForm.SET_PROGRESS_BAR.with(id, !task.hasProgressBar())));
            menu.add(progress);
        }
        menu.add(choice(
                "Ownership", TaskOwnership.VALUES, task.ownership(), level -> StepForm.SET_OWNERSHIP.with(id, level)));
        menu.add(choice(
                "Visibility",
                TaskVisibility.VALUES,
                task.visibility(),
                level -> StepForm.SET_VISIBILITY.with(id, level)));
        menu.add(choice(
                "UI Visibility",
                TaskUiVisibility.VALUES,
                task.uiVisibility(),
                level -> StepForm.SET_UI_VISIBILITY.with(id, level)));
        menu.add(owners(session, task));
    }

    private MenuManager owners(Session session, LiveTask task) {
        Roster roster = session.system().roster();
        MenuManager menu = new MenuManager("Owners");
        for (String key : roster.factions()) {
            boolean owns = task.factions().contains(key);
            menu.add(check(
                    "Faction " + key,
                    owns,
                    (owns ? StepForm.REMOVE_FACTION : StepForm.ADD_FACTION).with(key, task.id())));
        }
        for (int group : groups(roster)) {
            boolean owns = task.groups().contains(group);
            menu.add(check(
                    "Group " + roster.nameOf(Executor.group(group)),
                    owns,
                    (owns ? StepForm.REMOVE_GROUP : StepForm.ADD_GROUP).with(group, task.id())));
        }
        Set<Executor> executors = new LinkedHashSet<>(task.executors());
        session.player().ifPresent(player -> {
            executors.add(player);
            Optional.of(Executor.group(roster.groupOf(player)))
                    .filter(roster::has)
                    .ifPresent(executors::add);
        });
        for (Executor executor : executors) {
            boolean owns = task.executors().contains(executor);
            menu.add(check(
                    "Executor " + roster.describe(executor),
                    owns,
                    (owns ? StepForm.REMOVE_EXECUTOR : StepForm.ADD_EXECUTOR).with(executor, task.id())));
        }
        return menu;
    }

    private void fill(IMenuManager menu, Roster roster, Executor.OfPlayer player) {
        MenuManager moves = new MenuManager(Texts.literal(Texts.oneLine(roster.describe(player))));
        moves.add(item("Becomes Leader", StepForm.MAKE_LEADER.with(player.id())));
        moves.add(item("Leaves the Group", StepForm.LEAVE_GROUP.with(player.id())));
        for (int group : groups(roster)) {
            if (group != roster.groupOf(player)
                    && roster.factionOf(Executor.group(group)).equals(roster.factionOf(player))) {
                moves.add(item(
                        "Joins Group " + roster.nameOf(Executor.group(group)),
                        StepForm.JOIN_GROUP.with(player.id(), group)));
            }
        }
        roster.factions().stream()
                .filter(key -> !key.equals(roster.factionOf(player)))
                .forEach(key -> moves.add(item("Joins Faction " + key, StepForm.JOIN_FACTION.with(player.id(), key))));
        menu.add(moves);
    }

    private static List<Integer> groups(Roster roster) {
        return roster.everyone().stream()
                .filter(Executor.OfGroup.class::isInstance)
                .map(roster::groupOf)
                .toList();
    }

    private MenuManager choice(String title, List<?> values, Object current, Function<Object, Instruction> step) {
        MenuManager menu = new MenuManager(title);
        for (Object value : values) {
            menu.add(check(value.toString(), value.equals(current), step.apply(value)));
        }
        return menu;
    }

    private Action check(String label, boolean checked, Instruction step) {
        Action action = item(label, step);
        action.setChecked(checked);
        return action;
    }

    /** An at sign would start an accelerator, unless another ends the label. */
    private Action item(String label, Instruction step) {
        return new Action(Texts.literal(Texts.oneLine(label)) + (label.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                access.with(session -> session.play(step));
            }
        };
    }
}
