package dev.bellows.audio.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.output.NoDeviceException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenAlDevicesTest {
    private static final List<String> NAMES = List.of("USB Headset", "USB Headset Chat", "Speakers");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/linux/x64/org/lwjgl/openal/libopenal.so",
                "/windows/x64/org/lwjgl/openal/OpenAL.dll",
                "/macos/arm64/org/lwjgl/openal/libopenal.dylib",
                "/META-INF/LGPL2.1"
            })
    void theLibrariesAndTheirLicenceArePacked(String resource) {
        assertNotNull(OpenAl.class.getResource(resource));
    }

    @Test
    void theLibraryLoadsAndIsVersionOneOfOpenAl() throws NoDeviceException {
        int majorVersion = 0x1000;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment version = arena.allocate(ValueLayout.JAVA_INT);
            OpenAl.load().call("alcGetIntegerv", MemorySegment.NULL, majorVersion, 1, version);
            assertEquals(1, version.get(ValueLayout.JAVA_INT, 0));
        }
    }

    @Test
    void aDeviceIsFoundByItsNameOrByAPartThatOnlyItHas() throws NoDeviceException {
        assertEquals("USB Headset", OpenAlDevices.match("USB Headset", NAMES));
        assertEquals("Speakers", OpenAlDevices.match("speak", NAMES));
        assertTrue(assertThrows(NoDeviceException.class, () -> OpenAlDevices.match("usb", NAMES))
                .getMessage()
                .startsWith("several"));
        assertTrue(assertThrows(NoDeviceException.class, () -> OpenAlDevices.match("hdmi", NAMES))
                .getMessage()
                .contains("Speakers"));
    }
}
