package dev.bellows.audio.ui.preview;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.plan.Attenuation;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.SoundEvent;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.ui.shell.Icons;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** The Sound Preview view: the dials, the positions and the scopes of the audio project that was used last. */
public final class PreviewView extends ViewPart {
    public static final String ID = "dev.bellows.audio.ui.preview";

    private record Parts(DialPanel dials, ScenePad pad, Scopes scopes) {}

    private final Runnable listener = this::update;
    private final Runnable frame = this::updateScopes;
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(@Nullable IWorkbenchPartReference reference) {
            followActiveEditor();
        }

        @Override
        public void partBroughtToTop(@Nullable IWorkbenchPartReference reference) {
            followActiveEditor();
        }

        @Override
        @NonNullByDefault({})
        public void partClosed(IWorkbenchPartReference reference) {
            if (preview.filter(known -> known.editor() == reference.getPart(false))
                    .isPresent()) {
                follow(Optional.empty());
            }
        }
    };
    private @Nullable Parts controls;
    private Optional<Preview> preview = Optional.empty();
    private Action headphones = new Action() {};

    private Parts controls() {
        return Objects.requireNonNull(controls);
    }

    public ScenePad pad() {
        return controls().pad();
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(4, 4)
                .spacing(4, 4)
                .applyTo(parent);
        DialPanel dials = new DialPanel(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(380, 60).applyTo(dials.control());
        ScenePad pad = new ScenePad(parent);
        GridDataFactory.fillDefaults().grab(false, true).hint(170, 60).applyTo(pad);
        Composite scopes = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(4, 4).applyTo(scopes);
        GridDataFactory.fillDefaults().grab(true, true).hint(180, 60).applyTo(scopes);
        controls = new Parts(dials, pad, new Scopes(scopes));
        fillToolBar(getViewSite().getActionBars().getToolBarManager());
        getSite().getPage().addPartListener(parts);
        update();
        followActiveEditor();
    }

    private void fillToolBar(IToolBarManager toolBar) {
        toolBar.add(action("Play or Stop", "play", IAction.AS_PUSH_BUTTON, Preview::playLikeliest));
        toolBar.add(action("Stop All", "stop", IAction.AS_PUSH_BUTTON, Preview::stopAll));
        toolBar.add(action("Export to WAV", "export", IAction.AS_PUSH_BUTTON, Preview::export));
        headphones = action(
                "Headphones Mode",
                "headphones",
                IAction.AS_CHECK_BOX,
                shown -> shown.scene().useHeadphones(headphones.isChecked()));
        toolBar.add(headphones);
        toolBar.add(new DeviceChoice(pad()));
    }

    private Action action(String name, String icon, int style, Consumer<Preview> work) {
        Action action = new Action(name, style) {
            @Override
            public void run() {
                preview.ifPresent(work);
            }
        };
        action.setImageDescriptor(Icons.of(getClass(), icon));
        return action;
    }

    private void followActiveEditor() {
        if (getSite().getPage().getActiveEditor() instanceof AudioEditor editor
                && editor.isProject()
                && !preview.equals(Optional.of(editor.preview()))) {
            follow(Optional.of(editor.preview()));
        }
    }

    private void follow(Optional<Preview> next) {
        preview.ifPresent(old -> old.listeners().remove(listener));
        preview = next;
        next.ifPresent(shown -> shown.listeners().add(listener));
        update();
    }

    private void update() {
        controls().dials().show(preview);
        pad().show(
                        preview.map(Preview::scene).orElseGet(Scene::new),
                        preview.map(PreviewView::ranges).orElse(List.of()));
        headphones.setChecked(
                preview.filter(shown -> shown.scene().headphones()).isPresent());
        updateScopes();
    }

    private static List<Attenuation> ranges(Preview preview) {
        Optional<AudioGraph> graph = preview.editor().model();
        if (graph.isEmpty()) {
            return List.of();
        }
        return preview.subject().flatMap(graph.get()::node).stream()
                .flatMap(node -> new SoundEvent(graph.get(), node).chain().stream())
                .filter(node -> Classes.AMPLITUDE.equals(node.getClassName()))
                .map(node -> EventCompiler.attenuation(graph.get(), node, preview.supplies()))
                .toList();
    }

    private void updateScopes() {
        if (pad().isDisposed()) {
            return;
        }
        if (preview.map(Preview::playing).orElse(List.of()).isEmpty()) {
            controls().scopes().clear();
            return;
        }
        if (pad().isVisible()) {
            controls().scopes().update(Speakers.current().player().tap());
        }
        pad().getDisplay().timerExec(LiveMarks.FRAME_MILLISECONDS, frame);
    }

    @Override
    public void setFocus() {
        pad().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        preview.ifPresent(old -> old.listeners().remove(listener));
        super.dispose();
    }
}
