package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.MixerPlan;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.unit.Fault;
import dev.bellows.audio.engine.unit.FaultLog;
import dev.bellows.audio.engine.unit.Memory;
import dev.bellows.audio.engine.unit.RenderContext;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where events play together. One thread calls {@link #render}. Any thread may make performances and give orders,
 * which take effect at the next block.
 */
public final class Stage {
    /** The most events that play at once. */
    public static final int CAPACITY = 4096;

    /** The identity of a Sound node across the performances of its project, and when it last started. */
    static final class SoundRecord {
        double lastStart = Double.NEGATIVE_INFINITY;
    }

    private record SoundKey(String project, String file, long id) {}

    private record MixerKey(String identity, Scene scene) {}

    private final int sampleRate;
    private final int channels;
    private final RenderContext context;
    private final Memory memory = new Memory();
    private final Map<SoundKey, SoundRecord> records = new ConcurrentHashMap<>();
    private final Map<String, String> projects = new ConcurrentHashMap<>();
    private final Map<MixerKey, WeakReference<Mixer>> knownMixers = new HashMap<>();
    private final Queue<Runnable> orders = new ConcurrentLinkedQueue<>();
    private final List<Performance> performances = new ArrayList<>(CAPACITY);
    private final List<Mixer> mixers = new ArrayList<>(CAPACITY);
    private final VoiceLimits limits = new VoiceLimits(performances);
    private final Destination output;
    private volatile Kernels kernels = Kernels.SCALAR;
    private volatile boolean metering;
    private long blocks;
    private @Nullable NodeRef loudest;
    private float loudestPeak;

    /** @param waitsForDisk whether long samples are read on the render thread, as suits an offline render */
    public Stage(int sampleRate, int channels, boolean waitsForDisk) {
        this.sampleRate = sampleRate;
        this.channels = channels;
        context = new RenderContext(waitsForDisk);
        output = new Destination(channels, Integer.MAX_VALUE);
    }

    public int sampleRate() {
        return sampleRate;
    }

    public int channels() {
        return channels;
    }

    public void use(Kernels kernels) {
        this.kernels = kernels;
    }

    /** Turns the measuring of each node's level on or off. */
    public void meter(boolean on) {
        metering = on;
    }

    public FaultLog faults() {
        return context.faults();
    }

    /**
     * Makes all that one run of an event needs, without starting it.
     *
     * @param staysArmed whether a sound with a trigger goes on waiting for it until it is stopped
     */
    public Performance prepare(EventPlan plan, Scene scene, long seed, boolean staysArmed) {
        return new Performance(this, plan, scene, seed, staysArmed);
    }

    public void start(Performance performance) {
        orders.add(() -> {
            if (admit(performance)) {
                performance.begin();
            }
        });
    }

    /** Ends a performance as the game would, with its fades and tails. */
    public void stop(Performance performance) {
        orders.add(performance::release);
    }

    /** Ends a performance within a few milliseconds. */
    public void cut(Performance performance) {
        orders.add(performance::cut);
    }

    /** Crossfades to a performance of an edited plan, which carries on from where the earlier one is. */
    public void replace(Performance earlier, Performance later) {
        Runnable succession = later.successionOf(earlier);
        orders.add(() -> {
            if (admit(later)) {
                succession.run();
            }
        });
    }

    private boolean admit(Performance performance) {
        if (performances.size() == CAPACITY) {
            faults().report(performance.plan().sounds().getFirst().node(), Fault.Kind.OVER_LIMIT);
            performance.finish();
            return false;
        }
        performances.add(performance);
        for (Mixer mixer : performance.mixers()) {
            if (mixer.join(context)) {
                mixers.add(mixer);
            }
        }
        return true;
    }

    /** Renders the next block into {@link #output}, and returns how many of its frames belong to any sound. */
    public int render() {
        context.begin(kernels, metering, (double) blocks++ * RenderContext.BLOCK / sampleRate);
        for (Runnable order = orders.poll(); order != null; order = orders.poll()) {
            order.run();
        }
        output.clear();
        loudestPeak = 0;
        for (int i = 0; i < performances.size(); i++) {
            performances.get(i).render();
        }
        for (int i = 0; i < mixers.size(); i++) {
            mixers.get(i).render(context, output);
        }
        memory.closeBlock();
        retire();
        return output.sounding();
    }

    private void retire() {
        for (int i = performances.size() - 1; i >= 0; i--) {
            if (performances.get(i).isSpent()) {
                Performance spent = performances.remove(i);
                for (Mixer mixer : spent.mixers()) {
                    if (mixer.leave()) {
                        mixers.remove(mixer);
                    }
                }
                spent.finish();
            }
        }
    }

    /** The block that was rendered last, one array a channel. */
    public float[][] output() {
        return output.audio();
    }

    /** Reports the loudest sound of the last block as being over full scale. */
    public void blameLoudest() {
        NodeRef node = loudest;
        if (node != null) {
            faults().report(node, Fault.Kind.TOO_LOUD);
        }
    }

    void noteLevel(NodeRef node, float peak) {
        if (peak > loudestPeak) {
            loudestPeak = peak;
            loudest = node;
        }
    }

    /** Stops a sound in every performance. */
    void silence(SoundRecord sound) {
        for (int i = 0; i < performances.size(); i++) {
            for (SoundRun run : performances.get(i).runs()) {
                if (run.record() == sound) {
                    run.releaseVoices();
                }
            }
        }
    }

    RenderContext context() {
        return context;
    }

    Memory memory() {
        return memory;
    }

    VoiceLimits limits() {
        return limits;
    }

    Destination direct() {
        return output;
    }

    SoundRecord record(String project, NodeRef sound) {
        return records.computeIfAbsent(new SoundKey(project, sound.file(), sound.id()), _ -> new SoundRecord());
    }

    /** The one object that stands for a project, so that the render thread can compare by identity. */
    Object token(String project) {
        return projects.computeIfAbsent(project, name -> name);
    }

    /** The mixer that the events of one scene share, which is how one can duck another. */
    synchronized Mixer mixer(MixerPlan plan, Scene scene) {
        knownMixers.values().removeIf(known -> known.refersTo(null));
        MixerKey key = new MixerKey(plan.identity(), scene);
        WeakReference<Mixer> known = knownMixers.get(key);
        Mixer mixer = known == null ? null : known.get();
        if (mixer == null) {
            mixer = new Mixer(plan, scene, this);
            knownMixers.put(key, new WeakReference<>(mixer));
        }
        return mixer;
    }
}
