package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.value.Executor;
import java.util.Collections;
import java.util.List;

/** Moves players between groups and factions, and takes them off the tasks that they no longer own. */
public final class CastChanges {
    private final Roster roster;
    private final Assignments assignments;
    private final Journal journal;

    CastChanges(Roster roster, Assignments assignments, Journal journal) {
        this.roster = roster;
        this.assignments = assignments;
        this.journal = journal;
    }

    /** @param group one of the player's own faction, or {@link Roster#NONE} */
    public Outcome joinGroup(int playerId, int group) {
        return journal.run(() -> {
            Executor.OfPlayer player = known(playerId);
            String faction = roster.factionOf(player);
            if (group != Roster.NONE) {
                Executor joined = Executor.group(group);
                roster.require(joined);
                if (!roster.factionOf(joined).equals(faction)) {
                    throw new Refusal(roster.describe(joined) + " is not of the faction of " + roster.describe(player));
                }
            }
            move(player, faction, group);
            assignments.sweepWhere(task -> task.watched.contains(player));
        });
    }

    /** The player leaves their group. */
    public Outcome joinFaction(int playerId, String faction) {
        return journal.run(() -> {
            Executor.OfPlayer player = known(playerId);
            roster.requireFaction(faction);
            if (roster.factionOf(player).equals(faction)) {
                throw new Refusal(roster.describe(player) + " is already of the faction " + faction);
            }
            move(player, faction, Roster.NONE);
            assignments.sweepWhere(task -> task.watched.stream().anyMatch(Executor.OfPlayer.class::isInstance));
        });
    }

    public Outcome makeLeader(int playerId) {
        return journal.run(() -> {
            Executor.OfPlayer player = known(playerId);
            if (roster.groupOf(player) == Roster.NONE) {
                throw new Refusal(roster.describe(player) + " is in no group");
            }
            roster.promote(player);
        });
    }

    public Outcome disband(int group) {
        return journal.run(() -> {
            roster.require(Executor.group(group));
            List<Executor> players = roster.playersIn(group);
            assignments.removeEverywhere(Executor.group(group));
            roster.removeGroup(group);
            assignments.sweepWhere(task -> !Collections.disjoint(task.watched, players));
        });
    }

    private Executor.OfPlayer known(int playerId) {
        Executor.OfPlayer player = new Executor.OfPlayer(playerId);
        roster.require(player);
        return player;
    }

    private void move(Executor.OfPlayer player, String faction, int group) {
        int left = roster.groupOf(player);
        roster.move(player, faction, group);
        if (left != Roster.NONE && roster.playersIn(left).isEmpty()) {
            assignments.removeEverywhere(Executor.group(left));
        }
    }
}
