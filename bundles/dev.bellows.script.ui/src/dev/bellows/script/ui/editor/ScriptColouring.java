package dev.bellows.script.ui.editor;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.info.SemanticColours;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.text.Folds;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.ui.Glyphs;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.script.view.Colour;
import dev.bellows.script.view.OutlineItem;
import dev.bellows.script.view.ScriptView;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.UiThread;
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
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.custom.StyledText;

/** Colours, greyed branches, outline and folds of a script. Until its project is read, the text alone decides the colours. */
public final class ScriptColouring extends Colouring {
    private volatile boolean preparing;

    @Override
    @NonNullByDefault({})
    public void install(ITextViewer viewer) {
        super.install(viewer);
        StyledText text = viewer.getTextWidget();
        UiThread.later(
                text,
                () -> ModFile.of(viewer.getDocument())
                        .flatMap(ModFile::mod)
                        .ifPresent(mod -> mod.onChange(text, this::readAgain)));
    }

    @Override
    protected Reading read(IDocument source, String text) {
        Optional<OpenFile> file = OpenFiles.of(source).filter(OpenFile::isScript);
        ScriptView view;
        List<SemanticColours.Span> colours;
        if (file.isPresent() && file.get().workspace().isReady()) {
            OpenScript script = file.get().withText(text).script();
            view = ScriptView.of(text, script.scanned());
            colours = SemanticColours.of(script, view);
        } else {
            view = file.map(known -> ScriptView.of(
                            text, known.project().dialect(), ScriptChecker.flagsOf(known.project(), known.location())))
                    .orElseGet(() -> ScriptView.of(text, Dialect.REFORGER, Set.of()));
            colours = SemanticColours.of(view);
            file.ifPresent(this::prepare);
        }
        List<Span> spans = new ArrayList<>();
        colours.forEach(span -> spans.add(
                new Span(inkOf(span.colour()), span.offset(), span.length(), span.isStatic(), span.isObsolete())));
        view.inactive().forEach(range -> spans.add(new Span(Ink.INACTIVE, range.offset(), range.length())));
        spans.sort(Comparator.comparingInt(Span::offset));
        return new Reading(
                spans,
                headings(view.outline()),
                Folds.of(text).stream().map(fold -> regionOf(fold.range())).toList());
    }

    private void prepare(OpenFile file) {
        if (!preparing) {
            preparing = true;
            Job.createSystem("Reading scripts", (ICoreRunnable) _ -> {
                        file.snapshot();
                        preparing = false;
                        readAgain();
                    })
                    .schedule();
        }
    }

    static Ink inkOf(Colour colour) {
        return switch (colour) {
            case KEYWORD, PRIMITIVE_TYPE -> Ink.KEYWORD;
            case STRING -> Ink.STRING;
            case NUMBER -> Ink.NUMBER;
            case COMMENT -> Ink.COMMENT;
            case DOC_COMMENT -> Ink.DOCUMENTATION;
            case DIRECTIVE, ATTRIBUTE -> Ink.DIRECTIVE;
            case TYPE -> Ink.TYPE;
            case FUNCTION_DECLARATION, FUNCTION_CALL -> Ink.FUNCTION;
            case FIELD -> Ink.FIELD;
            case CONSTANT -> Ink.CONSTANT;
            case PARAMETER, LOCAL -> Ink.VARIABLE;
        };
    }

    private static List<Heading> headings(List<OutlineItem> items) {
        return items.stream()
                .map(item -> new Heading(
                        item.name(),
                        item.label().substring(item.name().length())
                                + (item.modifiers().contains("modded") ? " (modded)" : ""),
                        Glyphs.of(glyphOf(item)),
                        regionOf(item.range()),
                        regionOf(item.nameRange()),
                        headings(item.children())))
                .toList();
    }

    static IRegion regionOf(Range range) {
        return new Region(range.offset(), range.length());
    }

    private static Glyph glyphOf(OutlineItem item) {
        boolean hidden =
                item.modifiers().contains("private") || item.modifiers().contains("protected");
        return switch (item.kind()) {
            case CLASS -> Glyph.CLASS;
            case ENUM -> Glyph.ENUM;
            case TYPEDEF -> Glyph.TYPEDEF;
            case FUNCTION, METHOD, CONSTRUCTOR, DESTRUCTOR -> hidden ? Glyph.HIDDEN_METHOD : Glyph.METHOD;
            case GLOBAL, FIELD -> hidden ? Glyph.HIDDEN_FIELD : Glyph.FIELD;
            case ENUM_ITEM, CONSTANT -> Glyph.CONSTANT;
        };
    }
}
