package dev.bellows.audio.engine.compile;

import dev.bellows.audio.engine.sample.ByteSource;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.sample.SoundFile;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The samples that have been opened. They are kept for as long as memory allows and their files do not change. */
final class SampleShelf {
    private record Key(Path location, long size, long modified, boolean whole) {}

    private final Map<Key, SoftReference<Sample>> samples = new HashMap<>();

    /** @param whole whether it is not to be streamed */
    synchronized Sample open(ResourceFile file, boolean whole) throws IOException {
        // A file on disk may have changed since its folder was listed.
        Path location = file.location();
        long size = file.isPacked() ? file.size() : Files.size(location);
        long modified = file.isPacked()
                ? file.modified()
                : Files.getLastModifiedTime(location).toMillis();
        Key key = new Key(location, size, modified, whole);
        SoftReference<Sample> known = samples.get(key);
        Sample sample = known == null ? null : known.get();
        if (sample == null || sample.failure().isPresent()) {
            ByteSource bytes = file.isPacked() ? ByteSource.of(file.bytes()) : ByteSource.of(location);
            sample = new Sample(location, SoundFile.open(bytes), whole);
            samples.put(key, new SoftReference<>(sample));
        }
        return sample;
    }
}
