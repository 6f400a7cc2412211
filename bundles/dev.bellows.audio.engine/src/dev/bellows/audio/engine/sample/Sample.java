package dev.bellows.audio.engine.sample;

import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A sound in memory, in pages. A short one is there whole. Of a long one the render thread {@linkplain #request
 * requests} the pages that it is coming to, and another thread {@linkplain #loadRequested loads} them and
 * {@linkplain #dropUnused drops} those left behind.
 */
public final class Sample {
    /** The frames in a page. */
    public static final int PAGE = 1 << 16;

    private static final int MOST_PAGES_UNSTREAMED = 4;
    private static final long MOST_VALUES_UNSTREAMED = 8 << 20;

    /** How many calls of {@link #dropUnused} a page outlives its last request. */
    private static final int LEASE = 3;

    private final Path location;
    private final SoundFile file;
    private final int frames;
    private final int channels;
    private final boolean streamed;
    private final AtomicReferenceArray<float[][]> pages;
    private final AtomicIntegerArray leases;
    private final boolean[] pinned;
    private volatile @Nullable String failure;

    /**
     * A sample of which nothing is decoded yet.
     *
     * @param whole whether even a long one is not to be streamed, unless it has over 16 MB at 16 bits
     */
    public Sample(Path location, SoundFile file, boolean whole) {
        this.location = location;
        this.file = file;
        frames = file.frames();
        channels = file.channels();
        int count = Math.ceilDiv(frames, PAGE);
        streamed = count > MOST_PAGES_UNSTREAMED && !(whole && (long) frames * channels <= MOST_VALUES_UNSTREAMED);
        pages = new AtomicReferenceArray<>(count);
        leases = new AtomicIntegerArray(count);
        pinned = new boolean[count];
    }

    /** Decodes a short sound, or the first page of a long one. */
    public void preload() {
        for (int page = 0; page < (streamed ? 1 : pinned.length); page++) {
            pin(page * PAGE);
        }
    }

    /** What is wrong with the file, though it can be played. */
    public Optional<String> flaw() {
        return file.flaw();
    }

    public String name() {
        return String.valueOf(location.getFileName());
    }

    /** On disk or in an archive. */
    public Path location() {
        return location;
    }

    public int frames() {
        return frames;
    }

    public int channels() {
        return channels;
    }

    public int sampleRate() {
        return file.sampleRate();
    }

    public boolean isStreamed() {
        return streamed;
    }

    /** Why a page could not be read after the sound was opened. Such a page is silent. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The page that holds a frame, one array a channel, if it is in memory. Never waits. */
    public float @Nullable [][] pageAt(int frame) {
        return pages.get(frame / PAGE);
    }

    /** Asks for the page that holds a frame, or to keep it. Never waits. */
    public void request(int frame) {
        if (frame < frames) {
            leases.setRelease(frame / PAGE, LEASE);
        }
    }

    /** The page that holds a frame, read now if need be. */
    public synchronized float[][] load(int frame) {
        int page = frame / PAGE;
        float[][] audio = pages.get(page);
        if (audio == null) {
            try {
                audio = file.decode(page * PAGE, lengthOf(page));
            } catch (IOException unreadable) {
                failure = FileFailure.describe(unreadable);
                audio = new float[channels][lengthOf(page)];
            }
            pages.set(page, audio);
        }
        return audio;
    }

    /** Loads the page that holds a frame and keeps it, because playback jumps there. */
    public synchronized void pin(int frame) {
        if (frame >= 0 && frame < frames) {
            pinned[frame / PAGE] = true;
            load(frame);
        }
    }

    public void loadRequested() {
        for (int page = 0; streamed && page < pinned.length; page++) {
            if (leases.get(page) > 0 && pages.get(page) == null) {
                load(page * PAGE);
            }
        }
    }

    /** To be called about once for each second that is played. */
    public synchronized void dropUnused() {
        for (int page = 0; page < pinned.length; page++) {
            if (leases.updateAndGet(page, lease -> Math.max(0, lease - 1)) == 0 && !pinned[page]) {
                pages.set(page, null);
            }
        }
    }

    private int lengthOf(int page) {
        return Math.min(PAGE, frames - page * PAGE);
    }
}
