package dev.bellows.ui.text;

import dev.bellows.ui.shell.Appearance;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.text.Reading.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/**
 * Colours an editor from readings of its whole text, which are made off the UI thread after each change. A language
 * extends this and registers it as a presentation reconciler of the Generic Editor.
 */
public abstract class Colouring extends PresentationReconciler {
    private static final String KEY = Colouring.class.getName();
    private static final int DELAY_MILLISECONDS = 30;

    private final Tracker tracker = new Tracker();
    private final Job reader = Job.createSystem("Colouring text", (ICoreRunnable) _ -> readInBackground());
    private final List<Consumer<Reading>> listeners = new ArrayList<>();
    private @Nullable ITextViewer viewer;
    private volatile @Nullable IDocument document;
    private volatile int changes;
    private Spans spans = new Spans(List.of());
    private Reading reading = Reading.NONE;

    /** Reads a text, on any thread. The document tells which file it is and must not be changed. */
    protected abstract Reading read(IDocument source, String text);

    /** The colouring of a viewer, if it shows one of our languages. */
    static Optional<Colouring> of(@Nullable ITextViewer viewer) {
        if (viewer == null || viewer.getTextWidget() == null) {
            return Optional.empty();
        }
        return viewer.getTextWidget().getData(KEY) instanceof Colouring found ? Optional.of(found) : Optional.empty();
    }

    /** Has the text read again, since something else that its reading depends on has changed. For any thread. */
    protected final void readAgain() {
        reader.schedule();
    }

    Reading reading() {
        return reading;
    }

    /** Hears the current reading and each later one, on the UI thread. */
    void listen(Consumer<Reading> listener) {
        listeners.add(listener);
        listener.accept(reading);
    }

    @Override
    @NonNullByDefault({})
    public void install(ITextViewer newViewer) {
        viewer = newViewer;
        setDamager(tracker, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(tracker, IDocument.DEFAULT_CONTENT_TYPE);
        newViewer.getTextWidget().setData(KEY, this);
        newViewer.getTextWidget().addListener(SWT.FocusIn, _ -> reader.schedule());
        Appearance.onChange(newViewer.getTextWidget(), newViewer::invalidateTextPresentation);
        super.install(newViewer);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        tracker.setDocument(null);
        viewer = null;
    }

    private void readInBackground() {
        IDocument source = document;
        int before = changes;
        if (source != null) {
            Reading fresh = read(source, source.get());
            UiThread.later(() -> {
                if (changes == before) {
                    show(fresh);
                }
            });
        }
    }

    private void show(Reading fresh) {
        Spans old = spans;
        spans = new Spans(fresh.spans());
        reading = fresh;
        if (viewer instanceof ITextViewerExtension2 shown) {
            old.difference(spans)
                    .ifPresent(region -> shown.invalidateTextPresentation(region.getOffset(), region.getLength()));
            listeners.forEach(listener -> listener.accept(fresh));
        }
    }

    /** Follows the document and answers the platform's questions about colours. */
    @NonNullByDefault({})
    private final class Tracker implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
        @Override
        public void setDocument(IDocument next) {
            IDocument old = document;
            if (old == next) {
                return;
            }
            if (old != null) {
                old.removePrenotifiedDocumentListener(this);
            }
            document = next;
            spans = new Spans(List.of());
            changes++;
            if (next != null) {
                next.addPrenotifiedDocumentListener(this);
                reader.schedule();
            }
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            changes++;
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            int inserted = Objects.requireNonNullElse(event.getText(), "").length();
            spans = spans.edited(event.getOffset(), event.getLength(), inserted);
            changes++;
            reader.schedule(DELAY_MILLISECONDS);
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            return new Region(
                    event.getOffset(),
                    Objects.requireNonNullElse(event.getText(), "").length());
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            int at = damage.getOffset();
            int end = at + damage.getLength();
            for (Span span : spans.within(at, end)) {
                StyleRange style = new StyleRange(
                        span.offset(),
                        span.length(),
                        span.ink().colour(),
                        null,
                        span.italic() ? SWT.ITALIC : SWT.NORMAL);
                style.strikeout = span.struck();
                presentation.addStyleRange(style);
            }
            presentation.setDefaultStyleRange(new StyleRange(at, end - at, null, null));
        }
    }
}
