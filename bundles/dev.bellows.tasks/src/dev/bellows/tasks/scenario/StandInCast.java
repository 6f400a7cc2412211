package dev.bellows.tasks.scenario;

import dev.bellows.model.tasks.Cast;
import dev.bellows.model.tasks.Entity;
import dev.bellows.model.tasks.Group;
import dev.bellows.model.tasks.Player;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TasksFactory;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.simulator.Roster;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A cast for tasks that come without one: someone for each owner that they name, and one outsider. */
final class StandInCast {
    private final Cast cast = TasksFactory.eINSTANCE.createCast();
    private final Set<Integer> playerIds = new TreeSet<>();

    private StandInCast() {}

    static Cast of(List<Task> tasks) {
        Set<String> factions = new LinkedHashSet<>();
        Set<Executor> named = new LinkedHashSet<>();
        for (Task task : tasks) {
            factions.addAll(task.getOwnerFactions());
            task.getOwnerGroups().forEach(group -> named.add(Executor.group(group)));
            named.addAll(task.getOwnerExecutors());
            named.addAll(task.getAssignees());
        }
        factions.remove("");
        return new StandInCast().fill(factions, named);
    }

    private Cast fill(Set<String> factions, Set<Executor> named) {
        cast.getFactions().addAll(factions);
        String side = factions.stream().findFirst().orElse("");
        for (Executor executor : named) {
            switch (executor) {
                case Executor.OfPlayer(int id) -> addPlayer(id, "Player" + id, side, Roster.NONE);
                case Executor.OfGroup(int id) -> addGroup(id, side);
                case Executor.OfEntity(String name) -> addEntity(name, side);
            }
        }
        factions.forEach(key -> addPlayer(freeId(), key + "_Player", key, Roster.NONE));
        for (Group group : cast.getGroups()) {
            addPlayer(freeId(), group.getName() + "_Leader", "", group.getId());
            addPlayer(freeId(), group.getName() + "_Member", "", group.getId());
        }
        addPlayer(freeId(), "Outsider", "", Roster.NONE);
        return cast;
    }

    private int freeId() {
        return IntStream.iterate(1, id -> id + 1)
                .filter(id -> !playerIds.contains(id))
                .findFirst()
                .orElseThrow();
    }

    private void addPlayer(int id, String name, String faction, int group) {
        if (id >= 0 && playerIds.add(id)) {
            Player player = TasksFactory.eINSTANCE.createPlayer();
            player.setId(id);
            player.setName(name);
            player.setFaction(faction);
            player.setGroup(group);
            cast.getPlayers().add(player);
        }
    }

    private void addGroup(int id, String faction) {
        if (id >= 0) {
            Group group = TasksFactory.eINSTANCE.createGroup();
            group.setId(id);
            group.setName("Group" + id);
            group.setFaction(faction);
            cast.getGroups().add(group);
        }
    }

    private void addEntity(String name, String faction) {
        Entity entity = TasksFactory.eINSTANCE.createEntity();
        entity.setName(name);
        entity.setFaction(faction);
        cast.getEntities().add(entity);
    }
}
