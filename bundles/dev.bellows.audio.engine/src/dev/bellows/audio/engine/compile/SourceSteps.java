package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.engine.plan.BankStep;
import dev.bellows.audio.engine.plan.BankStep.Entry;
import dev.bellows.audio.engine.plan.BankStep.Loop;
import dev.bellows.audio.engine.plan.BankStep.Samples;
import dev.bellows.audio.engine.plan.BankStep.Selection;
import dev.bellows.audio.engine.plan.BankStep.Varied;
import dev.bellows.audio.engine.plan.Branching;
import dev.bellows.audio.engine.plan.Envelope;
import dev.bellows.audio.engine.plan.FadeShape;
import dev.bellows.audio.engine.plan.GeneratorStep;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.Resampling;
import dev.bellows.audio.engine.plan.Setting;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.core.io.FileFailure;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** The steps of Bank, Generator and Stream nodes. */
final class SourceSteps {
    private static final int BANK_VOLUME = 0;
    private static final int BANK_PITCH = 1;
    private static final int BANK_INDEX = 2;
    private static final int BANK_REPLACER = 3;
    private static final int REPLACER_CONTROL = 0;
    private static final int GENERATOR_VOLUME = 1;

    /** The highest loop count, which every endless loop in real files has. */
    private static final int ENDLESS_COUNT = 255;

    private SourceSteps() {}

    static BankStep bank(Site site, ControlWiring controls) {
        Loop loop = new Loop(
                repeats(site, "Loop count", "Infinite loop"),
                Math.max(0, site.integer("Loop begin")),
                Math.max(0, site.integer("Loop length")),
                !site.flag("Terminate Loop"));
        Envelope envelope = new Envelope(
                controls.setting(site, "Silence"),
                controls.setting(site, "Fade in time"),
                controls.setting(site, "Sustain"),
                controls.setting(site, "Fade out time"),
                site.choice("Fade in function", FadeShape.LINEAR),
                site.choice("Fade out function", FadeShape.LINEAR),
                site.number("Termination Fade Out"));
        return new BankStep(
                site.ref(),
                samples(site, controls),
                new Varied(
                        site.number("Volume"),
                        controls.setting(site, "Volume variance"),
                        controls.port(site, BANK_VOLUME, 1)),
                new Varied(
                        site.number("Pitch"),
                        controls.setting(site, "Pitch variance"),
                        controls.port(site, BANK_PITCH, 1)),
                loop,
                controls.setting(site, "Offset"),
                site.flag("Random start offset"),
                envelope,
                site.choice("Resampler", Resampling.LINEAR));
    }

    private static int repeats(Site site, String countKey, String infiniteKey) {
        int count = Math.max(0, site.integer(countKey));
        return site.flag(infiniteKey) || count >= ENDLESS_COUNT ? Loop.FOREVER : count;
    }

    private static Samples samples(Site site, ControlWiring controls) {
        Selection selection = site.choice("Selection", Selection.RANDOM_NO_REPEAT);
        List<Values> listed = site.values().items("Samples");
        int index = Step.UNWIRED;
        if (selection == Selection.CUSTOM_SIGNAL_INDEX && !listed.isEmpty()) {
            int highest = listed.stream()
                    .mapToInt(sample -> sample.integer("Index"))
                    .max()
                    .orElse(0);
            index = controls.port(
                    site, BANK_INDEX, new Neutral(listed.getFirst().integer("Index"), 0, highest));
        }
        Optional<Site> replacer = site.settings(BANK_REPLACER, Classes.REPLACER);
        String sought =
                replacer.map(node -> node.values().text("stringToReplace")).orElse("");
        List<Values> pairs =
                replacer.map(node -> node.values().items("replacementStrings")).orElse(List.of());
        boolean replaces = !sought.isEmpty() && !pairs.isEmpty();
        List<List<Entry>> variants = new ArrayList<>();
        List<Branching.Range> ranges = new ArrayList<>();
        variants.add(listed.stream()
                .map(sample -> entry(site, sample, sample.text("Filename")))
                .toList());
        if (!replaces) {
            return new Samples(List.copyOf(variants), Branching.FIRST, selection, index);
        }
        ranges.add(new Branching.Range(Double.NaN, Double.NaN));
        for (Values pair : pairs) {
            String text = pair.text("replacementString");
            variants.add(listed.stream()
                    .map(sample -> entry(site, sample, replaced(sample.text("Filename"), sought, text)))
                    .toList());
            double value = pair.number("signalValue");
            ranges.add(new Branching.Range(value - 1e-4, value + 1e-4));
        }
        int control = controls.port(
                replacer.orElseThrow(), REPLACER_CONTROL, pairs.getFirst().number("signalValue"));
        return new Samples(List.copyOf(variants), new Branching(control, List.copyOf(ranges), 0, 0), selection, index);
    }

