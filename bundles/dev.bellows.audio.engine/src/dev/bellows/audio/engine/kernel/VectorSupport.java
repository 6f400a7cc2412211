package dev.bellows.audio.engine.kernel;

import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Finds the vector kernels. Naming their module on the command line makes the JVM print a warning at every start, so
 * the launcher only opens the way to it, and it is loaded here when it is first wanted.
 */
public final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int FRAMES = 256;
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    /** Loaded on first use. */
    private static final class Loaded {
        static final Optional<Kernels> KERNELS = load();
    }

    private VectorSupport() {}

    /** The vector kernels, unless this JVM or processor has none. Until compiled they are very slow, and allocate. */
    public static Optional<Kernels> kernels() {
        return Loaded.KERNELS;
    }

    /**
     * The vector kernels once the JVM has compiled them, which shows in their no longer allocating. Takes a second or
     * so of work, and gives the scalar kernels if that never happens.
     */
    public static Kernels warmedUp() {
        Kernels kernels = kernels().orElse(Kernels.SCALAR);
        if (!(ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean threads)) {
            return Kernels.SCALAR;
        }
        float[] in = new float[3 * FRAMES + Kernels.SLACK];
        float[] out = new float[FRAMES + Kernels.SLACK];
        FilterSection section = new FilterSection();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (System.nanoTime() < deadline) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            exercise(kernels, section, in, out);
            if (threads.getCurrentThreadAllocatedBytes() == allocated) {
                return kernels;
            }
        }
        return Kernels.SCALAR;
    }

    /** Takes every branch, since one that is first taken later would send the kernel back to the interpreter. */
    private static void exercise(Kernels kernels, FilterSection section, float[] in, float[] out) {
        for (int frames = 0; frames <= FRAMES; frames += frames < 20 ? 5 : 59) {
            long step = frames == 10 ? 3 * Kernels.ONE : Kernels.ONE - frames;
            kernels.resampleLinear(in, Kernels.ONE, step, out, 0, frames);
            kernels.resampleCubic(in, Kernels.ONE, step, out, 0, frames);
            kernels.scale(in, out, frames, 1, frames % 2);
            kernels.mix(in, out, frames, 1, frames % 2);
            if (frames % 2 == 0) {
                section.tune(0.1, 1, 0, 0, 1);
            }
            kernels.filter(section, in, 0, out, frames);
            kernels.peak(out, frames);
        }
    }

    private static Optional<Kernels> load() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Optional.of(new VectorKernels());
        } catch (ReflectiveOperationException | LinkageError | UnsupportedOperationException unavailable) {
            return Optional.empty();
        }
    }
}
