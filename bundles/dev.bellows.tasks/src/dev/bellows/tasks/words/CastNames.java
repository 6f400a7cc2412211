package dev.bellows.tasks.words;

import dev.bellows.model.tasks.Cast;
import dev.bellows.model.tasks.value.Executor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Turns the names by which a plan refers to players and groups into ids, and back. A number is always an id. */
public final class CastNames {
    public static final String UNKNOWN_RULE = "unknown-cast-member";

    private final Map<String, Integer> players = new HashMap<>();
    private final Map<String, Integer> groups = new HashMap<>();
    private final Map<Executor, String> names = new HashMap<>();

    public CastNames(Cast cast) {
        cast.getPlayers().forEach(player -> learn(players, player.getName(), player.getId(), Executor::player));
        cast.getGroups().forEach(group -> learn(groups, group.getName(), group.getId(), Executor::group));
    }

    private void learn(Map<String, Integer> ids, String name, int id, IntFunction<Executor> kind) {
        if (!name.isEmpty() && !new Word(name, 0, 0).isId() && ids.putIfAbsent(name, id) == null) {
            names.putIfAbsent(kind.apply(id), name);
        }
    }

    public int player(Word word) {
        return idOf(players, "player", word);
    }

    public int group(Word word) {
        return idOf(groups, "group", word);
    }

    private static int idOf(Map<String, Integer> ids, String kind, Word word) {
        if (word.isId()) {
            return word.id();
        }
        Integer id = ids.get(word.text());
        if (id == null) {
            String message = "the cast has no " + kind + " named " + Word.quoted(word.text());
            throw new WordException(UNKNOWN_RULE, message, word.offset(), word.length());
        }
        return id;
    }

    /** Reads pairs such as {@code player Ada, group 2, entity Truck}, or the one word {@code nobody}. */
    public List<Executor> executors(List<Word> words) {
        if (words.size() == 1 && words.getFirst().text().equals("nobody")) {
            return List.of();
        }
        List<Executor> executors = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 2) {
            Word kind = words.get(i);
            if (i + 1 == words.size() || !Set.of("player", "group", "entity").contains(kind.text())) {
                throw kind.wrong("expected 'player', 'group' or 'entity', and then a name or an id");
            }
            Word name = words.get(i + 1);
            executors.add(
                    switch (kind.text()) {
                        case "player" -> Executor.player(player(name));
                        case "group" -> Executor.group(group(name));
                        default -> Executor.entity(name.text());
                    });
        }
        return executors;
    }

    /** The name of an executor, or else its id. */
    public String nameOf(Executor executor) {
        return switch (executor) {
            case Executor.OfPlayer(int id) -> names.getOrDefault(executor, String.valueOf(id));
            case Executor.OfGroup(int id) -> names.getOrDefault(executor, String.valueOf(id));
            case Executor.OfEntity(String name) -> name;
        };
    }

    /** The kind and the name of an executor. */
    public List<String> wordsOf(Executor executor) {
        String kind = executor.toString();
        return List.of(kind.substring(0, kind.indexOf(' ')), nameOf(executor));
    }
}
