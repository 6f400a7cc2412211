package dev.bellows.audio.device;

import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.SafeSave;
import dev.bellows.core.io.UserFolders;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Loads the OpenAL Soft that is packed with this bundle, or on other platforms the one that is installed. */
final class OpenAlLibrary {
    private record Platform(String folder, String packedName, String installedName) {}

    private OpenAlLibrary() {}

    static SymbolLookup load() throws NoDeviceException {
        Platform platform = platform();
        if (platform.folder().startsWith("linux")) {
            quietenAlsa();
        }
        String resource = "/" + platform.folder() + "/org/lwjgl/openal/" + platform.packedName();
        try (InputStream packed = OpenAlLibrary.class.getResourceAsStream(resource)) {
            if (packed == null) {
                return SymbolLookup.libraryLookup(platform.installedName(), Arena.global());
            }
            return SymbolLookup.libraryLookup(unpack(packed.readAllBytes(), platform.packedName()), Arena.global());
        } catch (IOException failure) {
            throw new NoDeviceException("cannot unpack the sound library: " + FileFailure.describe(failure));
        } catch (IllegalArgumentException notLoadable) {
            throw new NoDeviceException("cannot load the sound library OpenAL Soft for " + platform.folder());
        }
    }

    /**
     * With no sound card, ALSA prints a page of its inner errors. Its handler for them becomes one of its own functions
     * that takes no notice of arguments and does nothing.
     */
    private static void quietenAlsa() {
        try {
            SymbolLookup alsa = SymbolLookup.libraryLookup("libasound.so.2", Arena.global());
            MethodHandle setHandler = Linker.nativeLinker()
                    .downcallHandle(
                            alsa.findOrThrow("snd_lib_error_set_handler"),
                            FunctionDescriptor.ofVoid(ValueLayout.ADDRESS));
            setHandler.invokeWithArguments(alsa.findOrThrow("snd_asoundlib_version"));
        } catch (Throwable noAlsa) {
            System.getLogger(OpenAlLibrary.class.getName()).log(System.Logger.Level.DEBUG, "no ALSA", noAlsa);
        }
    }

    private static Platform platform() {
        String system = System.getProperty("os.name");
        String processor = switch (System.getProperty("os.arch")) {
            case "amd64", "x86_64" -> "x64";
            case "aarch64" -> "arm64";
            default -> System.getProperty("os.arch");
        };
        if (system.startsWith("Windows")) {
            return new Platform("windows/" + processor, "OpenAL.dll", "soft_oal.dll");
        }
        if (system.startsWith("Mac")) {
            return new Platform("macos/" + processor, "libopenal.dylib", "libopenal.1.dylib");
        }
        return new Platform("linux/" + processor, "libopenal.so", "libopenal.so.1");
    }

    /** A library can only be loaded from a file. Each version has its own, since Windows locks a loaded one. */
    private static Path unpack(byte[] library, String name) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(library);
        Path folder = UserFolders.cache().resolve("openal-" + Long.toHexString(checksum.getValue()));
        Path file = folder.resolve(name);
        try {
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), library)) {
                Files.createDirectories(folder);
                SafeSave.write(file, library);
            }
            return file;
        } catch (IOException cacheNotWritable) {
            Path temporary = Files.createTempFile("bellows-", name);
            temporary.toFile().deleteOnExit();
            return Files.write(temporary, library);
        }
    }
}
