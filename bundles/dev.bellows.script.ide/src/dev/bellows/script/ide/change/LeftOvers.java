package dev.bellows.script.ide.change;

import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.VariableSymbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The places where a rename leaves the old name although it may mean the symbol: strings, configs, the keys of bound
 * JSON files, and code that was not understood.
 */
record LeftOvers(OpenFile file, Target target) {
    private static final int MOST_WARNINGS = 10;

    /** A warning for each of the first few. */
    List<String> after(Map<Path, SortedMap<Integer, TextEdit>> edits, Progress progress) {
        List<String> warnings = new ArrayList<>();
        for (ResourceFile other : file.project().checkedFiles()) {
            progress.stopIfCancelled();
            if (warnings.size() < MOST_WARNINGS && Set.of("c", "cpp", "json").contains(other.extension())) {
                OpenFile holder = file.sibling(other.location());
                Set<Integer> renamed =
                        edits.getOrDefault(other.location(), new TreeMap<>()).keySet();
                for (int line : other.extension().equals("json") ? keyLines(holder) : doubtfulLines(holder, renamed)) {
                    warnings.add(
                            other.path() + ":" + line + " also names '" + target.name() + "' and is left as it is.");
                }
            }
        }
        return warnings.stream().limit(MOST_WARNINGS).toList();
    }

    /** A key may fill the field, and files like it may be out in the world, so changing it is the user's decision. */
    private Set<Integer> keyLines(OpenFile holder) {
        Set<Integer> lines = new TreeSet<>();
        if (target.symbol() instanceof VariableSymbol field && field.layer() != null && holder.needsScripts()) {
            SourceText source = holder.source();
            Pattern.compile(Pattern.quote('"' + target.name() + '"') + "\\s*:")
                    .matcher(source.text())
                    .results()
                    .findFirst()
                    .ifPresent(key -> lines.add(source.position(key.start()).line()));
        }
        return lines;
    }

    private Set<Integer> doubtfulLines(OpenFile holder, Set<Integer> renamed) {
        SourceText source = holder.source();
        String text = source.text();
        Set<Integer> lines = new TreeSet<>();
        List<Integer> members = new ArrayList<>();
        for (int at = Lines.find(text, target.name(), 0); at >= 0; at = Lines.find(text, target.name(), at + 1)) {
            if (renamed.contains(at)) {
                continue;
            }
            if (holder.isScript()
                    ? text.startsWith('"' + target.name() + '"', at - 1)
                    : target.symbol() instanceof ClassSymbol) {
                lines.add(source.position(at).line());
            } else if (holder.isScript() && target.symbol().layer() != null && text.startsWith(".", at - 1)) {
                members.add(at);
            }
        }
        for (OpenScript branch :
                members.isEmpty() ? List.<OpenScript>of() : holder.script().branchesWith(target.name())) {
            members.stream()
                    .filter(at -> branch.namedAt(at + 1)
                            .filter(named -> branch.symbolOf(named).isEmpty())
                            .isPresent())
                    .forEach(at -> lines.add(source.position(at).line()));
        }
        return lines;
    }
}
