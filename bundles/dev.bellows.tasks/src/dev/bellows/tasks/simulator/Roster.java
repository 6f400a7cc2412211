package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.Cast;
import dev.bellows.model.tasks.Entity;
import dev.bellows.model.tasks.Group;
import dev.bellows.model.tasks.Player;
import dev.bellows.model.tasks.value.Executor;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The cast as it is now. Anyone may read it and let newcomers in; moving people is up to the {@link TaskSystem}. */
public final class Roster {
    /** The id of no group and of no player. */
    public static final int NONE = -1;

    private record Member(String name, String faction, int group) {}

    private final Set<String> factions = new LinkedHashSet<>();
    private final Map<Executor, Member> members = new LinkedHashMap<>();
    private final Map<Integer, Integer> leaders = new HashMap<>();

    public static Roster of(Cast cast) {
        Roster roster = new Roster();
        roster.addAll(cast);
        return roster;
    }

    public void addAll(Cast cast) {
        cast.getFactions().forEach(this::addFaction);
        for (Group group : cast.getGroups()) {
            addGroup(group.getId(), group.getName(), group.getFaction());
            if (group.getLeader() != NONE) {
                leaders.put(group.getId(), group.getLeader());
            }
        }
        for (Player player : cast.getPlayers()) {
            add(Executor.player(player.getId()), player.getName(), player.getFaction(), player.getGroup());
        }
        for (Entity entity : cast.getEntities()) {
            add(Executor.entity(entity.getName()), entity.getName(), entity.getFaction(), entity.getGroup());
        }
    }

    public void addFaction(String key) {
        factions.add(key);
    }

    public void addGroup(int id, String name, String faction) {
        members.putIfAbsent(Executor.group(id), new Member(name, faction, id));
    }

    /** Lets a player or an entity in. Without a faction it has its group's, and a group's first player leads it. */
    public void add(Executor newcomer, String name, String faction, int group) {
        String side = faction.isEmpty() ? factionOf(Executor.group(group)) : faction;
        if (members.putIfAbsent(newcomer, new Member(name, side, group)) == null
                && newcomer instanceof Executor.OfPlayer(int id)
                && group != NONE) {
            leaders.putIfAbsent(group, id);
        }
    }

    public List<String> factions() {
        return List.copyOf(factions);
    }

    /** The groups, players and entities, in the order in which they came. */
    public List<Executor> everyone() {
        return List.copyOf(members.keySet());
    }

    public List<Executor> players() {
        return members.keySet().stream()
                .filter(Executor.OfPlayer.class::isInstance)
                .toList();
    }

    public boolean has(Executor executor) {
        return members.containsKey(executor);
    }

    /** Empty for none. */
    public String factionOf(Executor executor) {
        Member member = members.get(executor);
        return member == null ? "" : member.faction();
    }

    /** A group's own id, or the group that a player or an entity is in, or {@link #NONE}. */
    public int groupOf(Executor executor) {
        if (executor instanceof Executor.OfGroup(int id)) {
            return id;
        }
        Member member = members.get(executor);
        return member == null ? NONE : member.group();
    }

    public List<Executor> playersIn(int group) {
        return players().stream().filter(player -> groupOf(player) == group).toList();
    }

    /** A player id, or {@link #NONE}. */
    private int leaderOf(int group) {
        return leaders.getOrDefault(group, NONE);
    }

    public boolean leads(Executor executor, int group) {
        return executor instanceof Executor.OfPlayer(int id) && id != NONE && leaderOf(group) == id;
    }

    /** The name in the cast; empty for one who has none or is not in it. */
    public String nameOf(Executor executor) {
        Member member = members.get(executor);
        return member == null ? "" : member.name();
    }

    /** How messages name an executor: {@code Ada}, {@code group Alpha}, {@code player 9}. */
    public String describe(Executor executor) {
        String name = nameOf(executor);
        if (name.isEmpty() || executor instanceof Executor.OfEntity) {
            return executor.toString();
        }
        return executor instanceof Executor.OfGroup ? "group " + name : name;
    }

    public String describe(Collection<Executor> executors) {
        return executors.isEmpty()
                ? "nobody"
                : executors.stream().map(this::describe).collect(Collectors.joining(", "));
    }

    /** Those of a list who stand for an executor: itself, or the group of a player. An entity stands for itself only. */
    Optional<Executor> memberMatch(Set<Executor> listed, Executor executor) {
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        if (listed.contains(executor)) {
            return Optional.of(executor);
        }
        boolean inGroup = executor instanceof Executor.OfPlayer && groupOf(executor) != NONE;
        return inGroup ? Optional.of(Executor.group(groupOf(executor))).filter(listed::contains) : Optional.empty();
    }

    void require(Executor executor) {
        if (!has(executor)) {
            throw new Refusal("there is no " + executor + " in the cast");
        }
    }

    void requireFaction(String key) {
        if (!factions.contains(key)) {
            throw new Refusal("there is no faction " + key + " in the cast");
        }
    }

    /** A leader who leaves hands over to the first of those who stay. */
    void move(Executor.OfPlayer player, String faction, int group) {
        int left = groupOf(player);
        members.put(player, new Member(nameOf(player), faction, group));
        if (left != group && leads(player, left)) {
            leaders.remove(left);
            if (playersIn(left).stream().findFirst().orElse(null) instanceof Executor.OfPlayer(int next)) {
                leaders.put(left, next);
            }
        }
        if (group != NONE) {
            leaders.putIfAbsent(group, player.id());
        }
    }

    void promote(Executor.OfPlayer player) {
        leaders.put(groupOf(player), player.id());
    }

    void removeGroup(int group) {
        members.remove(Executor.group(group));
        leaders.remove(group);
        members.replaceAll(
                (_, member) -> member.group() == group ? new Member(member.name(), member.faction(), NONE) : member);
    }
}
