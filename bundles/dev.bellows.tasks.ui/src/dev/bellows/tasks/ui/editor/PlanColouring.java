package dev.bellows.tasks.ui.editor;

import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.text.Colouring;
import dev.bellows.ui.text.Ink;
import dev.bellows.ui.text.Reading;
import dev.bellows.ui.text.Reading.Heading;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** Colours and outline of a plan. */
public final class PlanColouring extends Colouring {
    private static final Pattern PIECE = Pattern.compile("(?m)(//.*+)|(\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"?)"
            + "|(?<=^|\\s)(task-plan|extended|task|scenario|faction|group|player|entity|leader|expect)(?=\\s)"
            + "|^[ \\t]*+([a-z-]++)|(-?\\b[0-9][0-9.]*+\\b)|\\b([A-Z_]{2,}+)\\b");

    /** One for each group of {@link #PIECE}. */
    private static final List<Ink> INKS =
            List.of(Ink.COMMENT, Ink.STRING, Ink.KEYWORD, Ink.FIELD, Ink.NUMBER, Ink.TYPE);

    private static final Set<String> HEADS = Set.of("extended", "task", "expect");

    private final ImageDescriptor taskIcon = Icons.of(getClass(), "task");
    private final ImageDescriptor scenarioIcon = Icons.of(getClass(), "simulate");

    @Override
    protected Reading read(IDocument source, String text) {
        List<Reading.Span> spans = new ArrayList<>();
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            for (int group = 1; group <= INKS.size(); group++) {
                if (piece.start(group) >= 0) {
                    Ink ink = HEADS.contains(piece.group(group)) ? Ink.KEYWORD : INKS.get(group - 1);
                    spans.add(new Reading.Span(ink, piece.start(group), piece.end(group) - piece.start(group)));
                }
            }
        }
        PlanDocument document = PlanDocument.parse(text);
        List<Heading> outline = new ArrayList<>(headings(document.plan().getTasks(), document));
        for (Scenario scenario : document.plan().getScenarios()) {
            IRegion head = region(document.placeOf(scenario));
            outline.add(new Heading(Texts.oneLine(scenario.getName()), "", scenarioIcon, head, head, List.of()));
        }
        return new Reading(spans, outline);
    }

    private List<Heading> headings(List<Task> tasks, PlanDocument document) {
        return tasks.stream()
                .map(task -> new Heading(
                        Texts.oneLine(task.getId()),
                        " " + Texts.oneLine(task.getName()),
                        taskIcon,
                        region(document.extentOf(task)),
                        region(document.placeOf(task)),
                        headings(task.getChildren(), document)))
                .toList();
    }

    private static IRegion region(Span span) {
        return new Region(span.offset(), span.length());
    }
}
