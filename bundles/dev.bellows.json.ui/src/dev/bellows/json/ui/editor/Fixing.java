package dev.bellows.json.ui.editor;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.assist.Mending;
import dev.bellows.json.syntax.Conventions;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.change.Change;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.ui.change.FixProposal;
import dev.bellows.ui.check.Markers;
import dev.bellows.ui.mods.ModFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** Offers the fixes of a JSON file's markers, and one that mends all its syntax errors at once. */
@NonNullByDefault({})
public final class Fixing implements IMarkerResolutionGenerator2 {
    private static final Set<String> WITHOUT_FIXES = Set.of(
            "json-root",
            "json-encoding",
            "json-unknown-class",
            "json-invalid-key",
            "json-unregistered-key",
            "json-excluded-key",
            "json-number-range");

    @Override
    public boolean hasResolutions(IMarker marker) {
        String rule = marker.getAttribute(Markers.RULE, "");
        return marker.getResource() instanceof IFile file
                && "json".equalsIgnoreCase(file.getFileExtension())
                && rule.startsWith("json-")
                && !WITHOUT_FIXES.contains(rule);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        ModFile from = ModFile.of(marker.getResource());
        if (!hasResolutions(marker) || !(textOf((IFile) marker.getResource(), from) instanceof String text)) {
            return new IMarkerResolution[0];
        }
        JsonDocument document = JsonDocument.parse(text);
        List<Finding> findings = JsonFile.ifReady(from)
                .map(file -> file.findings(text))
                .orElseGet(() -> document.isValid() ? Conventions.duplicateKeys(document) : document.errors());
        List<Fix> fixes = new ArrayList<>();
        findings.stream()
                .filter(finding -> shows(marker, finding.problem()))
                .forEach(finding -> fixes.addAll(finding.fixes()));
        if (document.errors().size() > 1 && marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR) {
            Mending.mended(document)
                    .ifPresent(mended -> fixes.add(difference("Fix all syntax errors in this file", text, mended)));
        }
        return fixes.stream()
                .map(fix -> new FixProposal(
                        from,
                        Change.of(
                                fix.label(),
                                from.location(),
                                text,
                                new TextEdit(fix.offset(), fix.length(), fix.replacement()))))
                .toArray(IMarkerResolution[]::new);
    }

    /** That of its editor if it has one; null when it cannot be read. */
    private static String textOf(IFile file, ModFile from) {
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        try {
            return buffer == null
                    ? SourceText.read(from.location()).text()
                    : buffer.getDocument().get();
        } catch (UnreadableFileException markedOnTheFile) {
            return null;
        }
    }

    /** A marker for something missing stands on the character before. */
    private static boolean shows(IMarker marker, Problem problem) {
        return marker.getAttribute(IMarker.CHAR_START, -1) == problem.offset() - (problem.length() == 0 ? 1 : 0)
                && marker.getAttribute(Markers.RULE, "").equals(problem.rule());
    }

    private static Fix difference(String label, String before, String after) {
        int start = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        int tail = 0;
        while (start + tail < Math.min(before.length(), after.length())
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new Fix(label, start, before.length() - start - tail, after.substring(start, after.length() - tail));
    }
}
