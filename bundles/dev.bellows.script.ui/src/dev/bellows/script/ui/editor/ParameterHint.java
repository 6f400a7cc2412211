package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.info.SignatureHelp;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.ui.OpenFiles;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationExtension;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;

/** The signatures of the call around the caret, one a line, with the current parameter in bold. */
@NonNullByDefault({})
record ParameterHint(int opener, List<String> labels) implements IContextInformation, IContextInformationExtension {
    private static final int MOST = 6;

    private static Optional<SignatureHelp> helpAt(IDocument document, int offset) {
        return OpenFiles.ifReady(document).filter(OpenFile::isScript).flatMap(file -> SignatureHelp.at(file, offset));
    }

    static Optional<ParameterHint> at(IDocument document, int offset) {
        return helpAt(document, offset)
                .filter(help -> help.signatures().stream()
                        .anyMatch(signature -> !signature.parameters().isEmpty()))
                .map(help -> new ParameterHint(
                        help.opener(),
                        help.signatures().stream()
                                .limit(MOST)
                                .map(SignatureHelp.Signature::label)
                                .toList()));
    }

    @Override
    public String getContextDisplayString() {
        return labels.getFirst();
    }

    @Override
    public String getInformationDisplayString() {
        return String.join("\n", labels);
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public int getContextInformationPosition() {
        return opener + 1;
    }

    /** Follows the caret from argument to argument, by the text alone. */
    static final class Follower implements IContextInformationValidator, IContextInformationPresenter {
        private ParameterHint hint;
        private IDocument document;
        private List<SignatureHelp.Signature> signatures = List.of();

        @Override
        public void install(IContextInformation information, ITextViewer viewer, int offset) {
            ParameterHint shown = information instanceof ParameterHint own ? own : null;
            document = viewer.getDocument();
            if (shown != null && shown != hint) {
                signatures = helpAt(document, shown.opener + 1)
                        .map(SignatureHelp::signatures)
                        .orElse(List.of());
            }
            hint = shown;
        }

        @Override
        public boolean isContextInformationValid(int offset) {
            if (hint == null || offset > document.getLength()) {
                return false;
            }
            Code code = new Code(document.get());
            int opener = code.opener(offset);
            while (opener > hint.opener) {
                opener = code.opener(opener);
            }
            return opener == hint.opener && code.charAt(opener) == '(';
        }

        @Override
        public boolean updatePresentation(int offset, TextPresentation presentation) {
            presentation.clear();
            int lineStart = 0;
            Code code = new Code(document.get());
            for (SignatureHelp.Signature signature : signatures.subList(0, Math.min(MOST, signatures.size()))) {
                int current = SignatureHelp.parameterAt(code, hint.opener, offset, signature.names());
                if (current >= 0) {
                    Range parameter = signature.parameters().get(current);
                    presentation.addStyleRange(
                            new StyleRange(lineStart + parameter.offset(), parameter.length(), null, null, SWT.BOLD));
                }
                lineStart += signature.label().length() + 1;
            }
            presentation.setDefaultStyleRange(
                    new StyleRange(0, hint.getInformationDisplayString().length(), null, null, SWT.NORMAL));
            return true;
        }
    }
}
