package dev.bellows.script.check;

import dev.bellows.resource.project.Mod;
import dev.bellows.script.symbols.Unit;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;

/**
 * A script in its place in a build.
 *
 * @param flags those in force at its start
 * @param checked whether its findings are wanted from this build
 */
record Source(ScriptFile script, Mod mod, Unit.Module module, Set<String> flags, boolean checked) {
    Path location() {
        return script.file().location();
    }

    /** The same with further flags in force. */
    Source withFlags(Collection<String> defined) {
        return new Source(script, mod, module, Sources.joined(flags, defined), checked);
    }
}