    /** A changed path names another file, so the GUID no longer applies. */
    private static String replaced(String reference, String sought, String replacement) {
        String path = pathOf(reference);
        String changed = path.replace(sought, replacement);
        return changed.equals(path) ? reference : changed;
    }

    private static String pathOf(String reference) {
        return reference.replaceFirst("^\\{\\p{XDigit}{16}}(?=.)", "");
    }

    private static Entry entry(Site site, Values listed, String reference) {
        return new Entry(open(site, reference), listed.number("Probability"), listed.integer("Index"));
    }

    private static @Nullable Sample open(Site site, String reference) {
        if (reference.isBlank()) {
            return null;
        }
        String what = "sample " + pathOf(reference);
        Optional<ResourceFile> file = site.graph().library().find(reference);
        if (file.isEmpty()) {
            site.lacks(Lack.Kind.SAMPLE, what, "is absent");
            return null;
        }
        return open(site, Lack.Kind.SAMPLE, what, file.get(), site.flag("Disable streaming"));
    }

    private static @Nullable Sample open(Site site, Lack.Kind kind, String what, ResourceFile file, boolean whole) {
        try {
            Sample sample = site.compilation().shelf().open(file, whole);
            sample.flaw().ifPresent(flaw -> site.lacks(Lack.Kind.OTHER, "the end of " + what, "is missing: " + flaw));
            site.compilation().use(sample);
            return sample;
        } catch (IOException unreadable) {
            site.lacks(kind, what, "cannot be played: " + FileFailure.describe(unreadable));
            return null;
        }
    }

    /** A Stream is a bank with the one sample that the user gives. */
    static BankStep stream(Site site) {
        Optional<Path> file = site.compilation().supplies().stream();
        if (file.isEmpty()) {
            site.lacks(Lack.Kind.STREAM, "live audio", "comes from the game; give a sound file to stream in its place");
        }
        Sample sample = file.isEmpty()
                ? null
                : open(site, Lack.Kind.STREAM, "stream " + file.get(), ResourceFile.onDisk(file.get()), false);
        Setting none = Setting.fixed(0);
        Varied unchanged = new Varied(0, none, Step.UNWIRED);
        return new BankStep(
                site.ref(),
                new Samples(List.of(List.of(new Entry(sample, 1, 0))), Branching.FIRST, Selection.RANDOM, Step.UNWIRED),
                unchanged,
                unchanged,
                new Loop(0, 0, 0, false),
                none,
                false,
                new Envelope(none, none, none, none, FadeShape.LINEAR, FadeShape.LINEAR, 0),
                Resampling.FIR_4);
    }

    static GeneratorStep generator(Site site, ControlWiring controls) {
        Envelope envelope = new Envelope(
                controls.setting(site, "Silence"),
                controls.setting(site, "Attack"),
                controls.setting(site, "Sustain"),
                controls.setting(site, "Release"),
                site.choice("Attack Curve", FadeShape.LINEAR),
                site.choice("Release Curve", FadeShape.LINEAR),
                site.number("Termination Fade Out"));
        return new GeneratorStep(
                site.ref(),
                site.choice("function", GeneratorStep.Wave.SINE),
                Math.max(1, AudioWiring.channels(site)),
                controls.setting(site, "frequency"),
                controls.setting(site, "time"),
                repeats(site, "loopCount", "infinite"),
                site.gain("volume_dB"),
                controls.port(site, GENERATOR_VOLUME, 1),
                envelope);
    }
}
