package dev.bellows.tasks.plan;

import dev.bellows.model.tasks.Cast;
import dev.bellows.model.tasks.Entity;
import dev.bellows.model.tasks.Group;
import dev.bellows.model.tasks.Player;
import dev.bellows.model.tasks.TasksFactory;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import dev.bellows.tasks.words.WordException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Reads the lines of a plan that say who is on the server. They may stand in any order. */
final class CastReader {
    static final Set<String> KEYWORDS = Set.of("faction", "group", "player", "entity");

    private final Cast cast;
    private final Set<String> declared = new HashSet<>();
    private final List<Consumer<CastNames>> references = new ArrayList<>();
    private final List<Consumer<CastNames>> leaders = new ArrayList<>();

    private CastReader(Cast cast) {
        this.cast = cast;
    }

    static CastNames read(List<Statement> top, Cast cast, Faults faults) {
        CastReader reader = new CastReader(cast);
        for (String keyword : List.of("faction", "group", "player", "entity")) {
            top.stream().filter(line -> line.is(keyword)).forEach(line -> faults.during(() -> reader.declare(line)));
        }
        CastNames names = new CastNames(cast);
        reader.references.addAll(reader.leaders);
        reader.references.forEach(reference -> faults.during(() -> reference.accept(names)));
        return names;
    }

    private void declare(Statement line) {
        if (line.hasBlock) {
            throw line.key().wrong("a " + line.key().text() + " takes one line, with no block");
        }
        switch (line.key().text()) {
            case "faction" -> {
                options(line, 1, "faction KEY");
                once("faction", line.words.get(1));
                cast.getFactions().add(line.words.get(1).text());
            }
            case "group" -> group(line);
            case "player" -> player(line);
            default -> entity(line);
        }
    }

    private void group(Statement line) {
        Map<String, Word> options =
                options(line, 2, "group ID NAME [faction KEY] [leader PLAYER]", "faction", "leader");
        Group group = TasksFactory.eINSTANCE.createGroup();
        group.setId(identify(line));
        group.setName(line.words.get(2).text());
        cast.getGroups().add(group);
        Optional.ofNullable(options.get("faction")).ifPresent(key -> group.setFaction(faction(key)));
        Optional.ofNullable(options.get("leader"))
                .ifPresent(word -> leaders.add(names -> {
                    int id = names.player(word);
                    if (cast.getPlayers().stream()
                            .noneMatch(player -> player.getId() == id && player.getGroup() == group.getId())) {
                        throw word.wrong("the leader of a group must be a player in it");
                    }
                    group.setLeader(id);
                }));
    }

    private void player(Statement line) {
        Map<String, Word> options = options(line, 2, "player ID NAME [faction KEY] [group GROUP]", "faction", "group");
        Player player = TasksFactory.eINSTANCE.createPlayer();
        player.setId(identify(line));
        player.setName(line.words.get(2).text());
        cast.getPlayers().add(player);
        affiliate(options, player::setFaction, player::setGroup);
    }

    private void entity(Statement line) {
        Map<String, Word> options = options(line, 1, "entity NAME [faction KEY] [group GROUP]", "faction", "group");
        once("entity", line.words.get(1));
        Entity entity = TasksFactory.eINSTANCE.createEntity();
        entity.setName(line.words.get(1).text());
        cast.getEntities().add(entity);
        affiliate(options, entity::setFaction, entity::setGroup);
    }

    private void affiliate(Map<String, Word> options, Consumer<String> setFaction, IntConsumer setGroup) {
        Optional<String> faction = Optional.ofNullable(options.get("faction")).map(this::faction);
        faction.ifPresent(setFaction);
        Optional.ofNullable(options.get("group"))
                .ifPresent(word -> references.add(names -> {
                    int id = names.group(word);
                    Group group = cast.getGroups().stream()
                            .filter(each -> each.getId() == id)
                            .findFirst()
                            .orElseThrow(() -> unknown(word, "the cast has no group " + id));
                    if (faction.filter(key -> !key.equals(group.getFaction())).isPresent()) {
                        throw word.wrong("this group is not of the faction " + faction.get());
                    }
                    setGroup.accept(id);
                }));
    }

    private String faction(Word key) {
        if (!declared.contains("faction " + key.text())) {
            throw unknown(key, "the cast has no such faction; add the line 'faction " + Word.written(key.text()) + "'");
        }
        return key.text();
    }

    private static WordException unknown(Word word, String message) {
        return new WordException(CastNames.UNKNOWN_RULE, message, word.offset(), word.length());
    }

    /** The id of a player or a group, once it and the name are known to be new. */
    private int identify(Statement line) {
        Word id = line.words.get(1);
        Word name = line.words.get(2);
        if (id.id() < 0) {
            throw id.wrong("an id cannot be negative");
        }
        if (name.isId()) {
            throw name.wrong("a name cannot be a number, which would read as an id");
        }
        once(line.key().text(), new Word(String.valueOf(id.id()), id.offset(), id.length()));
        if (!name.text().isEmpty()) {
            once(line.key().text(), name);
        }
        return id.id();
    }

    private void once(String kind, Word name) {
        if (!declared.add(kind + " " + name.text())) {
            throw name.wrong("the cast already has the " + kind + " " + Word.written(name.text()));
        }
    }

    private static Map<String, Word> options(Statement line, int fixed, String usage, String... keys) {
        List<Word> words = line.arguments();
        if (words.size() < fixed || (words.size() - fixed) % 2 != 0) {
            throw line.key().wrong("write '" + usage + "'");
        }
        Map<String, Word> options = new HashMap<>();
        for (int i = fixed; i < words.size(); i += 2) {
            if (!List.of(keys).contains(words.get(i).text())
                    || options.put(words.get(i).text(), words.get(i + 1)) != null) {
                throw words.get(i).wrong("write '" + usage + "'");
            }
        }
        return options;
    }
}
