package dev.bellows.script.runtime.library;

import dev.bellows.api.Plugin;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.script.runtime.testing.TestLibrary;
import java.util.List;

/** The plug-in that adds the engine's library and its test framework. */
public final class StandardNatives implements Plugin {
    @Override
    public List<NativeLibrary> natives() {
        return List.of(new CoreLibrary(), new TestLibrary());
    }
}
