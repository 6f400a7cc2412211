package dev.bellows.script.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import org.eclipse.jdt.annotation.Nullable;

/** A script of a build, for those who make a program of their own from it. */
public final class ProgramScript {
    /** The text of a script with its tree, and its unit with what that tree declares. */
    public record Content(Unit unit, SourceText text, ParsedScript parsed) {}

    private final Compilation.Part part;
    private final ScriptParser parser;

    ProgramScript(Compilation.Part part, ScriptParser parser) {
        this.part = part;
        this.parser = parser;
    }

    public Unit unit() {
        return part.unit();
    }

    public ResourceFile file() {
        return part.source().script().file();
    }

    public Mod mod() {
        return part.source().mod();
    }

    /** Why the file could not be read, or null. */
    public @Nullable Diagnostic refusal() {
        return part.source().script().refusal();
    }

    /** The unit is another than {@link #unit} when the file's declarations have changed since it was indexed. */
    public Content read() {
        ScriptFile.Reading reading =
                part.source().script().take(parser, part.source().flags());
        Unit unit = part.unit();
        boolean same = unit.symbols() == reading.symbols() || unit.symbols().equals(reading.symbols());
        return new Content(same ? unit : unit.declaring(reading.symbols()), reading.text(), reading.parsed());
    }
}
