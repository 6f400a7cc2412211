package dev.bellows.script.ide.model;

import dev.bellows.core.diagnostics.Position;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.script.check.CompiledScripts.Member;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.Program;
import java.lang.ref.WeakReference;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The uses of symbols in every script. Those of a library are found once, in its active branches. A script of the
 * user's is read again when declarations have changed, but only if the name that is sought stands in it.
 */
final class UseIndex {
    private static final int FIELDS = 6;

    /** The uses in one file, packed: key, offset, line, column, role and holder. */
    private record Packed(ResourceFile file, WeakReference<Program> program, List<SymbolKey> keys, int[] numbers) {
        boolean holdsFor(Member member, Program current) {
            return file.size() == member.file().size()
                    && file.modified() == member.file().modified()
                    && (!member.checked() || program.refersTo(current));
        }

        List<Use> find(String name, Predicate<SymbolKey> wanted) {
            BitSet hits = new BitSet(0);
            for (int i = 0; i < keys.size(); i++) {
                hits.set(i, keys.get(i).name().equals(name) && wanted.test(keys.get(i)));
            }
            List<Use> uses = new ArrayList<>(0);
            for (int at = 0; at < numbers.length && !hits.isEmpty(); at += FIELDS) {
                if (hits.get(numbers[at])) {
                    Place place = new Place(
                            file.location(),
                            numbers[at + 1],
                            name.length(),
                            new Position(numbers[at + 2], numbers[at + 3]));
                    uses.add(new Use(
                            keys.get(numbers[at]), place, ROLES.get(numbers[at + 4]), keys.get(numbers[at + 5])));
                }
            }
            return uses;
        }
    }

    private record Task(Snapshot snapshot, Member member) {}

    private static final List<Use.Role> ROLES = List.of(Use.Role.values());

    private final Map<Path, Packed> files = new ConcurrentHashMap<>();
    private final Map<SymbolKey, SymbolKey> shared = new ConcurrentHashMap<>();

    /** On one thread, so that the editor keeps the others. */
    void prepare(Snapshot snapshot, Progress progress) {
        List<Member> members = snapshot.members().stream()
                .filter(member -> !member.checked() && known(snapshot, member) == null)
                .toList();
        progress.begin("Indexing references", members.size());
        for (Member member : members) {
            progress.stopIfCancelled();
            if (known(snapshot, member) == null) {
                index(member, snapshot.script(member.file().location()));
            }
            progress.step();
        }
    }

    List<Use> find(List<Snapshot> snapshots, String name, Predicate<SymbolKey> wanted, Progress progress) {
        Map<Path, Task> tasks = new LinkedHashMap<>();
        for (Snapshot snapshot : snapshots) {
            for (Member member : snapshot.members()) {
                tasks.merge(
                        member.file().location(),
                        new Task(snapshot, member),
                        (first, later) -> member.checked() ? later : first);
            }
        }
        progress.begin("Searching scripts", tasks.size());
        // The user's files are the costly ones and lie together, so they are shared out by themselves.
        List<Use> uses = new ArrayList<>();
        for (boolean own : List.of(true, false)) {
            List<Task> part = tasks.values().stream()
                    .filter(task -> task.member().checked() == own)
                    .toList();
            uses.addAll(part.parallelStream()
                    .filter(_ -> !progress.isCancelled())
                    .flatMap(task -> {
                        progress.step();
                        return find(task.snapshot(), task.member(), name, wanted).stream();
                    })
                    .toList());
        }
        progress.stopIfCancelled();
        return uses;
    }

    private List<Use> find(Snapshot snapshot, Member member, String name, Predicate<SymbolKey> wanted) {
        Path location = member.file().location();
        boolean open = member.checked() && snapshot.readings().containsKey(location);
        Packed known = open ? null : known(snapshot, member);
        if (known != null) {
            return known.find(name, wanted);
        }
        if (Lines.find(snapshot.source(location).text(), name, 0) < 0) {
            return List.of();
        }
        OpenScript script = snapshot.script(location);
        if (!member.checked()
                || !open && script.typed().parsed().directives().inactive().isEmpty()) {
            return index(member, script).find(name, wanted);
        }
        Map<Integer, Use> byOffset = new TreeMap<>();
        for (OpenScript branch : script.branchesWith(name)) {
            new ScriptUses(branch)
                    .all().stream()
                            .filter(use -> use.key().name().equals(name) && wanted.test(use.key()))
                            .forEach(use -> byOffset.putIfAbsent(use.place().offset(), use));
        }
        return List.copyOf(byOffset.values());
    }

    private @Nullable Packed known(Snapshot snapshot, Member member) {
        Packed known = files.get(member.file().location());
        return known != null && known.holdsFor(member, snapshot.program()) ? known : null;
    }

    private Packed index(Member member, OpenScript script) {
        List<Use> uses = new ScriptUses(script).all();
        Map<SymbolKey, Integer> keys = new LinkedHashMap<>();
        IntBuffer numbers = IntBuffer.allocate(uses.size() * FIELDS);
        for (Use use : uses) {
            numbers.put(keys.computeIfAbsent(use.key(), _ -> keys.size()))
                    .put(use.place().offset())
                    .put(use.place().start().line())
                    .put(use.place().start().column())
                    .put(use.role().ordinal())
                    .put(keys.computeIfAbsent(use.within(), _ -> keys.size()));
        }
        Packed packed = new Packed(
                member.file(),
                new WeakReference<>(script.program()),
                keys.keySet().stream()
                        .map(key -> shared.computeIfAbsent(key, _ -> key))
                        .toList(),
                numbers.array());
        files.put(member.file().location(), packed);
        return packed;
    }
}
