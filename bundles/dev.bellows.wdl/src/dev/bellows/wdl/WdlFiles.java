package dev.bellows.wdl;

import dev.bellows.api.files.Definition;
import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.Graph;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.wdl.game.Game;
import dev.bellows.wdl.store.Note;
import dev.bellows.wdl.store.Place;
import dev.bellows.wdl.store.Store;
import dev.bellows.wdl.store.StoreNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Games in {@code .wdl} and {@code .wdz} files. */
final class WdlFiles implements FileType {
    private record Read(String text, Game game) {}

    private volatile @Nullable Read latest;

    @Override
    public String name() {
        return "WDL games";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("wdl", "wdz");
    }

    @Override
    public void checkSyntax(SourceFile file, Findings findings) throws IOException {
        load(file).notes().stream().filter(Note::isError).forEach(note -> report(note, findings));
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        String name = file.location().toString();
        if (!name.endsWith(".wdl") && !name.endsWith(".wdz")) {
            findings.error(
                    Span.START, "wdl-unreadable", "chiventure opens the file only if its extension is in lower case");
        }
        Game game = new Game(load(file));
        for (Note note : game.notes()) {
            report(
                    note,
                    findings,
                    game.fixFor(note).filter(_ -> !Store.isArchive(file.location())).stream()
                            .toArray(Fix[]::new));
        }
    }

    @Override
    public Optional<Graph> diagram(SourceFile file, Findings findings) throws IOException {
        Game game = new Game(load(file));
        Optional<Graph> map = game.map();
        if (map.isEmpty()) {
            game.notes().stream().filter(Note::isError).forEach(note -> report(note, findings));
        }
        return map;
    }

    @Override
    public Optional<Definition> definition(SourceFile file, int offset) throws IOException {
        if (Store.isArchive(file.location())) {
            return Optional.empty();
        }
        return gameOf(file.text()).referenceAt(offset).map(reference -> {
            StoreNode target = reference.target();
            Place place = target.type() == StoreNode.Type.STR ? target.place() : target.key();
            return new Definition(
                    reference.name().place().unquoted(), "Go to " + target.path(), file, place.unquoted());
        });
    }

    @Override
    public List<Proposal> proposals(SourceFile file, int offset) throws IOException {
        return Store.isArchive(file.location())
                ? List.of()
                : gameOf(file.text()).proposalsAt(offset);
    }

    /** The pointer asks at every move, so the game is read once for each text. */
    private Game gameOf(String text) {
        Read known = latest;
        if (known == null || !known.text().equals(text)) {
            known = new Read(text, new Game(Store.ofText(text)));
            latest = known;
        }
        return known.game();
    }

    private static Store load(SourceFile file) throws IOException {
        return Store.isArchive(file.location())
                ? Store.ofArchive(file.bytes())
                : Store.ofText(file.text(), file.bytes());
    }

    private static void report(Note note, Findings findings, Fix... fixes) {
        Span place = note.place().part().name().isEmpty() ? note.place().span() : Span.START;
        if (note.isError()) {
            findings.error(place, note.rule(), note.placedMessage(), fixes);
        } else {
            findings.warning(place, note.rule(), note.placedMessage(), fixes);
        }
    }
}
