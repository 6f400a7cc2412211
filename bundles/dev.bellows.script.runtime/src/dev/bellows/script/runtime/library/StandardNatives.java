package dev.bellows.script.runtime.library;

import dev.bellows.api.Plugin;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.script.runtime.formulas.FilePaths;
import dev.bellows.script.runtime.formulas.Intersections;
import dev.bellows.script.runtime.formulas.Noise;
import dev.bellows.script.runtime.formulas.PlaneGeometry;
import dev.bellows.script.runtime.formulas.Smoothing;
import dev.bellows.script.runtime.formulas.Tessellation;
import dev.bellows.script.runtime.testing.TestLibrary;
import java.util.List;

/** The plug-in that adds the engine's library and its test framework. */
public final class StandardNatives implements Plugin {
    @Override
    public List<NativeLibrary> natives() {
        return List.of(
                new CoreLibrary(),
                new TestLibrary(),
                new FilePaths(),
                new Noise(),
                new Smoothing(),
                new Intersections(),
                new PlaneGeometry(),
                new Tessellation());
    }
}
