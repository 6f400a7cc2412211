package dev.bellows.script.check;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import java.util.List;
import java.util.Set;

/** The files of one compilation with their program, as an editor needs them. Equal only to itself; safe for any thread. */
public final class CompiledScripts {
    /**
     * One script.
     *
     * @param flags those in force at its start
     * @param checked whether its findings come from this compilation
     */
    public record Member(ResourceFile file, Set<String> flags, Unit unit, boolean checked) {}

    private final Compilation compilation;

    CompiledScripts(Compilation compilation) {
        this.compilation = compilation;
    }

    /** In load order. */
    public List<Member> members() {
        return compilation.parts().stream()
                .map(part -> new Member(
                        part.source().script().file(),
                        part.source().flags(),
                        part.unit(),
                        part.source().checked()))
                .toList();
    }

    public Program program() {
        return compilation.program();
    }
}
