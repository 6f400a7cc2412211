package dev.bellows.script.ui;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.view.Colour;
import dev.bellows.script.view.OutlineItem;
import dev.bellows.script.view.ScriptView;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.text.Colouring;
import dev.bellows.ui.text.Ink;
import dev.bellows.ui.text.Reading;
import dev.bellows.ui.text.Reading.Heading;
import dev.bellows.ui.text.Reading.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;

/** Colours, greyed branches and outline of a script, under the flags of its mod. */
public final class ScriptColouring extends Colouring {
    @Override
    protected Reading read(IDocument source, String text) {
        ScriptView view = view(ModFile.of(source), text);
        List<Span> spans = new ArrayList<>();
        view.colours()
                .forEach(range -> inkOf(range.colour())
                        .ifPresent(ink -> spans.add(new Span(ink, range.offset(), range.length()))));
        view.inactive().forEach(range -> spans.add(new Span(Ink.INACTIVE, range.offset(), range.length())));
        spans.sort(Comparator.comparingInt(Span::offset));
        return new Reading(spans, headings(view.outline()));
    }

    private static ScriptView view(Optional<ModFile> file, String text) {
        try {
            if (file.isPresent()) {
                Project project = file.get().project();
                return ScriptView.of(text, project.dialect(), project.defines());
            }
        } catch (ProjectException markedOnTheProject) {
            // The text is still worth colouring.
        }
        return ScriptView.of(text, Dialect.REFORGER, Set.of());
    }

    private static Optional<Ink> inkOf(Colour colour) {
        return switch (colour) {
            case KEYWORD, PRIMITIVE_TYPE -> Optional.of(Ink.KEYWORD);
            case STRING -> Optional.of(Ink.STRING);
            case NUMBER -> Optional.of(Ink.NUMBER);
            case COMMENT -> Optional.of(Ink.COMMENT);
            case DOC_COMMENT -> Optional.of(Ink.DOCUMENTATION);
            case DIRECTIVE, ATTRIBUTE -> Optional.of(Ink.DIRECTIVE);
            case TYPE -> Optional.of(Ink.TYPE);
            case FUNCTION_DECLARATION, FUNCTION_CALL -> Optional.of(Ink.FUNCTION);
            case FIELD, CONSTANT -> Optional.of(Ink.FIELD);
            case PARAMETER, LOCAL -> Optional.empty();
        };
    }

    private static List<Heading> headings(List<OutlineItem> items) {
        return items.stream()
                .map(item -> new Heading(
                        item.name(),
                        item.label()
                                        .substring(
                                                item.label().startsWith(item.name())
                                                        ? item.name().length()
                                                        : 0)
                                + (item.modifiers().contains("modded") ? " (modded)" : ""),
                        Icons.of(ScriptColouring.class, iconOf(item)),
                        regionOf(item.range()),
                        regionOf(item.nameRange()),
                        headings(item.children())))
                .toList();
    }

    private static Region regionOf(Range range) {
        return new Region(range.offset(), range.length());
    }

    private static String iconOf(OutlineItem item) {
        boolean hidden =
                item.modifiers().contains("private") || item.modifiers().contains("protected");
        return switch (item.kind()) {
            case CLASS -> "class";
            case ENUM -> "enum";
            case TYPEDEF -> "typedef";
            case FUNCTION, METHOD, CONSTRUCTOR, DESTRUCTOR -> hidden ? "method-hidden" : "method";
            case GLOBAL, FIELD -> hidden ? "field-hidden" : "field";
            case ENUM_ITEM, CONSTANT -> "constant";
        };
    }
}
