package dev.bellows.audio.ui.preview;

import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.remote.Cue;
import dev.bellows.audio.engine.remote.RemotePlayback;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.shell.Views;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** What one editor is playing, and the scene that it plays in. For the UI thread; the slow steps are jobs. */
public final class Preview {
    /** One press of Play, from before its sound is ready until it ends. */
    private static final class Take {
        private final int nodeId;
        private @Nullable RemotePlayback playback;
        private Optional<EventPlan> plan = Optional.empty();
        private boolean stopping;
        /** Counts the versions of the graph that were sent for preparing; only the last one is played. */
        private int version;

        Take(int nodeId) {
            this.nodeId = nodeId;
        }

        void cut() {
            RemotePlayback running = playback;
            if (running != null) {
                running.cut();
            }
        }
    }

    private final AudioEditor editor;
    private final PlayChoice choice;
    private final Scene scene = new Scene();
    private final Map<String, Take> takes = new LinkedHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final LiveMarks marks = new LiveMarks(this);
    private Supplies supplies = Supplies.NONE;
    private Optional<AudioGraph> graph = Optional.empty();
    /** The node whose dials the view shows: the one played last, or selected while it played. */
    private Optional<Integer> subject = Optional.empty();

    private Optional<EventPlan> plan = Optional.empty();
    private String trouble = "";
    private String news = "";

    public Preview(AudioEditor editor) {
        this.editor = editor;
        choice = new PlayChoice(editor);
    }

    public Scene scene() {
        return scene;
    }

    public Supplies supplies() {
        return supplies;
    }

    /** The plan of the subject. */
    public Optional<EventPlan> plan() {
        return plan;
    }

    /** The last thing that went wrong while playing; empty when nothing has since Play was pressed. */
    public String trouble() {
        return trouble;
    }

    /** What became of the last export; empty again when Play is pressed. */
    String news() {
        return news;
    }

    void tell(String message) {
        news = message;
        Views.reveal(editor.getSite().getPage(), PreviewView.ID);
        changed();
    }

    /** The actions that run when the plan, the trouble or what plays has changed. */
    public List<Runnable> listeners() {
        return listeners;
    }

    Optional<Integer> subject() {
        return subject;
    }

    AudioEditor editor() {
        return editor;
    }

    /** The ids of the nodes that are being prepared or played. */
    public List<String> playing() {
        return List.copyOf(takes.keySet());
    }

    List<RemotePlayback> playbacks() {
        List<RemotePlayback> playbacks = new ArrayList<>();
        for (Take take : takes.values()) {
            RemotePlayback playback = take.playback;
            if (playback != null) {
                playbacks.add(playback);
            }
        }
        return playbacks;
    }

    /** Plays a node. Pressed again it stops as the game would, with fades and tails, and a third time at once. */
    public void toggle(String id) {
        Take running = takes.get(id);
        if (running == null) {
            choice.audible(Optional.of(id)).ifPresent(node -> start(id, new Take(node.getId())));
            return;
        }
        RemotePlayback playback = running.playback;
        if (playback == null || running.stopping) {
            end(id, running);
        } else {
            running.stopping = true;
            playback.stop();
        }
    }

    /** Plays or stops the selected node, or else the subject. */
    public void playLikeliest() {
        play(choice.likeliest(subject));
    }

    /** Plays or stops the subject, whatever is selected. */
    void playSubject() {
        play(choice.shown(subject));
    }

    private void play(Optional<String> id) {
        id.ifPresentOrElse(this::toggle, () -> editor.explain("there is no Sound to play"));
    }

    /** Makes a node the subject, if it is playing. */
    public void attendTo(String id) {
        Take take = takes.get(id);
        if (take != null) {
            subject = Optional.of(take.nodeId);
            plan = take.plan;
            changed();
        }
    }

    /** Stops the sound of other editors too. */
    public void stopAll() {
        stop();
        Speakers.current().stopAll();
    }

    /** Stops this editor's sound at once, also what is still being prepared. */
    public void stop() {
        takes.values().forEach(Take::cut);
        takes.clear();
        changed();
    }

    /** Asks for a file and renders the likeliest node into it. */
    public void export() {
        export(choice.likeliest(subject));
    }

    void exportSubject() {
        export(choice.shown(subject));
    }

    private void export(Optional<String> id) {
        choice.audible(id)
                .ifPresent(node -> new WavExport(editor, recipe(node.getId()), scene)
                        .ask(graph.orElseThrow().title(node)));
    }

