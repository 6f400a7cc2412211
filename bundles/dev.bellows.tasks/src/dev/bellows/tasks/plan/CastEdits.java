package dev.bellows.tasks.plan;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.tasks.Cast;
import dev.bellows.model.tasks.Group;
import dev.bellows.model.tasks.Player;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.document.Splices;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import java.util.List;
import java.util.function.Predicate;

/** Edits the cast of a plan. Each edit returns the whole new text, and is refused if the plan would no longer read. */
public final class CastEdits {
    private static final List<String> ORDER = List.of(PlanDocument.HEADER, "faction", "group", "player", "entity");

    private final PlanDocument document;
    private final List<Statement> top;
    private final PlanLines lines;
    private final Cast cast;

    CastEdits(PlanDocument document, List<Statement> top, PlanLines lines) {
        this.document = document;
        this.top = top;
        this.lines = lines;
        this.cast = document.plan().getCast();
    }

    public String addFaction(String key) {
        return add("faction", Word.written(key));
    }

    /** @param faction empty for none */
    public String addGroup(String name, String faction) {
        int id = cast.getGroups().stream().mapToInt(Group::getId).max().orElse(0) + 1;
        return add("group", id + " " + Word.written(name) + writer().affiliation(faction, -1));
    }

    /** @param group an id, or -1; a player in a group has its faction */
    public String addPlayer(String name, String faction, int group) {
        int id = cast.getPlayers().stream().mapToInt(Player::getId).max().orElse(0) + 1;
        return add("player", id + " " + Word.written(name) + writer().affiliation(group < 0 ? faction : "", group));
    }

    /** Writes a whole cast into a plan that has none. */
    public String addAll(Cast newcomers) {
        String written = "\n" + new PlanWriter(new CastNames(newcomers)).cast(newcomers);
        return edited(lines.after(top.getFirst().end, "", lines.restyled(written)));
    }

    public String removeFaction(String key) {
        return edited(lines.removeLine(line("faction", word -> word.text().equals(key))));
    }

    public String remove(Executor member) {
        return edited(lines.removeLine(lineOf(member)));
    }

    public String makeLeader(int player) {
        int group = Roster.of(cast).groupOf(Executor.player(player));
        if (group == Roster.NONE) {
            throw new EditRefusedException("Only a player in a group can lead it.");
        }
        List<Word> words = lineOf(Executor.group(group)).words;
        String name = Word.written(writer().names().nameOf(Executor.player(player)));
        for (int key = 3; key + 1 < words.size(); key += 2) {
            if (words.get(key).text().equals("leader")) {
                Word old = words.get(key + 1);
                return edited(new TextEdit(old.offset(), old.length(), name));
            }
        }
        return edited(new TextEdit(words.getLast().end(), 0, " leader " + name));
    }

    public Span placeOf(Executor member) {
        return lineOf(member).head();
    }

    private PlanWriter writer() {
        return new PlanWriter(new CastNames(cast));
    }

    private String add(String keyword, String rest) {
        List<String> earlier = ORDER.subList(0, ORDER.indexOf(keyword) + 1);
        Statement last = top.reversed().stream()
                .filter(line -> earlier.contains(line.key().text()))
                .findFirst()
                .orElseThrow();
        String line = keyword + " " + rest;
        return edited(lines.after(last.end, "", last.is(PlanDocument.HEADER) ? List.of("", line) : List.of(line)));
    }

    private Statement lineOf(Executor member) {
        return switch (member) {
            case Executor.OfPlayer(int id) -> line("player", word -> word.isId() && word.id() == id);
            case Executor.OfGroup(int id) -> line("group", word -> word.isId() && word.id() == id);
            case Executor.OfEntity(String name) ->
                line("entity", word -> word.text().equals(name));
        };
    }

    private Statement line(String keyword, Predicate<Word> identified) {
        return top.stream()
                .filter(line -> line.is(keyword) && line.words.size() > 1 && identified.test(line.words.get(1)))
                .findFirst()
                .orElseThrow(() -> new EditRefusedException("The cast has no such " + keyword + "."));
    }

    private String edited(TextEdit edit) {
        document.requireEditable();
        PlanDocument changed =
                PlanDocument.parse(Splices.apply(document.source().text(), List.of(edit)));
        if (changed.faults().isEmpty()) {
            return changed.source().text();
        }
        Problem fault = changed.faults().getFirst();
        String line = changed.source()
                .line(changed.source().position(fault.offset()).line())
                .strip();
        throw new EditRefusedException("That would break '" + line + "': " + fault.message() + ".");
    }
}
