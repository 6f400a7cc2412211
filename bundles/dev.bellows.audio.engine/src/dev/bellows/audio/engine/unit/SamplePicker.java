package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.BankStep;
import dev.bellows.audio.engine.plan.BankStep.Entry;
import java.util.List;

/** A bank's selection method. Absent samples are passed over, so that what is there is heard. */
final class SamplePicker {
    private final BankStep.Samples samples;
    private final Controls controls;
    private final Memory.LastPick last;

    SamplePicker(BankStep bank, Wiring wiring) {
        samples = bank.samples();
        controls = wiring.controls();
        last = wiring.memory().lastPick(wiring.project(), bank.node());
    }

    /** The samples to pick from now, as the Replacer has them. */
    List<Entry> entries() {
        return samples.variants().get(Math.max(0, controls.choose(samples.replacer())));
    }

    /** The position of the next sample, or -1 when there is none. */
    int pick(List<Entry> entries, Dice dice) {
        int position = switch (samples.selection()) {
            case RANDOM -> draw(entries, dice, -1);
            case RANDOM_NO_REPEAT -> draw(entries, dice, last.position);
            case SEQUENCE_FROM_FIRST -> next(entries, last.position);
            case FIRST_RANDOM_AND_SEQUENCE ->
                last.position < 0 ? draw(entries, dice, -1) : next(entries, last.position);
            case CUSTOM_SIGNAL_INDEX -> indexed(entries, dice);
        };
        last.position = position;
        return position;
    }

    /** Takes back a pick, for a bank that carries on with the sample of its earlier version. */
    void remember(int position) {
        last.position = position;
    }

    private static int draw(List<Entry> entries, Dice dice, int avoided) {
        double total = 0;
        for (int i = 0; i < entries.size(); i++) {
            total += i == avoided ? 0 : weight(entries.get(i));
        }
        if (total == 0) {
            return avoided >= 0 && avoided < entries.size() && weight(entries.get(avoided)) > 0
                    ? avoided
                    : next(entries, avoided);
        }
        double left = dice.share() * total;
        int drawn = -1;
        for (int i = 0; i < entries.size() && left >= 0; i++) {
            if (i != avoided && weight(entries.get(i)) > 0) {
                drawn = i;
                left -= weight(entries.get(i));
            }
        }
        return drawn;
    }

    private static double weight(Entry entry) {
        return entry.sample() == null ? 0 : Math.max(0, entry.weight());
    }

    private static int next(List<Entry> entries, int after) {
        for (int ahead = 1; ahead <= entries.size(); ahead++) {
            int position = (after + ahead) % entries.size();
            if (entries.get(position).sample() != null) {
                return position;
            }
        }
        return -1;
    }

    /** One of the samples with the signal's index, at random. Without a signal, the first sample. */
    private int indexed(List<Entry> entries, Dice dice) {
        double signal = controls.get(samples.indexPort(), Double.NaN);
        if (Double.isNaN(signal)) {
            return next(entries, -1);
        }
        double index = Math.floor(signal + 1e-6);
        int found = -1;
        int matches = 0;
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).index() == index && entries.get(i).sample() != null) {
                matches++;
                found = dice.share() * matches < 1 ? i : found;
            }
        }
        return found;
    }
}
