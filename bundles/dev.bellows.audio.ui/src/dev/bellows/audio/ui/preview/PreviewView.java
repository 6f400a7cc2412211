package dev.bellows.audio.ui.preview;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.plan.Attenuation;
import dev.bellows.audio.engine.remote.RemotePlayer;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.SoundEvent;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.ui.shell.Icons;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

/** The Sound Preview view: the dials and positions of the audio project that was used last, and scopes of all sound. */
public final class PreviewView extends ViewPart {
    public static final String ID = "dev.bellows.audio.ui.preview";

    /** How often it looks whether another editor has begun to play. */
    private static final int IDLE_MILLISECONDS = 300;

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
    private boolean wasPlaying = true;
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
        toolBar.add(
                action("Play or Stop", "play", IAction.AS_PUSH_BUTTON, () -> preview.ifPresent(Preview::playSubject)));
        toolBar.add(action(
                "Stop All",
                "stop",
                IAction.AS_PUSH_BUTTON,
                () -> preview.ifPresentOrElse(Preview::stopAll, Speakers.current()::stopAll)));
        toolBar.add(action(
                "Export to WAV", "export", IAction.AS_PUSH_BUTTON, () -> preview.ifPresent(Preview::exportSubject)));
        headphones = action("Headphones Mode", "headphones", IAction.AS_CHECK_BOX, this::applyHeadphones);
        toolBar.add(headphones);
        toolBar.add(new DeviceChoice(pad()));
    }

    private Action action(String name, String icon, int style, Runnable work) {
        Action action = new Action(name, style) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setImageDescriptor(Icons.of(getClass(), icon));
        return action;
    }

    /** The mode is the listener's, so it goes along to the next project. */
    private void applyHeadphones() {
        preview.map(Preview::scene)
                .filter(scene -> scene.headphones() != headphones.isChecked())
                .ifPresent(scene -> scene.useHeadphones(headphones.isChecked()));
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
        applyHeadphones();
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
        RemotePlayer player = Speakers.current().player();
        boolean playing = !player.playbacks().isEmpty();
        if (playing && pad().isVisible()) {
            controls().scopes().update(player.tap());
        } else if (wasPlaying) {
            controls().scopes().clear();
        }
        wasPlaying = playing;
        pad().getDisplay().timerExec(playing ? LiveMarks.FRAME_MILLISECONDS : IDLE_MILLISECONDS, frame);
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
