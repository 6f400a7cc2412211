package dev.bellows.script.ui.change;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.script.ide.change.Modding;
import dev.bellows.script.ide.change.QuickFixes;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.check.Markers;
import dev.bellows.ui.mods.ModFile;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Offers the quick fixes of markers, and at the caret those that no marker offers, with the assists. */
@NonNullByDefault({})
public final class Fixing implements IQuickAssistProcessor, IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        if (!(marker.getResource() instanceof IFile)) {
            return false;
        }
        ModFile from = ModFile.of(marker.getResource());
        String rule = marker.getAttribute(Markers.RULE, "");
        return OpenFile.isScript(from.location())
                ? QuickFixes.mayFix(rule, marker.getAttribute(IMarker.MESSAGE, ""))
                : OpenFiles.mayFix(from, rule);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        ModFile from = ModFile.of(marker.getResource());
        int start = marker.getAttribute(IMarker.CHAR_START, -1);
        return OpenFiles.ifReady(from).stream()
                .filter(file -> start >= 0 && start < file.text().length())
                .flatMap(file -> QuickFixes.at(file, new Range(start, start + 1)).stream())
                .filter(fix -> shows(marker, fix.problem()))
                .map(fix -> new FixProposal(from, fix.change()))
                .toArray(IMarkerResolution[]::new);
    }

    private static boolean shows(IMarker marker, Problem problem) {
        int start = problem.length() == 0 ? problem.offset() - 1 : problem.offset();
        return marker.getAttribute(IMarker.CHAR_START, -1) == start
                && marker.getAttribute(Markers.RULE, "").equals(problem.rule());
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        List<IMarker> offered = new ArrayList<>();
        Range selection = new Range(context.getOffset(), context.getOffset() + Math.max(0, context.getLength()));
        IAnnotationModel model = viewer.getAnnotationModel();
        // The platform itself lists the fixes of each marker that holds the selection, edges included.
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation instanceof MarkerAnnotation shown
                    && model.getPosition(shown) instanceof Position place
                    && place.getOffset() <= selection.offset()
                    && selection.end() <= place.getOffset() + place.getLength()) {
                offered.add(shown.getMarker());
            }
        });
        List<ICompletionProposal> proposals = new ArrayList<>();
        ModFile.of(viewer.getDocument())
                .ifPresent(from -> OpenFiles.ifReady(from).ifPresent(file -> {
                    for (QuickFixes.QuickFix fix : QuickFixes.at(file, selection)) {
                        if (offered.stream().noneMatch(marker -> shows(marker, fix.problem()))) {
                            proposals.add(new FixProposal(from, fix.change()));
                        }
                    }
                    Modding.at(file, context.getOffset())
                            .forEach(change -> proposals.add(new FixProposal(from, change)));
                }));
        return proposals.toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation shown && hasResolutions(shown.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