    /** Sets a dial. One that stands in for a preset is compiled in, so what plays is prepared again. */
    void set(Dial dial, double value) {
        if (dial.kind() == Dial.Kind.PRESET) {
            Map<String, Double> values = new HashMap<>(supplies.presetValues());
            values.put(dial.name(), value);
            supplies = new Supplies(values, supplies.stream());
            prepareAgain();
        } else {
            scene.set(dial.name(), value);
        }
    }

    double valueOf(Dial dial) {
        double value = dial.kind() == Dial.Kind.PRESET
                ? supplies.presetValues().getOrDefault(dial.name(), Double.NaN)
                : scene.cell(dial.name()).value();
        return Double.isNaN(value) ? dial.initial() : value;
    }

    void feedStreams(Path soundFile) {
        supplies = new Supplies(supplies.presetValues(), Optional.of(soundFile));
        prepareAgain();
    }

    /** Lets what plays follow an edit, or a change of the files around the graph. */
    public void follow(AudioGraph next) {
        if (graph.filter(known -> known == next).isEmpty()) {
            if (graph.isEmpty() && editor.isProject()) {
                Speakers.current().player().wake();
            }
            graph = Optional.of(next);
            if (next.faults().isEmpty()) {
                prepareAgain();
            }
        }
    }

    private Recipe recipe(int nodeId) {
        return new Recipe(
                Speakers.current().compiler(),
                editor.file().orElseThrow(),
                graph.orElseThrow().document().source(),
                nodeId,
                supplies);
    }

    private void start(String id, Take take) {
        takes.put(id, take);
        subject = Optional.of(take.nodeId);
        trouble = "";
        news = "";
        Views.reveal(editor.getSite().getPage(), PreviewView.ID);
        prepare(id, take);
        changed();
    }

    private void prepareAgain() {
        new LinkedHashMap<>(takes).forEach(this::prepare);
        subject.filter(last -> takes.values().stream().noneMatch(take -> take.nodeId == last))
                .ifPresent(last -> inBackground(recipe(last), survey -> showPlan(last, survey)));
    }

    private void prepare(String id, Take take) {
        int version = ++take.version;
        inBackground(recipe(take.nodeId), survey -> {
            if (version == take.version && takes.containsValue(take)) {
                take.plan = survey.map(Cue.Survey::plan);
                showPlan(take.nodeId, survey);
                survey.ifPresentOrElse(fresh -> playOrSwap(id, take, fresh), () -> end(id, take));
            }
        });
    }

    private void inBackground(Recipe recipe, Consumer<Optional<Cue.Survey>> thenOnUiThread) {
        Consumer<Optional<Cue.Survey>> then = survey -> later(() -> thenOnUiThread.accept(survey));
        ICoreRunnable work = monitor -> {
            Optional<Cue.Survey> survey = Optional.empty();
            try {
                survey = recipe.survey().filter(_ -> !monitor.isCanceled());
            } finally {
                then.accept(survey);
            }
        };
        Job job = Job.create("Preparing a sound", work);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    private void playOrSwap(String id, Take take, Cue.Survey fresh) {
        RemotePlayback running = take.playback;
        if (running != null) {
            running.swap(fresh.cue());
            return;
        }
        take.playback = Speakers.current().player().play(fresh.cue(), scene, new RemotePlayback.Listener() {
            @Override
            public void finished() {
                later(() -> end(id, take));
            }

            @Override
            public void warn(String message) {
                later(() -> report(Texts.sentence(message)));
            }

            @Override
            public void noDevice(String reason) {
                later(() -> {
                    report(Texts.sentence(reason) + " Export to WAV needs no device.");
                    editor.explain(trouble);
                });
            }
        });
        if (!fresh.plan().hasSource()) {
            report("Nothing in this chain makes sound.");
        }
    }

    private void showPlan(int nodeId, Optional<Cue.Survey> survey) {
        if (subject.equals(Optional.of(nodeId))) {
            plan = survey.map(Cue.Survey::plan);
            changed();
        }
    }

    private void report(String message) {
        trouble = message;
        changed();
    }

    private void end(String id, Take take) {
        take.cut();
        takes.remove(id, take);
        changed();
    }

    private void later(Runnable action) {
        UiThread.later(editor.canvas(), action);
    }

    private void changed() {
        marks.update();
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
