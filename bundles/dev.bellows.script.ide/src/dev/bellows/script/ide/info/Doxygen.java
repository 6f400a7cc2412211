package dev.bellows.script.ide.info;

import dev.bellows.script.ide.info.Documentation.Note;
import dev.bellows.script.ide.info.Documentation.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sorts the text of a comment into paragraphs, code and notes. A command that is not known stays as text. */
final class Doxygen {
    private static final Pattern COMMAND =
            Pattern.compile("[\\\\@](\\w+)\\s*(?:\\[[a-z, ]*\\]|\\{[.\\w]*\\})?:?\\s*(.*)");
    private static final Pattern MARKUP = Pattern.compile("[\\\\@](?:p|a|b|c|e|em|ref)\\s+");
    private static final Map<String, String> SUBJECTS = Map.of(
            "return",
            "Returns",
            "returns",
            "Returns",
            "note",
            "Note",
            "warning",
            "Warning",
            "attention",
            "Warning",
            "see",
            "See",
            "sa",
            "See",
            "deprecated",
            "Deprecated",
            "remark",
            "Note",
            "throws",
            "Throws");
    private static final Set<String> STRUCTURE = Set.of("addtogroup", "defgroup", "ingroup", "name", "fn", "class");

    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<String> pending = new ArrayList<>();
    private boolean inCode;
    private boolean inNote;

    Doxygen(String comment) {
        comment.lines().forEach(this::line);
        flush();
        notes.removeIf(note -> note.text().isEmpty());
    }

    List<Paragraph> paragraphs() {
        return paragraphs;
    }

    List<Note> notes() {
        return notes;
    }

    private void line(String written) {
        String line = MARKUP.matcher(written).replaceAll("").strip();
        Matcher command = COMMAND.matcher(line);
        String word = command.matches() ? command.group(1) : "";
        if (word.equals("code") || word.equals("endcode")) {
            flush();
            inCode = word.equals("code");
        } else if (inCode) {
            pending.add(written);
        } else if (word.equals("param") || SUBJECTS.containsKey(word)) {
            flush();
            String[] parts = command.group(2).split("[\\s:]+(- )?", 2);
            notes.add(
                    word.equals("param")
                            ? new Note(parts[0], true, parts.length > 1 ? parts[1] : "")
                            : new Note(SUBJECTS.getOrDefault(word, word), false, command.group(2)));
            inNote = true;
        } else if (word.equals("brief") || word.equals("details")) {
            flush();
            pending.add(command.group(2));
        } else if (line.isEmpty() || STRUCTURE.contains(word) || line.matches("[\\\\@][{}]")) {
            flush();
        } else if (inNote) {
            Note note = notes.removeLast();
            notes.add(new Note(note.subject(), note.isParameter(), (note.text() + " " + line).strip()));
        } else {
            pending.add(line);
        }
    }

    private void flush() {
        String text = String.join("\n", pending).stripIndent().strip();
        if (!text.isEmpty()) {
            paragraphs.add(new Paragraph(text, inCode));
        }
        pending.clear();
        inNote = false;
    }
}
