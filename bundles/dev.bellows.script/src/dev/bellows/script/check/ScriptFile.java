package dev.bellows.script.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.Indexer;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One script with what has been learnt of it. It may be in several modules and builds, and so be read with several
 * settings of the flags; it keeps its symbols for each that makes a difference.
 */
final class ScriptFile {
    /** A text with its tree and symbols. */
    record Reading(SourceText text, ParsedScript parsed, FileSymbols symbols) {
        static Reading of(SourceText text, ScriptParser parser, Set<String> flags) {
            ParsedScript parsed = parser.parse(text.text(), flags);
            return new Reading(text, parsed, Indexer.index(parsed, text.text(), flags));
        }
    }

    private final ResourceFile file;
    private final List<FileSymbols> variants = new ArrayList<>(1);
    private @Nullable SourceText text;
    private @Nullable Diagnostic refusal;
    private @Nullable Reading kept;
    private boolean hasNewVariant;

    ScriptFile(ResourceFile file) {
        this.file = file;
    }

    ResourceFile file() {
        return file;
    }

    /** Empty when the file cannot be read. */
    synchronized SourceText text() {
        SourceText known = text;
        if (known == null) {
            try {
                known = file.text();
            } catch (UnreadableFileException e) {
                refusal = e.about(file.location());
                known = SourceText.of("");
            }
            text = known;
        }
        return known;
    }

    /** Why the file could not be read, or null. */
    synchronized @Nullable Diagnostic refusal() {
        return refusal;
    }

    synchronized boolean isIndexed() {
        return !variants.isEmpty();
    }

    /** The flags that it sets for later files. */
    synchronized Collection<String> defines(ScriptParser parser, Set<String> flags) {
        FileSymbols known = variant(flags);
        return known == null
                ? parser.definedBy(text().text(), flags)
                : known.flags().defined();
    }

    /** @param keepTree whether {@link #take} will be called, so that a tree made now is worth keeping */
    synchronized FileSymbols symbols(ScriptParser parser, Set<String> flags, boolean keepTree) {
        FileSymbols known = variant(flags);
        if (known == null) {
            Reading reading = Reading.of(text(), parser, flags);
            known = reading.symbols();
            variants.add(known);
            hasNewVariant = true;
            if (kept == null && keepTree) {
                kept = reading;
            } else if (kept == null) {
                release();
            }
        }
        return known;
    }

    /** The tree, which is not kept any longer. One that is made anew may differ if the file has since changed. */
    synchronized Reading take(ScriptParser parser, Set<String> flags) {
        Reading reading = kept;
        if (reading == null || !reading.symbols().flags().holdsWith(flags)) {
            reading = Reading.of(text(), parser, flags);
        }
        release();
        return reading;
    }

    /** Lets go of the text and the tree. */
    synchronized void release() {
        kept = null;
        text = refusal == null ? null : text;
    }

    private @Nullable FileSymbols variant(Set<String> flags) {
        for (FileSymbols variant : variants) {
            if (variant.flags().holdsWith(flags)) {
                return variant;
            }
        }
        return null;
    }

    synchronized void restore(List<FileSymbols> cached) {
        variants.addAll(cached);
    }

    /** Whether it has symbols that the cache lacks. */
    synchronized boolean hasNewVariant() {
        return hasNewVariant;
    }

    /** The latest of its symbols, for the cache. */
    synchronized List<FileSymbols> variantsToStore(int most) {
        hasNewVariant = false;
        return List.copyOf(variants.subList(Math.max(0, variants.size() - most), variants.size()));
    }
}
