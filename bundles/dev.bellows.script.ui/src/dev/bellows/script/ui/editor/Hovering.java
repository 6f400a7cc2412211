package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.info.Hover;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.ui.LiveValues;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.check.Markers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Shows the documentation of what the mouse rests on, and its value while a debugger has stopped there. */
@NonNullByDefault({})
public final class Hovering implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get();
        return ScriptColouring.regionOf(Lines.word(text, Math.min(offset, text.length())));
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return OpenFiles.ifReady(viewer.getDocument())
                .filter(file -> region.getLength() > 0
                        && !hasProblem(viewer, region)
                        && region.getOffset() < file.text().length())
                .flatMap(file -> Hover.at(file, region.getOffset() + 1))
                .<Object>map(hover -> withValue(hover.documentation(), viewer, region.getOffset()))
                .orElse(null);
    }

    private static Documentation withValue(Documentation known, ITextViewer viewer, int offset) {
        List<Documentation.Paragraph> paragraphs = new ArrayList<>(known.paragraphs());
        Optional.ofNullable(Adapters.adapt(viewer.getDocument(), LiveValues.class, false))
                .flatMap(values -> values.at(offset))
                .ifPresent(value -> paragraphs.addFirst(new Documentation.Paragraph(value, true)));
        return new Documentation(known.declaration(), paragraphs, known.notes(), known.origin());
    }

    /** Where there is a problem, its own hover says so and offers the fixes. */
    private static boolean hasProblem(ITextViewer viewer, IRegion region) {
        List<Annotation> marks = new ArrayList<>();
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
            model.getAnnotationIterator(region.getOffset(), region.getLength(), true, true)
                    .forEachRemaining(marks::add);
        }
        return marks.stream()
                .anyMatch(mark -> mark instanceof MarkerAnnotation shown
                        && shown.getMarker().getAttribute(Markers.RULE, null) != null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region) instanceof Documentation documentation
                ? documentation.declaration()
                : null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return DocumentationControl.CREATOR;
    }
}
