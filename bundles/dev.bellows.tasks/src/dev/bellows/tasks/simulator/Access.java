package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.value.Executor;
import java.util.Optional;
import java.util.Set;

/** Who sees a task and who may take it, and why. Each level consults its own list only. */
public final class Access {
    private final Roster roster;

    Access(Roster roster) {
        this.roster = roster;
    }

    /** {@code IsTaskVisibleFor}: the state, the parent and the UI visibility play no part. */
    public boolean sees(Executor executor, LiveTask task) {
        return switch (task.visibility) {
            case NONE -> false;
            case EXECUTOR -> roster.memberMatch(task.executors, executor).isPresent();
            case ASSIGNEES -> has(executor, task);
            case GROUP -> isInOwnerGroup(executor, task);
            case FACTION -> isInOwnerFaction(executor, task);
            case EVERYONE -> true;
        };
    }

    /** {@code CanTaskBeAssignedTo}: neither the visibility nor the executor's other tasks play a part. */
    public boolean mayTake(Executor executor, LiveTask task) {
        return task.children.isEmpty() && !task.isFinished() && owns(executor, task);
    }

    /** {@code IsTaskAssignedTo}: in person, or as a player of an assigned group. */
    public boolean has(Executor executor, LiveTask task) {
        return roster.memberMatch(task.assignees, executor).isPresent();
    }

    /** Whether the ownership alone admits an executor. */
    public boolean owns(Executor executor, LiveTask task) {
        return switch (task.ownership) {
            case NONE -> false;
            case EXECUTOR ->
                task.executors.contains(executor) || ledOwner(executor, task).isPresent();
            case GROUP -> isInOwnerGroup(executor, task);
            case FACTION -> isInOwnerFaction(executor, task);
            case EVERYONE -> true;
        };
    }

    /** The reason for what {@link #sees} says. */
    public String explainSight(Executor executor, LiveTask task) {
        String who = roster.describe(executor);
        String level = "visibility is " + task.visibility;
        return switch (task.visibility) {
            case NONE, EVERYONE -> level;
            case EXECUTOR -> level + " and " + standing(task.executors, executor, "the owner executors");
            case ASSIGNEES -> level + " and " + standing(task.assignees, executor, "the assignees");
            case GROUP -> level + " and " + groupStanding(executor, task);
            case FACTION -> level + " and " + factionStanding(who, executor, task);
        };
    }

    /** The reason for what {@link #mayTake} says. */
    public String explainTaking(Executor executor, LiveTask task) {
        if (!task.children.isEmpty()) {
            return "it has subtasks, and only those can be taken";
        }
        if (task.isFinished()) {
            return "it is " + task.state;
        }
        String level = "ownership is " + task.ownership;
        return switch (task.ownership) {
            case NONE, EVERYONE -> level;
            case EXECUTOR -> level + " and " + executorStanding(executor, task);
            case GROUP -> level + " and " + groupStanding(executor, task);
            case FACTION -> level + " and " + factionStanding(roster.describe(executor), executor, task);
        };
    }

    /** Whom an assignment is really about: a leader acts for a group that is an owner executor. */
    Executor actingFor(Executor executor, LiveTask task) {
        return task.ownership == TaskOwnership.EXECUTOR
                ? ledOwner(executor, task).orElse(executor)
                : executor;
    }

    private Optional<Executor> ledOwner(Executor executor, LiveTask task) {
        int group = roster.groupOf(executor);
        return roster.leads(executor, group)
                ? Optional.of(Executor.group(group)).filter(task.executors::contains)
                : Optional.empty();
    }

    private boolean isInOwnerGroup(Executor executor, LiveTask task) {
        int group = roster.groupOf(executor);
        return group >= 0 && task.groups.contains(group);
    }

    private boolean isInOwnerFaction(Executor executor, LiveTask task) {
        String faction = roster.factionOf(executor);
        return !faction.isEmpty() && task.factions.contains(faction);
    }

    private String standing(Set<Executor> listed, Executor executor, String list) {
        String who = roster.describe(executor);
        return roster.memberMatch(listed, executor)
                .map(match -> match.equals(executor)
                        ? who + " is among " + list
                        : who + " is in " + roster.describe(match) + ", which is among " + list)
                .orElse(who + " is not among " + list + " (" + roster.describe(listed) + ")");
    }

    private String executorStanding(Executor executor, LiveTask task) {
        String who = roster.describe(executor);
        Optional<Executor> led = ledOwner(executor, task);
        if (led.isPresent()) {
            return who + " leads " + roster.describe(led.get()) + ", which takes it as a whole";
        }
        return roster.memberMatch(task.executors, executor)
                .filter(match -> !match.equals(executor))
                .map(group -> "only its leader can take it for " + roster.describe(group))
                .orElseGet(() -> standing(task.executors, executor, "the owner executors"));
    }

    private String groupStanding(Executor executor, LiveTask task) {
        int group = roster.groupOf(executor);
        if (group < 0) {
            return roster.describe(executor) + " is in no group";
        }
        String name = roster.describe(Executor.group(group));
        return task.groups.contains(group)
                ? name + " is an owner group"
                : name + " is not among the owner groups ("
                        + roster.describe(
                                task.groups.stream().map(Executor::group).toList()) + ")";
    }

    private String factionStanding(String who, Executor executor, LiveTask task) {
        String faction = roster.factionOf(executor);
        if (faction.isEmpty()) {
            return who + " has no faction";
        }
        String owners = task.factions.isEmpty() ? "none" : String.join(", ", task.factions);
        return task.factions.contains(faction)
                ? faction + " is an owner faction"
                : faction + " is not among the owner factions (" + owners + ")";
    }
}
