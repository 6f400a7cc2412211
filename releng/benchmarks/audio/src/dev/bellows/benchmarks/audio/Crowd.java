package dev.bellows.benchmarks.audio;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.sample.WavWriter;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.core.io.SafeSave;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scene that both mixers play: looping mono samples of 44.1 kHz, each voice pitched, low-passed and panned. */
final class Crowd {
    static final int SAMPLE_RATE = 44_100;
    static final int SAMPLES = 16;
    static final int KINDS = 256;
    static final double VOLUME_DB = -36;

    private Crowd() {}

    /** One to two seconds of noise. */
    static float[] sample(int number) {
        Random random = new Random(number);
        float[] audio = new float[SAMPLE_RATE + number * SAMPLE_RATE / SAMPLES];
        for (int i = 0; i < audio.length; i++) {
            audio[i] = random.nextFloat() - 0.5f;
        }
        return audio;
    }

    /** Spread over an octave down and an octave up. */
    static double semitones(int voice) {
        return -12 + 24 * (voice % KINDS * 97 % KINDS + 0.5) / KINDS;
    }

    static double azimuth(int voice) {
        return voice * 137.5 % 360;
    }

    /** Writes the scene as a mod with one event for each kind of voice, and compiles them as the product does. */
    static List<EventPlan> plans(Path folder, String resampler) throws IOException {
        Path file = write(folder, KINDS, resampler, section("sounds", KINDS, voice -> sound(voice, id(voice, 18))));
        AudioGraph graph = AudioLibrary.open(Project.open(file, ProjectOptions.ISOLATED), file);
        EventCompiler compiler = new EventCompiler();
        List<EventPlan> plans = graph.nodes(Classes.SOUND).stream()
                .map(sound -> compiler.prepare(graph, sound, Supplies.NONE))
                .toList();
        if (!plans.getFirst().lacks().isEmpty()) {
            throw new IllegalStateException(plans.getFirst().lacks().getFirst().message());
        }
        return plans;
    }

    /** Writes a mod whose only event plays so many voices at once, and returns its audio project. */
    static Path chorus(Path folder, int voices) throws IOException {
        int[] shaders = IntStream.range(0, voices).map(voice -> id(voice, 18)).toArray();
        String bus = "BusClass {\nid %d\nins {\n%s}\n}\n".formatted(id(0, 7), wire(64, shaders));
        return write(
                folder, voices, "FIR_4", section("buses", 1, _ -> bus) + section("sounds", 1, _ -> sound(0, id(0, 7))));
    }

    private static Path write(Path folder, int voices, String resampler, String events) throws IOException {
        Files.writeString(folder.resolve("addon.gproj"), "GameProject {\n ID \"Crowd\"\n}\n");
        for (int number = 0; number < SAMPLES; number++) {
            float[] audio = sample(number);
            SafeSave.write(folder.resolve(number + ".wav"), channel -> {
                WavWriter writer = new WavWriter(channel, SAMPLE_RATE, 1, 16);
                writer.write(new float[][] {audio}, audio.length);
                writer.finish();
            });
        }
        String chains = section("shaders", voices, Crowd::shader)
                + section("frequency", voices, Crowd::lowPass)
                + section("banks_local", voices, voice -> bank(voice, resampler));
        return Files.writeString(folder.resolve("Crowd.acp"), "AudioClass {\n" + events + chains + "}\n");
    }

    private static String sound(int number, int source) {
        return "SoundClass {\nid %d\nname \"V%d\"\nins {\n%s}\n}\n".formatted(id(number, 9), number, wire(64, source));
    }

    private static String shader(int voice) {
        return "ShaderClass {\nid %d\nITD 0\nins {\n%s%s}\n}\n"
                .formatted(id(voice, 18), wire(64, id(voice, 4)), wire(2, id(voice, 21)));
    }

    private static String lowPass(int voice) {
        return "FrequencyClass {\nid %d\nenableDistanceAtt 1\ntype LowPass\ncutOffMax %d\n}\n"
                .formatted(id(voice, 21), 2000 + 10 * voice);
    }

    private static String bank(int voice, String resampler) {
        return """
                BankLocalClass {
                 id %d
                 Volume %s
                 Pitch %s
                 "Infinite loop" 1
                 "Random start offset" 1
                 Resampler %s
                 Samples {
                  AudioBankSampleClass Sample {
                   Filename "%d.wav"
                  }
                 }
                }
                """.formatted(id(voice, 4), VOLUME_DB, semitones(voice), resampler, voice % SAMPLES);
    }

    private static int id(int voice, int classCode) {
        return (voice + 1) << 10 | classCode;
    }

    private static String section(String name, int count, IntFunction<String> node) {
        return IntStream.range(0, count).mapToObj(node).collect(Collectors.joining("", name + " {\n", "}\n"));
    }

    static String wire(int port, int... sources) {
        String links = IntStream.of(sources)
                .mapToObj("ConnectionClass {\nid %d\nport 65\n}\n"::formatted)
                .collect(Collectors.joining());
        return "ConnectionsClass {\nid %d\nlinks {\n%s}\n}\n".formatted(port, links);
    }

    /** Deletes a folder that a benchmark made, with all that is in it. */
    static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList().reversed()) {
                Files.delete(file);
            }
        }
    }
}
