package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.engine.plan.Branching;
import dev.bellows.audio.engine.plan.Dial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The branches of a Selector, a Switch or an AuxSelector. When their ranges are in an absent preset, the wired ports
 * are numbered instead, and a stand-in picks one by its number.
 */
final class Branches {
    private static final int CONTROL = 0;

    /** A branch and the far ends of its wires. */
    record Branch(int port, List<Site.End> ends, Branching.Range range, boolean isDefault, double gain) {}

    private final Site site;
    private final List<Branch> branches = new ArrayList<>();
    private final boolean numbered;

    Branches(Site site, List<Integer> wiredPorts, IntFunction<List<Site.End>> wires) {
        this.site = site;
        List<Values> declared = site.values().items("ports");
        List<Integer> ids =
                declared.stream().map(port -> Port.idOfBranch(port.name())).toList();
        List<Integer> wired =
                wiredPorts.stream().filter(port -> port != CONTROL).toList();
        boolean rangesKnown = ids.containsAll(wired)
                && declared.stream()
                        .allMatch(port -> port.isWritten("max") || port.isWritten("min") || port.flag("default"));
        numbered = site.values().absentPreset().isPresent() && !rangesKnown;
        if (numbered) {
            for (int port : wired) {
                Branching.Range range = new Branching.Range(branches.size(), branches.size() + 1);
                branches.add(new Branch(port, wires.apply(port), range, false, 1));
            }
            return;
        }
        for (int i = 0; i < declared.size(); i++) {
            Values port = declared.get(i);
            int id = ids.get(i);
            List<Site.End> ends = wires.apply(id);
            // Branches of one name share a port, and take its wires in turn.
            if (Collections.frequency(ids, id) > 1) {
                ends = ends.stream()
                        .skip(Collections.frequency(ids.subList(0, i), id))
                        .limit(1)
                        .toList();
            }
            Branching.Range range = new Branching.Range(port.number("min"), port.number("max"));
            branches.add(new Branch(id, ends, range, port.flag("default"), Site.gainOf(port.number("volume_dB"))));
        }
    }

    List<Branch> list() {
        return branches;
    }

    /** With no signal the default branch is taken if it is playable, and otherwise the first that is. */
    Branching branching(ControlWiring controls, IntPredicate playable) {
        int fallback =
                positions().filter(i -> branches.get(i).isDefault()).findFirst().orElse(-1);
        int withoutSignal = fallback >= 0 && playable.test(fallback)
                ? fallback
                : positions().filter(playable).findFirst().orElse(branches.isEmpty() ? -1 : 0);
        List<Branching.Range> ranges = branches.stream().map(Branch::range).toList();
        if (numbered) {
            String name = Site.stem(site.values().absentPreset().orElseThrow()) + ".branch";
            String purpose = "the branch of " + site.ref().label() + ", from 0";
            int port = controls.standIn(
                    site, new Dial(name, Dial.Kind.STAND_IN, withoutSignal, 0, ranges.size() - 1, purpose));
            return new Branching(port, ranges, fallback, withoutSignal);
        }
        double usual = withoutSignal < 0 ? 0 : ranges.get(withoutSignal).min();
        double min = ranges.stream().mapToDouble(Branching.Range::min).min().orElse(0);
        double max = ranges.stream().mapToDouble(Branching.Range::max).max().orElse(1);
        return new Branching(
                controls.port(site, CONTROL, new Neutral(usual, min, max)), ranges, fallback, withoutSignal);
    }

    private IntStream positions() {
        return IntStream.range(0, branches.size());
    }
}
