package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.compile.Observer;
import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.runtime.load.Scripts;
import dev.bellows.script.runtime.load.SourceUnit;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts how often each line of the user's files runs. A line counts if a statement starts on it. */
public final class Coverage implements Observer {
    /** The lines of a file that could run, each with the number of times that it did. */
    public record FileLines(Path file, SortedMap<Integer, Long> hits) {
        public long covered() {
            return hits.values().stream().filter(count -> count > 0).count();
        }
    }

    private record Counter(long[] count, Action statement) implements Action {
        @Override
        public int run(Frame frame) {
            count[0]++;
            return statement.run(frame);
        }
    }

    private final Scripts scripts;
    private final Set<Unit> own;

    /** By the offsets of their points, so that the instances of a template count together. */
    private final Map<Unit, Map<Integer, long[]>> counts = new HashMap<>();

    public Coverage(Scripts scripts) {
        this.scripts = scripts;
        this.own = Set.copyOf(scripts.own());
    }

    @Override
    public Action observe(Point point, Action statement) {
        if (!own.contains(point.unit())) {
            return statement;
        }
        Map<Integer, long[]> byOffset = counts.computeIfAbsent(point.unit(), _ -> new HashMap<>());
        return new Counter(byOffset.computeIfAbsent(point.offset(), _ -> new long[1]), statement);
    }

    /** Once the run is over, the files that have any statement. A line has the count of its busiest statement. */
    public List<FileLines> files() {
        List<FileLines> files = new ArrayList<>();
        for (Unit unit : scripts.own()) {
            SourceUnit source = scripts.source(unit);
            Map<Integer, long[]> byOffset = counts.getOrDefault(unit, Map.of());
            SortedMap<Integer, Long> hits = new TreeMap<>();
            for (Node node : source.parsed().nodes()) {
                if (Point.standsAt(node)) {
                    int offset = node.getOffset();
                    hits.merge(source.lineOf(node), byOffset.getOrDefault(offset, new long[1])[0], Math::max);
                }
            }
            Path file = source.file();
            if (file != null && !hits.isEmpty()) {
                files.add(new FileLines(file, hits));
            }
        }
        return files;
    }

    /** As in {@code 45 of 60 lines (75 %)}. */
    public static String summary(List<FileLines> files) {
        long covered = files.stream().mapToLong(FileLines::covered).sum();
        long all = files.stream().mapToLong(file -> file.hits().size()).sum();
        return covered + " of " + all + " lines (" + (all == 0 ? 100 : covered * 100 / all) + " %)";
    }

    /** LCOV's trace file, with files named relative to a folder if they lie within it. */
    public static String lcov(List<FileLines> files, Path folder) {
        StringBuilder text = new StringBuilder();
        for (FileLines file : files) {
            text.append("TN:\nSF:").append(Location.shown(file.file(), folder)).append('\n');
            file.hits().forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
            text.append("LF:" + file.hits().size() + "\nLH:" + file.covered() + "\nend_of_record\n");
        }
        return text.toString();
    }
}
