package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.plan.SoundPlan;
import dev.bellows.audio.engine.plan.Trigger;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.unit.Dice;
import dev.bellows.audio.engine.unit.Parts;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** One run of an event, with its slaves. What is public here may be asked from any thread. */
public final class Performance {
    private final Stage stage;
    private final EventPlan plan;
    private final Scene scene;
    private final Object project;
    private final boolean staysArmed;
    private final Mixer[] mixers;
    private final SoundRun[] runs;
    private boolean running = true;
    private boolean isCut;
    private volatile long frames;
    private volatile double deadline = Double.POSITIVE_INFINITY;
    private volatile boolean finished;
    private volatile @Nullable RuntimeException failure;

    Performance(Stage stage, EventPlan plan, Scene scene, long seed, boolean staysArmed) {
        this.stage = stage;
        this.plan = plan;
        this.scene = scene;
        this.staysArmed = staysArmed;
        project = stage.token(plan.project());
        mixers = Parts.of(plan.mixers(), Mixer[]::new, mixer -> stage.mixer(mixer, scene));
        boolean repeats = hasTrigger(plan);
        runs = Parts.of(
                plan.sounds(),
                SoundRun[]::new,
                sound ->
                        new SoundRun(this, sound, Dice.derive(seed, sound.node().id()), repeats));
    }

    private static boolean hasTrigger(EventPlan plan) {
        for (SoundPlan sound : plan.sounds()) {
            if (sound.trigger().kind() != Trigger.Kind.NONE) {
                return true;
            }
        }
        return false;
    }

    public EventPlan plan() {
        return plan;
    }

    /** How long it has played. */
    public double seconds() {
        return (double) frames / stage.sampleRate();
    }

    /** Has it cut when it has played for so long. */
    public void cutAfter(double seconds) {
        deadline = seconds;
    }

    public boolean isFinished() {
        return finished;
    }

    /** Sentences about an effect that threw, and about samples that could no longer be read. */
    public List<String> troubles() {
        List<String> troubles = new ArrayList<>();
        if (failure != null) {
            troubles.add(plan.name() + " was ended by an internal error: " + failure);
        }
        for (Sample sample : plan.samples()) {
            sample.failure().ifPresent(cause -> troubles.add("part of " + sample.name() + " is silent: " + cause));
        }
        return troubles;
    }

    /** Whether it would, as things stand, go on until it is stopped. */
    public boolean isEndless() {
        for (SoundRun run : runs) {
            if (run.isEndless()) {
                return true;
            }
        }
        return false;
    }

    /** How many of its voices are playing. */
    public int voices() {
        int count = 0;
        for (SoundRun run : runs) {
            count += run.activeVoices();
        }
        return count;
    }

    /** The recent peak of each node that is playing, by id; 0 unless the stage is metering. */
    public Map<Long, Float> levels() {
        Map<Long, Float> levels = new HashMap<>();
        for (SoundRun run : runs) {
            for (Voice voice : run.voices()) {
                voice.meter(levels);
            }
        }
        return levels;
    }

    /** The latest values on the output ports of the Signal, Variable and Constants nodes that the event uses. */
    public Map<NodePort, Double> signals() {
        Map<NodePort, Double> values = new HashMap<>();
        for (SoundRun run : runs) {
            run.show(values);
        }
        return values;
    }

    void begin() {
        try {
            runs[0].begin();
        } catch (RuntimeException thrown) {
            fail(thrown);
        }
    }

    void render() {
        frames += RenderContext.BLOCK;
        if (!isCut && seconds() > deadline) {
            cut();
        }
        try {
            for (int i = 0; i < runs.length && failure == null; i++) {
                runs[i].decide();
            }
            running = false;
            for (int i = 0; i < runs.length && failure == null; i++) {
                running |= runs[i].render();
            }
        } catch (RuntimeException thrown) {
            fail(thrown);
        }
    }

    private void fail(RuntimeException thrown) {
        failure = thrown;
        running = false;
    }

    void release() {
        for (SoundRun run : runs) {
            run.release();
        }
    }

    void cut() {
        isCut = true;
        for (SoundRun run : runs) {
            run.cut();
        }
    }

    /** Matches up the two off the render thread, and returns what is left to do on it. */
    Runnable successionOf(Performance earlier) {
        List<Runnable> parts = new ArrayList<>();
        for (SoundRun run : runs) {
            Arrays.stream(earlier.runs)
                    .filter(old -> old.record() == run.record())
                    .findFirst()
                    .ifPresent(old -> parts.add(run.successionOf(old)));
        }
        return () -> {
            for (int i = 0; i < parts.size() && !earlier.finished && !earlier.isCut; i++) {
                parts.get(i).run();
            }
            frames = earlier.frames;
            deadline = earlier.deadline;
            earlier.cut();
        };
    }

    /** Whether nothing of it is left. The last performance in a mixer stays for the mixer's tails. */
    boolean isSpent() {
        if (running) {
            return false;
        }
        for (Mixer mixer : mixers) {
            if (mixer.ringsForOne(isCut)) {
                return false;
            }
        }
        return true;
    }

    void finish() {
        finished = true;
    }

    Destination destination(SoundPlan.Route route) {
        return route.mixer() < 0 ? stage.direct() : mixers[route.mixer()].input(route.bus());
    }

    Stage stage() {
        return stage;
    }

    Scene scene() {
        return scene;
    }

    Object project() {
        return project;
    }

    boolean staysArmed() {
        return staysArmed;
    }

    Mixer[] mixers() {
        return mixers;
    }

    SoundRun[] runs() {
        return runs;
    }
}
