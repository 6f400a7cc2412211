package dev.bellows.audio.device;

import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.output.SoundOutput;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** The machine's sound devices. The native library is loaded when they are first asked for. */
public final class OpenAlDevices implements SoundDevices {
    private static final int ALC_ALL_DEVICES_SPECIFIER = 0x1013;

    /** What OpenAL Soft falls back on when it finds nothing; it counts as a device only when it was asked for. */
    private static final String SILENT_DEVICE = "No Output";

    private @Nullable OpenAl loaded;

    private synchronized OpenAl library() throws NoDeviceException {
        OpenAl al = loaded;
        if (al == null) {
            al = OpenAl.load();
            loaded = al;
        }
        return al;
    }

    @Override
    public List<String> names() {
        try {
            return names(library());
        } catch (NoDeviceException noLibrary) {
            return List.of();
        }
    }

    private static synchronized List<String> names(OpenAl al) {
        MemorySegment list = al.pointer("alcGetString", MemorySegment.NULL, ALC_ALL_DEVICES_SPECIFIER);
        List<String> names = new ArrayList<>();
        long at = 0;
        for (String name = text(list, at); !name.isEmpty(); name = text(list, at)) {
            if (isReal(name)) {
                names.add(name);
            }
            at += name.getBytes(StandardCharsets.UTF_8).length + 1;
        }
        return names;
    }

    private static boolean isReal(String name) {
        return !name.equals(SILENT_DEVICE) || System.getenv("ALSOFT_DRIVERS") != null;
    }

    private static String text(MemorySegment pointer, long offset) {
        return pointer.address() == 0 ? "" : pointer.reinterpret(Long.MAX_VALUE).getString(offset);
    }

    @Override
    public SoundOutput open(String name, Feed feed) throws NoDeviceException {
        OpenAl al = library();
        MemorySegment device;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment fullName = name.isEmpty() ? MemorySegment.NULL : arena.allocateFrom(match(name, names(al)));
            device = al.pointer("alcOpenDevice", fullName);
        }
        if (device.address() != 0) {
            String opened = text(al.pointer("alcGetString", device, ALC_ALL_DEVICES_SPECIFIER), 0);
            if (isReal(opened)) {
                return new OpenAlOutput(al, device, opened, feed);
            }
            al.call("alcCloseDevice", device);
        }
        throw new NoDeviceException(
                name.isEmpty() ? "no sound device was found" : "the sound device '" + name + "' cannot be opened");
    }

    static String match(String wanted, List<String> names) throws NoDeviceException {
        if (names.contains(wanted)) {
            return wanted;
        }
        List<String> similar = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)))
                .toList();
        if (similar.size() == 1) {
            return similar.getFirst();
        }
        if (names.isEmpty()) {
            throw new NoDeviceException("no sound device was found");
        }
        throw new NoDeviceException((similar.isEmpty() ? "no sound device is" : "several sound devices are")
                + " called '" + wanted + "' (there are: " + String.join("; ", names) + ")");
    }
}
