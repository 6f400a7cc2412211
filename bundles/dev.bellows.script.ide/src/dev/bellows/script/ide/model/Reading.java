package dev.bellows.script.ide.model;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.Header;
import dev.bellows.script.index.Indexer;
import dev.bellows.script.index.SymbolWriter;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.ScriptParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** A text with its tree and declarations under some flags. Equal only to itself. */
final class Reading {
    private final SourceText source;
    private final Set<String> flags;
    private final ScannedScript scanned;
    private final FileSymbols symbols;
    private volatile @Nullable FileSymbols knownAlike;

    Reading(ScriptParser parser, String text, Set<String> flags) {
        this.source = SourceText.of(text);
        this.flags = flags;
        this.scanned = parser.scan(text, flags);
        this.symbols = Indexer.index(scanned.parsed(), text, flags);
    }

    SourceText source() {
        return source;
    }

    Set<String> flags() {
        return flags;
    }

    ScannedScript scanned() {
        return scanned;
    }

    FileSymbols symbols() {
        return symbols;
    }

    /** Whether it declares the same as a unit, wherever in the text, so that the unit's program can type it. */
    boolean fits(Unit unit) {
        FileSymbols other = unit.symbols();
        // What else the index notes of a file only decides which findings are wanted, and changes with every slip.
        FileSymbols declarations = new FileSymbols(
                symbols.classes(),
                symbols.typedefs(),
                symbols.functions(),
                symbols.variables(),
                other.instances(),
                other.flags(),
                other.includes(),
                other.doubtfulNames());
        if (other != knownAlike && !SymbolWriter.declareTheSame(other, declarations)) {
            return false;
        }
        knownAlike = other;
        return true;
    }

    /** The header in this text that stands for one of a unit that it fits. */
    Header counterpart(Header header, Unit unit) {
        int index = headers(unit.symbols()).indexOf(header);
        return index < 0 ? header : headers(symbols).get(index);
    }

    private static List<Header> headers(FileSymbols file) {
        List<Header> headers = new ArrayList<>();
        for (ClassInfo type : file.classes()) {
            headers.add(type.header());
            type.fields().forEach(field -> headers.add(field.header()));
            type.methods().forEach(method -> headers.add(method.header()));
        }
        file.typedefs().forEach(alias -> headers.add(alias.header()));
        file.functions().forEach(function -> headers.add(function.header()));
        file.variables().forEach(variable -> headers.add(variable.header()));
        return headers;
    }
}
