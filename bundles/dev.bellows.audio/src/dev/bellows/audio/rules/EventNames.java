package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.audio.graph.SoundEvent;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The sound events that some projects define.
 *
 * @param complete false when a project cannot be read, or a Sound has its name from an absent preset
 */
record EventNames(Set<String> names, boolean complete) {
    private static final int MOST_SLIPS = 2;

    /** Names shorter than this are too often alike by chance. */
    private static final int SHORTEST = 10;

    static EventNames of(AudioGraph graph) {
        boolean hidden = graph.events().stream()
                        .anyMatch(event -> event.name().isEmpty()
                                && graph.values(event.sound()).absentPreset().isPresent())
                || !graph.nodes(Classes.PROJECT).isEmpty();
        return new EventNames(
                graph.events().stream().map(SoundEvent::name).collect(Collectors.toSet()),
                graph.faults().isEmpty() && !hidden);
    }

    static EventNames of(Project project, Mod mod) {
        Set<String> names = new HashSet<>();
        boolean complete = true;
        for (ResourceFile file : mod.files().allFiles()) {
            if (file.extension().equals(GraphKind.PROJECT.extension())) {
                try {
                    EventNames more = of(AudioLibrary.open(project, file.location()));
                    names.addAll(more.names());
                    complete &= more.complete();
                } catch (UnreadableFileException unreadable) {
                    complete = false;
                }
            }
        }
        return new EventNames(names, complete);
    }

    /** A name that a slip or two of the hand would turn into this one. Names that count or take sides are no slips. */
    Optional<String> like(String name) {
        return names.stream()
                .filter(known -> known.equalsIgnoreCase(name)
                        || name.length() >= SHORTEST
                                && !stem(known).equals(stem(name))
                                && slips(known, name) <= 1 + (isSwap(known, name) ? 1 : 0))
                .min(Comparator.naturalOrder());
    }

    /** Without digits and without parts of one letter, as in {@code SOUND_DOOR_L_01}. */
    private static String stem(String name) {
        return name.replaceAll("\\d", "").replaceAll("_[A-Za-z]?(?=_|$)", "");
    }

    private static boolean isSwap(String one, String other) {
        return Arrays.equals(
                one.chars().sorted().toArray(), other.chars().sorted().toArray());
    }

    /** The length of the longer stretch that is left between what the two start and end with. */
    private static int slips(String one, String other) {
        if (Math.abs(one.length() - other.length()) > MOST_SLIPS) {
            return Integer.MAX_VALUE;
        }
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        return Math.max(one.length(), other.length()) - start - end;
    }
}
