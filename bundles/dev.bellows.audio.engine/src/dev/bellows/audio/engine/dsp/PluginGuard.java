package dev.bellows.audio.engine.dsp;

import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.core.plugins.Origin;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Remembers that one running effect, source or signal node of a plug-in threw. Only {@link #message} allocates. */
public final class PluginGuard {
    private final Origin origin;
    private final String className;
    private volatile @Nullable Throwable failure;

    public PluginGuard(PluginClass added) {
        this.origin = added.origin();
        this.className = added.type().className();
    }

    /** From now on the plug-in's object is not called. */
    public void trip(Throwable thrown) {
        failure = thrown;
    }

    public boolean isTripped() {
        return failure != null;
    }

    /** Names the plug-in and what it threw. */
    public String message() {
        return origin.failed("running " + className, Objects.requireNonNull(failure));
    }
}
