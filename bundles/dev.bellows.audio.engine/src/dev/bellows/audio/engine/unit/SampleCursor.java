package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.BankStep;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.sample.Sample;
import org.eclipse.jdt.annotation.Nullable;

/** Reads through a sample, round its loop, and asks for the pages that it is coming to. */
final class SampleCursor implements Resampler.Frames {
    private final NodeRef node;
    private final BankStep.Loop loop;
    private @Nullable Sample sample;
    private int frames;
    private int loopBegin;
    private int loopEnd;
    private int repeats;
    private long position;

    SampleCursor(NodeRef node, BankStep.Loop loop) {
        this.node = node;
        this.loop = loop;
    }

    /** Starts at a frame. In a looping sample, a start beyond the loop is where the loop would be by then. */
    void open(Sample next, long start) {
        sample = next;
        frames = next.frames();
        loopBegin = loop.begin() < frames ? loop.begin() : 0;
        loopEnd = loop.length() > 0 ? (int) Math.min(frames, (long) loopBegin + loop.length()) : frames;
        repeats = loop.repeats();
        position = repeats > 0 && start >= loopEnd ? loopBegin + (start - loopBegin) % (loopEnd - loopBegin) : start;
    }

    void follow(SampleCursor earlier) {
        position = earlier.position;
        if (loop.repeats() == earlier.loop.repeats()) {
            repeats = earlier.repeats;
        }
        if (repeats > 0 && position >= loopEnd) {
            position = loopBegin;
        }
    }

    boolean loopsForever() {
        return repeats == BankStep.Loop.FOREVER;
    }

    void leaveLoop() {
        repeats = 0;
    }

    /** Whether the first frames are in memory; if not, they are asked for. */
    boolean isReady(RenderContext context) {
        Sample open = sample;
        if (open == null || !open.isStreamed() || context.waitsForDisk() || position >= frames) {
            return true;
        }
        int soon = (int) Math.min(frames - 1, position + Sample.PAGE / 2);
        open.request((int) position);
        open.request(soon);
        return open.pageAt((int) position) != null && open.pageAt(soon) != null;
    }

    @Override
    public long unread() {
        return Math.min(Resampler.UNBOUNDED, frames - position + (long) repeats * (loopEnd - loopBegin));
    }

    @Override
    public void read(RenderContext context, float[][] into, int offset, int count) {
        Sample open = sample;
        if (open == null) {
            return;
        }
        int done = 0;
        while (done < count && position < frames) {
            int at = (int) position;
            int run = Math.min(
                    count - done, Math.min((repeats > 0 ? loopEnd : frames) - at, Sample.PAGE - at % Sample.PAGE));
            copy(context, open, at, into, offset + done, run);
            done += run;
            position += run;
            if (repeats > 0 && position == loopEnd) {
                position = loopBegin;
                repeats -= loopsForever() ? 0 : 1;
            }
        }
        Speakers.clear(into, open.channels(), offset + done, offset + count);
        position += count - done;
    }

    private void copy(RenderContext context, Sample open, int at, float[][] into, int offset, int count) {
        if (open.isStreamed()) {
            requestAhead(open, at);
        }
        float[][] page = open.pageAt(at);
        if (page == null && context.waitsForDisk()) {
            page = open.load(at);
        }
        if (page == null) {
            context.faults().report(node, Fault.Kind.LATE_SAMPLE);
            Speakers.clear(into, open.channels(), offset, offset + count);
            return;
        }
        for (int channel = 0; channel < page.length; channel++) {
            System.arraycopy(page[channel], at % Sample.PAGE, into[channel], offset, count);
        }
    }

    private void requestAhead(Sample open, int at) {
        for (int ahead = at; ahead <= at + 2 * Sample.PAGE; ahead += Sample.PAGE) {
            open.request(ahead);
        }
        if (repeats > 0 && loopEnd - at < 2 * Sample.PAGE) {
            open.request(loopBegin);
            open.request(loopBegin + Sample.PAGE);
        }
    }
}
