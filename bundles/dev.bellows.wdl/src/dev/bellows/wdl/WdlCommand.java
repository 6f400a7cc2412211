package dev.bellows.wdl;

import dev.bellows.api.commands.Command;
import dev.bellows.api.commands.CommandException;
import dev.bellows.api.commands.Invocation;
import dev.bellows.wdl.game.Game;
import dev.bellows.wdl.store.Note;
import dev.bellows.wdl.store.Part;
import dev.bellows.wdl.store.Store;
import dev.bellows.wdl.store.StoreJson;
import dev.bellows.wdl.store.StoreNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** {@code bellows wdl}. */
final class WdlCommand implements Command {
    @Override
    public String name() {
        return "wdl";
    }

    @Override
    public String summary() {
        return "Reads the object store of a WDL game.";
    }

    @Override
    public String help() {
        return """
                Usage: bellows wdl get FILE KEY.PATH
                       bellows wdl list FILE [KEY.PATH]
                       bellows wdl check FILE
                Reads the object store of a .wdl file, a .wdz archive or a folder.
                  get     Prints one value: a string as it is, anything else as JSON.
                  list    Prints the path and type of each member or element.
                  check   Checks the game. Unlike 'bellows check', it takes a folder as one game.
                A path is keys with dots between them, and [0] picks from a list.
                """;
    }

    @Override
    public int run(Invocation invocation) throws CommandException, IOException {
        List<String> words = invocation.arguments();
        String verb = words.isEmpty() ? "" : words.getFirst();
        boolean understood = switch (verb) {
            case "get" -> words.size() == 3;
            case "list" -> words.size() == 2 || words.size() == 3;
            case "check" -> words.size() == 2;
            default -> false;
        };
        if (!understood) {
            throw new CommandException("wdl takes 'get FILE KEY.PATH', 'list FILE [KEY.PATH]' or 'check FILE'");
        }
        String file = words.get(1);
        Store store = Store.read(invocation.path(file));
        if (verb.equals("check")) {
            return check(store, file, invocation.out());
        }
        if (!store.loaded()) {
            store.notes().stream()
                    .filter(Note::isError)
                    .forEach(note -> invocation.out().println(line(file, note)));
            return FAULTS;
        }
        String path = words.size() == 3 ? words.get(2) : "";
        Optional<StoreNode> found = store.root().get(path);
        if (found.isEmpty()) {
            invocation.err().println("bellows: " + store.explainAbsence(path));
            return FAULTS;
        }
        StoreNode node = found.get();
        store.notes().stream()
                .filter(note -> note.isError() || concerns(note, node))
                .forEach(note -> invocation.err().println(line(file, note)));
        if (verb.equals("list")) {
            node.children().forEach(child -> invocation.out().println(child.path() + "\t" + child.type()));
        } else {
            invocation.out().println(node.type() == StoreNode.Type.STR ? node.text() : StoreJson.of(node));
        }
        return FINE;
    }

    /** Whether a note tells that the value differs from what is written. */
    private static boolean concerns(Note note, StoreNode node) {
        return note.place().part() == node.place().part()
                && node.place().span().touches(note.place().span().offset());
    }

    private static int check(Store store, String file, PrintWriter out) {
        List<Note> notes = new Game(store).notes();
        notes.forEach(note -> out.println(line(file, note)));
        long errors = notes.stream().filter(Note::isError).count();
        out.println("Checked the game: " + counted(errors, "error") + ", " + counted(notes.size() - errors, "warning")
                + ".");
        return errors == 0 ? FINE : FAULTS;
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String line(String file, Note note) {
        Part part = note.place().part();
        return (part.name().isEmpty() ? file : file.replaceFirst("[/\\\\]*$", "/") + part.name()) + ":"
                + part.position(note.place().span().offset()) + ": " + (note.isError() ? "error" : "warning") + ": "
                + note.message().replaceAll("\\R", " ") + " [" + note.rule() + "]";
    }
}
