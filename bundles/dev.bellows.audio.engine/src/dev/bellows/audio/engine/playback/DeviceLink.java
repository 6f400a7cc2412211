package dev.bellows.audio.engine.playback;

import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.output.SoundOutput;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps a feed connected to a device: opens it, notices its loss and opens it again. While it is lost the feed is
 * run in silence, so that sounds still stop and end. The player's lock guards it.
 */
final class DeviceLink {
    private static final long CHECK_NANOS = 200_000_000;
    private static final long BLOCK_NANOS = 1_000_000_000L * RenderContext.BLOCK / SoundDevices.SAMPLE_RATE;

    private final SoundDevices devices;
    private final LiveFeed feed;
    private final Consumer<String> notices;
    private String wanted = SoundDevices.DEFAULT;
    private @Nullable SoundOutput output;
    private long checkedAt;
    private long renderedUntil;

    DeviceLink(SoundDevices devices, LiveFeed feed, Consumer<String> notices) {
        this.devices = devices;
        this.feed = feed;
        this.notices = notices;
    }

    /** Chooses another device, unless it cannot be opened, and moves there if one is open. */
    void choose(String name) throws NoDeviceException {
        boolean wasOpen = output != null;
        String before = wanted;
        close();
        wanted = name;
        try {
            open();
            if (!wasOpen) {
                close();
            }
        } catch (NoDeviceException refusal) {
            wanted = before;
            throw refusal;
        }
    }

    void open() throws NoDeviceException {
        if (output == null) {
            output = devices.open(wanted, feed);
        }
    }

    /** Called many times a second while there is anything to play. */
    void tend() {
        long now = System.nanoTime();
        if (now - checkedAt >= CHECK_NANOS) {
            checkedAt = now;
            check();
        }
        for (; output == null && now - renderedUntil >= BLOCK_NANOS; renderedUntil += BLOCK_NANOS) {
            feed.renderBlock();
        }
    }

    private void check() {
        SoundOutput open = output;
        if (open != null && !open.isConnected()) {
            close();
            notices.accept("the sound device '" + open.name() + "' was lost; trying to open it again");
        }
        if (output == null) {
            reopen(wanted).or(() -> reopen(SoundDevices.DEFAULT)).ifPresent(again -> {
                output = again;
                notices.accept("playing on '" + again.name() + "' again");
            });
        }
    }

    private Optional<SoundOutput> reopen(String name) {
        try {
            return Optional.of(devices.open(name, feed));
        } catch (NoDeviceException stillGone) {
            return Optional.empty();
        }
    }

    double latencySeconds() {
        return output != null ? output.latencySeconds() : 0;
    }

    void close() {
        if (output != null) {
            output.close();
            output = null;
        }
        renderedUntil = System.nanoTime();
    }
}
