package dev.bellows.script.ide.info;

import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.index.AttributeInfo;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What is known about a symbol, ready to be shown.
 *
 * @param declaration as code
 * @param notes such as {@code Returns} or the name of a parameter, each with its text
 * @param origin where it is declared
 */
public record Documentation(String declaration, List<Paragraph> paragraphs, List<Note> notes, String origin) {
    /** Prose, or lines of code. */
    public record Paragraph(String text, boolean isCode) {}

    /** A Doxygen command with its text. */
    public record Note(String subject, boolean isParameter, String text) {}

    public static Documentation plain(String declaration, String text) {
        return new Documentation(
                declaration, text.isEmpty() ? List.of() : List.of(new Paragraph(text, false)), List.of(), "");
    }

    /** An override that has no comment shows that of the method that it overrides. */
    public static Documentation of(Symbol symbol, Snapshot snapshot) {
        return of(symbol, Labels.declaration(symbol), snapshot);
    }

    public static Documentation of(Overload function, Snapshot snapshot) {
        return of(function.symbol(), Labels.declaration(function), snapshot);
    }

    private static Documentation of(Symbol symbol, String declaration, Snapshot snapshot) {
        if (symbol instanceof VariableSymbol variable && variable.isLocal()) {
            return plain(declaration, "");
        }
        List<Symbol> sources = new ArrayList<>(List.of(symbol));
        if (symbol instanceof FunctionSymbol method) {
            Members.overriddenBy(method).forEach(inherited -> sources.add(inherited.symbol()));
        }
        Doxygen comment = new Doxygen(sources.stream()
                .flatMap(source -> snapshot.placeOf(source).stream())
                .map(place -> DocComments.of(snapshot.source(place.location()).text(), place.offset()))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(""));
        List<Note> notes = new ArrayList<>(comment.notes());
        symbol.header()
                .attribute(AttributeInfo.OBSOLETE)
                .ifPresent(mark -> notes.addFirst(new Note("Obsolete", false, mark.subject())));
        if (symbol instanceof ClassSymbol type && type.layers().size() > 1) {
            String mods = type.layers().stream()
                    .filter(layer -> layer.isModded() && !layer.unit().isBuiltIn())
                    .map(layer -> layer.unit().mod())
                    .distinct()
                    .collect(Collectors.joining(", "));
            if (!mods.isEmpty()) {
                notes.add(new Note("Modded by", false, mods));
            }
        }
        String value = symbol instanceof VariableSymbol variable
                ? Constants.valueOf(variable, snapshot).map(" = "::concat).orElse("")
                : "";
        return new Documentation(declaration + value, comment.paragraphs(), notes, Labels.origin(symbol.unit()));
    }

    /** What the comment says of a parameter; empty if nothing. */
    public String ofParameter(String name) {
        return notes.stream()
                .filter(note -> note.isParameter() && note.subject().equals(name))
                .map(Note::text)
                .findFirst()
                .orElse("");
    }

    public String toMarkdown() {
        List<String> blocks = new ArrayList<>();
        if (!declaration.isEmpty()) {
            blocks.add(fenced(declaration));
        }
        paragraphs.forEach(paragraph -> blocks.add(
                paragraph.isCode()
                        ? fenced(paragraph.text())
                        : escaped(paragraph.text()).replace("\n", "  \n")));
        if (!notes.isEmpty()) {
            blocks.add(notes.stream()
                    .map(note -> (note.isParameter() ? "- `" + note.subject() + "` " : "- **" + note.subject() + "** ")
                            + escaped(note.text()))
                    .collect(Collectors.joining("\n")));
        }
        if (!origin.isEmpty()) {
            blocks.add("*" + escaped(origin) + "*");
        }
        return String.join("\n\n", blocks);
    }

    private static String fenced(String code) {
        return "```enforce\n" + code + "\n```";
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\*<\\[]", "\\\\$0");
    }
}
